import { basename } from 'node:path';
import {
  globMatcher,
  isInside,
  isSidecar,
  listFiles,
  pathFilter,
  resolvePath,
  walkPartway,
  withCode,
  type Coded,
} from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import { isDefaultsFile } from './defaults.ts';
import {
  describeMissingIndexes,
  folderOf,
  indexRank,
  isIndexElsewhere,
  routesOfFiles,
} from './index-names.ts';
import { describeUnrendered, isPageElsewhere } from './other-languages.ts';
import { extensionOf, isHtmlExtension, withoutExtension } from './routes.ts';

/** A folder whose files are pages. Paths are relative to `dir`. */
export interface PageFolder {
  dir: string;
  enters(path: string, name: string): boolean;
  accepts(path: string, name: string): boolean;
  /** The default folder may be a React or Vue app's, and counts only while it holds a page. */
  isGuess: boolean;
  /** Whether it is one of `pagesDir`, where `_data` files count. */
  isPagesDir: boolean;
  /** The names that stand for their folder, in lower case, if the option is set. */
  indexNames?: string[] | undefined;
}

export const isPrivate = (name: string) =>
  name.startsWith('_') || isSidecar(name) || (name.startsWith('.') && name !== '.well-known');

/** The folders of `pagesDir`. */
export function pagesDirFolders(options: ResolvedOptions, root: string): PageFolder[] {
  const dirs = [options.pagesDir ?? (options.pages ? [] : 'src/pages')].flat();
  const matches = pathFilter(options.files, options.ignore);
  // With `render`, `files` may bring in any extension.
  const isRenderable = (name: string) =>
    options.extensions.includes(extensionOf(name)) || Boolean(options.render && options.files);
  const indexNames = options.indexNames?.map((name) => name.toLowerCase());
  const isIndex = (name: string) => indexRank(name, indexNames ?? []) !== -1;
  // A glob that spells a leading `_` asks for such names.
  const spelled = [options.files ?? []].flat().filter((glob) => /^(?!!)(?:.*[/\\])?_/.test(glob));
  const isSpelled = globMatcher(spelled);
  const mayBeSpelled = (name: string) => spelled.length > 0 && name[0] === '_';
  function isVisible(path: string, name: string): boolean {
    if (mayBeSpelled(name) && isSpelled(path)) return true;
    const isInSpelledFolder = spelled.length > 0 && /(?:^|\/)_.*\//.test(path);
    return (!isPrivate(name) || isIndex(name)) && (!isInSpelledFolder || isSpelled(path));
  }
  return dirs.map((dir) => ({
    dir: resolvePath(root, dir),
    enters: (_, name) => (!isPrivate(name) || mayBeSpelled(name)) && name !== 'node_modules',
    accepts: (path, name) => isRenderable(name) && isVisible(path, name) && matches(path),
    isGuess: options.pagesDir === undefined,
    isPagesDir: true,
    indexNames,
  }));
}

/** The root as the folder of `pages: true`, less the absolute folders in `excluded`. */
export function rootFolder(
  options: ResolvedOptions,
  root: string,
  excluded: () => string[],
): PageFolder {
  const globs = [options.extraGlobPattern ?? []].flat();
  const isAdded = globMatcher(globs.filter((glob) => !glob.startsWith('!')));
  const isRemoved = globMatcher(
    globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
  );
  return {
    dir: root,
    enters: (path, name) =>
      name !== 'node_modules' && !name.startsWith('.') && !excluded().includes(`${root}/${path}`),
    accepts: (path, name) =>
      !isSidecar(name) && (isHtmlExtension(extensionOf(name)) || isAdded(path)) && !isRemoved(path),
    isGuess: false,
    isPagesDir: false,
  };
}

export interface ListedPage {
  path: string;
  route: string;
  /** Whether JSON lies beside it. */
  hasData: boolean;
  /** The absolute paths of the `_data` files in and above its folder, the nearest last. */
  defaults: string[];
}

/** A folder's pages. `isRelevant` narrows the walk, and `warn` hears of files that look meant. */
export function listPages(
  folder: PageFolder,
  isRelevant?: (path: string) => boolean,
  warn?: (message: Coded) => void,
): ListedPage[] {
  const unusedIndexes: string[] = [];
  const otherLanguages: string[] = [];
  const dataFiles = new Set<string>();
  const defaults: string[] = [];
  const enter = (path: string, name: string) =>
    isRelevant?.(path) !== false && folder.enters(path, name);
  const accept = (path: string, name: string) => {
    if (name.endsWith('.json')) dataFiles.add(withoutExtension(path));
    if (name.startsWith('_') && folder.isPagesDir && isDefaultsFile(name)) defaults.push(path);
    if (warn && !folder.indexNames && isIndexElsewhere(name)) unusedIndexes.push(path);
    if (warn && isPageElsewhere(name) && !folder.accepts(path, name)) otherLanguages.push(path);
    return isRelevant?.(path) !== false && folder.accepts(path, name);
  };
  const files = isRelevant
    ? [...walkPartway(folder.dir, { enter, accept })].toSorted()
    : listFiles(folder.dir, { enter, accept });
  const isSite = files.some((file) => !isReadme(file)) || (files.length > 0 && counts(folder));
  const outermostFirst = defaults
    .toSorted()
    .toSorted((a, b) => folderOf(a).length - folderOf(b).length)
    .map((path) => ({ scope: folderOf(path), file: `${folder.dir}/${path}` }));
  const routeOf = routesOfFiles(files, folder.indexNames);
  const pages = (isSite ? files : []).flatMap((path) => {
    const route = routeOf(path);
    if (!route && path[folderOf(path).length] !== '_')
      warn?.(
        withCode(
          'page-left-out',
          `${path} is left out: by indexNames, another file stands for its folder.`,
        ),
      );
    const inScope = outermostFirst.filter(({ scope }) => path.startsWith(scope));
    const hasData = dataFiles.has(withoutExtension(path));
    return route ? { path, route, hasData, defaults: inScope.map(({ file }) => file) } : [];
  });
  if (!isSite || !folder.isPagesDir) return pages;
  const meant = unusedIndexes.filter((path) => folder.accepts(path, path.replace(/^.*[/_]/, '')));
  const missing = describeMissingIndexes(meant, pages);
  if (missing) warn?.(withCode('missing-index', missing));
  const unrendered = describeUnrendered(
    otherLanguages.filter((path) => folder.accepts(path, `${basename(path)}.md`)).toSorted(),
  );
  if (unrendered) warn?.(withCode('no-engine', unrendered));
  return pages;
}

const isReadme = (path: string) => /(?:^|\/)readme\.[^/]*$/i.test(path);

export const counts = (folder: PageFolder): boolean => !folder.isGuess || holdsPages(folder, 1);

/** Whether a folder has this many pages besides READMEs. It stops reading once it knows. */
export function holdsPages(folder: PageFolder, count: number): boolean {
  let missing = count;
  for (const path of walkPartway(folder.dir, { enter: folder.enters, accept: folder.accepts }))
    if ((!isReadme(path) || folder.indexNames?.includes('readme')) && --missing === 0) return true;
  return false;
}

/** Whether an absolute path, of a file that may be gone, is that of one of the folder's pages. */
export function isPageOf(folder: PageFolder, file: string): boolean {
  if (!isInside(file, folder.dir)) return false;
  const names = file.slice(folder.dir.length + 1).split('/');
  return names.every((name, depth) =>
    folder[depth < names.length - 1 ? 'enters' : 'accepts'](
      names.slice(0, depth + 1).join('/'),
      name,
    ),
  );
}
