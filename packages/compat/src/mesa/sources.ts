import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkValue, is, isFile, isRecord, resolvePath } from '@plainpages/shared';
import { components as nativeComponents } from '@plainpages/vite-plugin-html-components';
import type {
  ComponentMap,
  ComponentSource as NativeSource,
} from '@plainpages/vite-plugin-html-components';
import { findComponents, tagName } from '@plainpages/vite-plugin-html-components/internal';
import type { Entry, ResolvedOptions } from '@plainpages/vite-plugin-html-components/internal';

export type ComponentSource =
  | NativeSource
  | { type: 'absolute'; path: string }
  | { type: 'raw'; html: string };

/** Tag names and their sources. */
export type ComponentsMap = Record<string, ComponentSource>;

const mapValues = <From, To>(map: Record<string, From>, change: (value: From) => To) =>
  Object.fromEntries(Object.entries(map).map(([name, value]) => [name, change(value)]));

export function toNative(owner: string, map: ComponentsMap): ComponentMap {
  checkValue(owner, 'components', map, is.object);
  return mapValues(
    map,
    (source) => (isRecord(source) && 'path' in source ? source.path : source) as NativeSource,
  );
}

/** A map of components whose paths start from the module that calls this. */
export const components = (importMetaUrl: string, map: ComponentsMap): ComponentMap =>
  nativeComponents(importMetaUrl, toNative('components', map));

/** A component whose path starts from the module that calls this. */
export function component(relativePath: string): ComponentSource {
  checkValue('component', 'relativePath', relativePath, is.string);
  const path = resolvePath(dirname(callerOf(component)), relativePath);
  // Vite runs its config from a copy in another folder, so there the path starts from the root.
  return isFile(path) ? { type: 'absolute', path } : relativePath;
}

function callerOf(callee: (...args: never[]) => unknown): string {
  const { prepareStackTrace } = Error;
  const holder: { stack?: string } = {};
  try {
    Error.prepareStackTrace = (_, [site]) => site?.getFileName();
    Error.captureStackTrace(holder, callee);
    const name = holder.stack ?? '.';
    return name.startsWith('file:') ? fileURLToPath(name) : name;
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/** A path starts from Vite's root, or else from the working folder. */
export function locateSources(map: ComponentMap, root: string): ComponentMap {
  const locate = (path: string) => {
    const fromCwd = resolvePath('.', path);
    const stays = isAbsolute(path) || existsSync(resolvePath(root, path)) || !existsSync(fromCwd);
    return stays ? path : fromCwd;
  };
  return mapValues(map, (source) => {
    if (typeof source === 'string') return locate(source);
    return 'folder' in source ? { ...source, folder: locate(source.folder) } : source;
  });
}

/** Adds the names that only Mesa gives to the files of a `folder()`. */
export function findWithAliases(options: ResolvedOptions): Map<string, Entry> {
  const entries = findComponents(options);
  const aliases = new Map<string, Entry>();
  for (const source of Object.values(options.components)) {
    if (typeof source !== 'object' || !('folder' in source)) continue;
    const folder = `${resolvePath(options.root, source.folder)}/`;
    for (const entry of entries.values()) {
      if (entry.markup !== 'file' || !entry.file.startsWith(folder)) continue;
      const path = entry.file.slice(folder.length).replace(/\.\w+$/, '');
      // `card/index.html` is `<card-index>`, and a prefix takes the place of the subfolders.
      const name = tagName(source.prefix ? `${source.prefix}/${path.split('/').at(-1)}` : path);
      if (!entries.has(name)) aliases.set(name, { ...entry, name });
    }
  }
  // The last name of a file is the one that its sheet gets.
  return new Map([...aliases, ...entries]);
}
