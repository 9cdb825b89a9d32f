import { fileURLToPath } from 'node:url';
import { dirname } from 'node:path';
import { checkOptions, checkValue, is, resolvePath } from '@plainpages/shared';

type Loaded = string | { default: string };

/** A path from Vite's root, the markup itself, a function that loads it, or a `folder()`. */
export type ComponentSource =
  | string
  | { html: string }
  | (() => Loaded | Promise<Loaded>)
  | FolderSource;

export interface FolderSource {
  folder: string;
  prefix?: string | undefined;
}

/** Tag names and their sources. Of two that give one name, the later wins. */
export type ComponentMap = Record<string, ComponentSource>;

export interface FolderOptions {
  /** Put before each name: with `'icon'`, `close.svg` is `<icon-close>`. */
  prefix?: string | undefined;
  /** Your `import.meta.url`, to start the path from your file instead of Vite's root. */
  importMetaUrl?: string | undefined;
}

const besideModule = (url: string, path: string) => resolvePath(dirname(fileURLToPath(url)), path);

const MODULE_URL = is.rule(
  'import.meta.url',
  (value) => typeof value === 'string' && value.startsWith('file:'),
);

/** Every component in a folder, to spread into `components`. It is read when a page needs it. */
export function folder(dir: string, options: FolderOptions = {}): ComponentMap {
  checkValue('folder', 'dir', dir, is.string);
  checkOptions('folder', options, { prefix: is.string, importMetaUrl: MODULE_URL });
  const { prefix, importMetaUrl } = options;
  const path = importMetaUrl ? besideModule(importMetaUrl, dir) : dir;
  return { [`${prefix ?? ''}* in ${path}`]: { folder: path, prefix } };
}

/** A map of components whose paths start from the module that calls this. */
export function components(importMetaUrl: string, map: ComponentMap): ComponentMap {
  checkValue('components', 'importMetaUrl', importMetaUrl, MODULE_URL);
  checkValue('components', 'map', map, is.object);
  const result: ComponentMap = {};
  for (const [name, source] of Object.entries(map)) {
    if (typeof source === 'string') result[name] = besideModule(importMetaUrl, source);
    else if (!isFolderSource(source)) result[name] = source;
    else Object.assign(result, folder(source.folder, { prefix: source.prefix, importMetaUrl }));
  }
  return result;
}

export const isFolderSource = (source: ComponentSource): source is FolderSource =>
  typeof source === 'object' && source !== null && 'folder' in source;
