import { posix } from 'node:path';
import {
  decodePath,
  isRelativeBase,
  isRelativeUrl,
  isRootUrl,
  placeName,
  readOrigin,
  resolveUrl,
  sourceUrl,
  splitUrl,
  withBase,
  withoutBase,
  type Coded,
} from '@plainpages/shared';
import { routesFor } from '../site/routes.ts';
import { decomposedSpellings } from './decomposed.ts';
import { locateUrl } from './locate.ts';
import { repositoryUrl } from './repository.ts';
import type { Surroundings, UrlContext } from './resolve.ts';
import { createServedUrls, isErrorPage } from './served-urls.ts';
import type { Target } from './target.ts';
import { namesNothing, pathTaken, unpublished } from './warnings.ts';

export const suffixOf = (url: string): string => splitUrl(url.trim())[1];

/** What becomes of a URL that leads to a page or to a download. */
export function createLinks(surroundings: Surroundings) {
  const { config, targets, published, sourcePrefixes, hasDecomposed, allow } = surroundings;
  const { root, base } = config;
  const { repository } = surroundings.options;
  const isBuild = config.command === 'build';
  const served = createServedUrls(config, targets.hasOutput);

  /** A message keeps the first place that gave it, so that a build counts its pages. */
  const located = new Map<Coded, Coded>();
  function warn(message: Coded, url: string, { page }: UrlContext): void {
    if (!located.has(message)) {
      const at = locateUrl(url, page);
      located.set(message, at ? `${placeName(at, root)}: ${message}` : message);
    }
    page.warn(located.get(message)!);
  }

  /** Whether a URL leads to a page or a public file as it is written. */
  function works(url: string, context: UrlContext): boolean {
    const reached = served.reachedBy(url, context);
    return reached !== undefined && routesFor(reached).some(targets.hasOutput);
  }

  /** The 404 page answers at any URL, so a relative one does not hold on it. */
  const isAdrift = (url: string, { page, baseHref }: UrlContext) =>
    isErrorPage(page) && baseHref === undefined && !isRootUrl(url) && !isRelativeBase(base);

  /** The URL of an output file: as written, if that leads there. */
  function leadTo(path: string, url: string, context: UrlContext): string {
    const reached = served.reachedBy(url, context);
    const isRight = reached === path || reached === served.servedAt(path);
    return isRight && !isAdrift(url, context) ? url : served.urlOf(path, context) + suffixOf(url);
  }

  /** An author may mean the URL that is written, where it is no source file's or a `<base>` says so. */
  function isMeantAsWritten(url: string, target: Target, context: UrlContext): boolean {
    if (isAdrift(url, context)) return false;
    const isOpen = !target.file || isRootUrl(url) || context.baseHref !== undefined;
    if (!isOpen || !works(url, context)) return false;
    if (isRootUrl(url)) return true;
    const reached = served.reachedBy(url, context)!;
    // A Git host takes `guide` for the folder, where a web host may redirect to `guide/` or miss.
    if (target.kind === 'page' && target.isFolder && `${reached}/index.html` === target.path)
      return false;
    // On `/a/`, which was `a.md`, `index.html` leads back to the page itself.
    return reached !== context.page.path;
  }

  /** Vite puts the base before a root URL that it reads, but in a build only for a file that it knows. */
  function underBase(url: string): string {
    const [encoded, suffix] = splitUrl(url);
    if (withBase('/', base) === '/' || !isRootUrl(url)) return url;
    const path = withoutBase(encoded, base) === undefined ? decodePath(encoded) : undefined;
    return path && routesFor(path).some(targets.hasOutput) ? withBase(path, base) + suffix : url;
  }

  function warnOfNothing(url: string, near: string | undefined, from: string, context: UrlContext) {
    const isPublic = isRelativeUrl(url) && targets.of(`/${url.trim()}`, []).kind === 'public';
    const meant = near
      ? isRootUrl(url)
        ? sourceUrl(near, config)
        : posix.relative(posix.dirname(from), near)
      : isPublic
        ? posix.join('/', url.trim())
        : undefined;
    warn(namesNothing(url, meant), url, context);
  }

  /** For a page that is named where Vite expects an asset. */
  const toPage = (url: string, target: Extract<Target, { kind: 'page' }>, context: UrlContext) =>
    isMeantAsWritten(url, target, context) ? underBase(url) : leadTo(target.path, url, context);

  /** The spelling of a link that leads to a page whose name is decomposed. */
  function respell(url: string, getContext: () => UrlContext): string {
    const spellings = isRelativeUrl(url) || isRootUrl(url) ? decomposedSpellings(url) : [];
    if (spellings.length === 0 || works(url, getContext())) return url;
    return spellings.find((each) => works(each, getContext())) ?? url;
  }

  /** For a URL that leads somewhere, as that of an `<a>` does. */
  function link(marked: string, getContext: () => UrlContext): string {
    const [written, writers] = readOrigin(marked);
    const url = hasDecomposed ? respell(written, getContext) : written;
    if (!isRelativeUrl(url) && !sourcePrefixes.some((prefix) => url.startsWith(prefix))) return url;
    const context = getContext();
    if (context.hasFinalLinks) return url;
    const { page } = context;
    const origins = writers ?? [page.file];
    const target = targets.of(url, origins);

    const hosted = repository && repositoryUrl(url, target, origins, repository, root);
    if (hosted && !works(url, context)) return hosted + suffixOf(url);
    if (target.kind === 'nothing') {
      if (!isBuild && isRelativeUrl(url)) context.dependOn(resolveUrl(url, origins[0]!)[0]);
      if (target.near && !works(url, context))
        warnOfNothing(url, target.near, origins[0]!, context);
      return url;
    }
    if (target.kind === 'file') {
      if (!works(url, context)) warn(unpublished(url, target, root), url, context);
      return url;
    }
    if (isMeantAsWritten(url, target, context)) return url;
    if (target.kind === 'attachment') {
      const { path, file } = target;
      if (!isBuild) allow(file);
      if (targets.isTaken(path) || !published.link(path, file, context))
        warn(pathTaken(url, file, path, root), url, context);
    }
    // One template of the `pages` map may make several pages.
    return leadTo(target.file === page.file ? page.path : target.path, url, context);
  }

  return { link, toPage, works, underBase, warnOfNothing };
}

export type Links = ReturnType<typeof createLinks>;
