import { posix } from 'node:path';
import {
  createFileFinder,
  isFolder,
  isInside,
  pathsNamedBy,
  pipelineOf,
  splitUrl,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { ResolvedOptions } from '../options.ts';
import { isPrivate, type PageFolder } from '../site/folders.ts';
import { htmlEntriesOf } from '../site/rivals.ts';
import { extensionOf, isHtmlExtension, routesFor } from '../site/routes.ts';
import type { PageLookup } from './page-lookup.ts';

/** What a URL names. A `path` is that of the output file. */
export type Target =
  /**
   * With no `file`, the URL is not the page's source but lies where that does: `b.html` for `b.md`.
   * With `isFolder`, it is the folder that the page stands for by `indexNames`.
   */
  | { kind: 'page'; path: string; file?: string; isFolder?: boolean }
  | { kind: 'public'; path: string; file: string }
  /** A file of a pages folder that a link may publish. */
  | { kind: 'attachment'; path: string; file: string }
  /** Any other file. `why` says what keeps a link from publishing it. */
  | { kind: 'file'; file: string; why: 'outside' | 'private' | 'ignored' | 'unbuilt' }
  /** `near` is a file whose name differs only in case. */
  | { kind: 'nothing'; file?: undefined; near?: string | undefined };

/** It remembers what it finds, so it is made anew for each build, and in dev for each page. */
export function createTargets(
  config: ResolvedConfig,
  { extensions }: ResolvedOptions,
  folders: readonly PageFolder[],
  pages: PageLookup,
) {
  const { root, publicDir } = config;
  const { generatedFiles } = pipelineOf(config);
  const findFile = createFileFinder();
  const ownEntries = new Set(htmlEntriesOf(config));
  const known = new Map<string, Target>();

  function classify(file: string): Target {
    const page = pages.ofFile(file);
    if (page) return { kind: 'page', path: page.path, file };
    if (ownEntries.has(file)) return { kind: 'page', path: file.slice(root.length), file };
    if (publicDir && isInside(file, publicDir))
      return { kind: 'public', path: file.slice(publicDir.length), file };
    const folder = folders.find(({ dir }) => isInside(file, dir));
    if (!folder) return { kind: 'file', file, why: 'outside' };
    const path = file.slice(folder.dir.length);
    const names = path.slice(1).split('/');
    if (names.some(isPrivate)) return { kind: 'file', file, why: 'private' };
    if (
      names.slice(0, -1).some((name, at) => !folder.enters(names.slice(0, at + 1).join('/'), name))
    )
      return { kind: 'file', file, why: 'outside' };
    if (folder.accepts(path.slice(1), names.at(-1)!)) return { kind: 'file', file, why: 'unbuilt' };
    const extension = extensionOf(file);
    return isHtmlExtension(extension) || extensions.includes(extension)
      ? { kind: 'file', file, why: 'ignored' }
      : { kind: 'attachment', path: path.normalize(), file };
  }

  /** `named` is absolute, and ends in a slash if the URL did. */
  function look(named: string): Target {
    const { file, near } = findFile(named);
    if (file) return classify(file);
    const folder = folders.find(({ dir }) => isInside(named, dir));
    for (const route of folder ? routesFor(named.slice(folder.dir.length) || '/') : []) {
      const page = pages.ofRoute(route.normalize());
      if (page)
        return { kind: 'page', path: page.path, isFolder: folder?.indexNames && isFolder(named) };
    }
    return { kind: 'nothing', near };
  }

  function at(named: string): Target {
    let target = known.get(named);
    if (!target) known.set(named, (target = look(named)));
    return target;
  }

  const isPublic = (path: string) =>
    publicDir !== '' && findFile(publicDir + path).file !== undefined;

  const hasOutput = (path: string): boolean =>
    pages.has(path) ||
    generatedFiles.includes(path) ||
    isPublic(path) ||
    (ownEntries.has(root + path) && findFile(root + path).file !== undefined);
  const isBelowPublicFile = (path: string): boolean =>
    path !== '/' && (isPublic(path) || isBelowPublicFile(posix.dirname(path)));

  return {
    /** What a URL names. A relative one starts from the first of `origins` that it fits. */
    of(url: string, origins: readonly string[]): Target {
      const slash = splitUrl(url.trim())[0].endsWith('/') ? '/' : '';
      const targets = pathsNamedBy(url, origins, config).map((path) => at(path + slash));
      return (
        targets.find(({ file }) => file) ??
        targets.find((target) => target.kind !== 'nothing' || target.near) ??
        targets[0]!
      );
    },
    /** Whether the output has a page or a public file at exactly this path. */
    hasOutput,
    /** Whether no file can be written at this path: one name cannot be a file and a folder. */
    isTaken: (path: string): boolean =>
      hasOutput(path) ||
      pages.has(`${path}/index.html`) ||
      isBelowPublicFile(path) ||
      (publicDir !== '' && isFolder(publicDir + path)),
  };
}

export type Targets = ReturnType<typeof createTargets>;
