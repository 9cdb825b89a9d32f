import { isSidecar, listFiles, resolveFromRoot, resolvePath } from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import { isFolderSource, type ComponentSource, type FolderSource } from '../sources.ts';

/** Where a component comes from. Making these reads no file's content. */
export interface Entry {
  name: string;
  /** Its markup's file. For any other source, a made-up one that relative URLs start from. */
  file: string;
  markup: 'file' | 'none' | Exclude<ComponentSource, string | FolderSource>;
  /** Its path in its folder, less the extension: `site/card`. */
  path: string;
  styles: string[];
  scripts: string[];
  /** Another file of the same folder that has this name. */
  rival?: string;
  /** Components whose styles and scripts come before its own, wherever it is used. */
  needs?: Entry[];
}

export const fileEntry = (name: string, file: string): Entry => ({
  name,
  file,
  markup: 'file',
  path: name,
  styles: [],
  scripts: [],
});

const MARKUP = /\.(?:html?|svg)$/i;
const ASSET = /\/index\.(css|ts|js)$/i;

/** `SiteCard`, `site_card` and `site/card` are all `site-card`. */
export const tagName = (path: string): string =>
  path
    .normalize()
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|[\s_/]+/gu, '-')
    .toLowerCase();

/** The folders whose files are components. */
export function componentFolders({ root, componentsDirs, components }: ResolvedOptions): string[] {
  const named = Object.values(components).filter(isFolderSource);
  return [...componentsDirs, ...named.map(({ folder }) => resolvePath(root, folder))];
}

/** `only` narrows the files of `componentsDir` that count. */
export function findComponents(options: ResolvedOptions, only?: RegExp): Map<string, Entry> {
  const { root } = options;
  const entries = options.componentsDirs.toReversed().flatMap((dir) => readFolder(dir, '', only));
  for (const [key, source] of Object.entries(options.components)) {
    const name = tagName(key);
    const entry = { name, path: name, styles: [], scripts: [] };
    if (isFolderSource(source)) {
      const prefix = source.prefix ? `${source.prefix.replace(/-$/, '')}/` : '';
      for (const each of readFolder(resolvePath(root, source.folder), prefix)) entries.push(each);
    } else if (typeof source === 'string') {
      entries.push({ ...entry, file: resolveFromRoot(root, source), markup: 'file' });
    } else {
      entries.push({ ...entry, file: `${root}/${name}.component`, markup: source });
    }
  }
  return new Map(entries.map((entry) => [entry.name, entry]));
}

function readFolder(dir: string, prefix: string, only?: RegExp): Entry[] {
  const entries = new Map<string, Entry>();
  const enter = (_: string, name: string) => name !== 'node_modules' && !name.startsWith('.');
  const accept = (path: string, name: string) =>
    !name.startsWith('.') && !isSidecar(name) && (only?.test(path) ?? true);
  for (const relative of listFiles(dir, { enter, accept })) {
    const asset = ASSET.exec(relative);
    if (!asset && !MARKUP.test(relative)) continue;
    const path = prefix + relative.replace(/(?:\/index)?\.\w+$/i, '');
    const name = tagName(path);
    const file = `${dir}/${relative}`;
    const entry = entries.get(name) ?? {
      name,
      path,
      file,
      markup: 'none',
      styles: [],
      scripts: [],
    };
    entries.set(name, entry);
    if (asset) (asset[1]!.toLowerCase() === 'css' ? entry.styles : entry.scripts).push(file);
    else if (entry.markup === 'file') entry.rival = file;
    else Object.assign(entry, { file, path, markup: 'file' });
  }
  return [...entries.values()];
}
