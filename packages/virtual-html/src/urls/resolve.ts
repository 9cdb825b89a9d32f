import { posix } from 'node:path';
import {
  decodePath,
  encodePath,
  isFile,
  isFolder,
  isInside,
  isModuleScript,
  isRelativeBase,
  isRelativeUrl,
  isRootUrl,
  markFinal,
  readOrigin,
  resolveUrl,
  sourceUrl,
  splitUrl,
  withBase,
  withoutBase,
  type RenderContext,
  type StartTag,
  type UrlSyntax,
} from '@plainpages/shared';
import { isCSSRequest, type ResolvedConfig } from 'vite';
import type { ResolvedOptions } from '../options.ts';
import type { Catalog, SitePage } from '../site/catalog.ts';
import type { PageFolder } from '../site/folders.ts';
import { extensionOf, routesFor, typeOf } from '../site/routes.ts';
import { listedPages, nearbyPages, type PageLookup } from './page-lookup.ts';
import { createPublishedFiles } from './published-files.ts';
import { createServedUrls, isErrorPage, type Viewpoint } from './served-urls.ts';
import { createTargets, type Target } from './target.ts';
import { namesNothing, pathTaken, unpublished } from './warnings.ts';

/** The page whose URLs are being resolved. */
export interface UrlContext extends Viewpoint, Pick<RenderContext, 'dependOn' | 'bundler'> {
  /** Whether its links have been resolved before, and so no longer start from its source. */
  hasFinalLinks?: boolean;
}

/** Where an asset's URL stands. */
export interface Use {
  tag: StartTag;
  syntax: UrlSyntax;
}

/** Blanks that a script fills in the browser. */
const BLANK = /\{\{|\$\{|<%|%\w+%(?![\da-f]{2})/i;

const suffixOf = (url: string) => splitUrl(url.trim())[1];

/** What each URL of a page becomes, in dev and in a build, by what it names: see `target.ts`. */
export function createUrls(
  config: ResolvedConfig,
  options: ResolvedOptions,
  folders: readonly PageFolder[],
  catalog: Catalog,
  allow: (file: string) => void,
) {
  const { root, base, publicDir } = config;
  const isBuild = config.command === 'build';
  const published = createPublishedFiles();
  /** How the URL of a source file starts, as `page.asset()` gives it. */
  const sourcePrefixes = folders
    .filter(({ dir }) => dir !== root)
    .map(({ dir }) => `${sourceUrl(dir, config)}/`);

  function lookAfresh(pages: PageLookup) {
    const fresh = createTargets(config, options, folders, pages);
    return { targets: fresh, served: createServedUrls(config, fresh.hasOutput) };
  }
  const nearby = nearbyPages(catalog, folders);
  let { targets, served } = lookAfresh(nearby);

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
    // On `/a/`, which was `a.md`, `index.html` leads back to the page itself.
    return isRootUrl(url) || served.reachedBy(url, context) !== context.page.path;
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
    context.page.warn(namesNothing(url, meant));
  }

  /** For a URL that leads somewhere, as that of an `<a>` does. */
  function link(marked: string, getContext: () => UrlContext): string {
    const [url, writers] = readOrigin(marked);
    if (!isRelativeUrl(url) && !sourcePrefixes.some((prefix) => url.startsWith(prefix))) return url;
    const context = getContext();
    if (context.hasFinalLinks) return url;
    const { page } = context;
    const origins = writers ?? [page.file];
    const target = targets.of(url, origins);

    if (target.kind === 'nothing') {
      if (!isBuild && isRelativeUrl(url)) context.dependOn(resolveUrl(url, origins[0]!)[0]);
      if (target.near && !works(url, context))
        warnOfNothing(url, target.near, origins[0]!, context);
      return url;
    }
    if (target.kind === 'file') {
      if (!works(url, context)) page.warn(unpublished(url, target, root));
      return url;
    }
    if (isMeantAsWritten(url, target, context)) return url;
    if (target.kind === 'attachment') {
      const { path, file } = target;
      if (!isBuild) allow(file);
      if (targets.hasOutput(path) || !published.link(path, file, context))
        page.warn(pathTaken(url, file, path, root));
    }
    // One template of the `pages` map may make several pages.
    return leadTo(target.file === page.file ? page.path : target.path, url, context);
  }

  /** A relative URL of an asset in a form that holds on any page, if it names a file from `origins`. */
  function anchor(url: string, { tag }: Use, origins: readonly string[]): string {
    if (!isRelativeUrl(url)) return url;
    const target = targets.of(url, origins);
    const isModule = isModuleScript(tag);
    let { file } = target;
    // A module's URL need not be its file's name: `./main.js` may mean `main.ts`.
    if (target.kind === 'nothing' && isModule && url.startsWith('.')) {
      const [named] = resolveUrl(url, origins[0]!);
      file = config.resolve.extensions.map((extension) => named + extension).find(isFile) ?? named;
    }
    if (!file) return url;
    const needsCompiling = isModule || (isCSSRequest(file) && !file.endsWith('.css'));
    if (target.kind === 'public' && isInside(origins[0]!, publicDir) && !needsCompiling)
      return encodePath(target.path) + suffixOf(url);
    if (!isBuild) allow(file);
    return sourceUrl(file, config) + suffixOf(url);
  }

  function originsOf(url: string, getContext: () => UrlContext): string[] {
    return isRootUrl(url) ? [] : [getContext().page.file, root + getContext().page.path];
  }

  /** The page's URL, if an asset's URL names a page: Vite would publish its source. */
  function pageInAsset(url: string, getContext: () => UrlContext): string {
    if (!isRelativeUrl(url) && !isRootUrl(url)) return url;
    const target = targets.of(url, originsOf(url, getContext));
    if (target.kind !== 'page') return url;
    const context = getContext();
    const isKept = isMeantAsWritten(url, target, context);
    return markFinal(isKept ? underBase(url) : leadTo(target.path, url, context));
  }

  /** For a URL that Vite reads as an asset's, as that of an `<img>` is. */
  function asset(written: string, use: Use, getContext: () => UrlContext): string {
    if (!isRelativeUrl(written) && !isRootUrl(written)) return written;
    const { tag, syntax } = use;
    const origins = originsOf(written, getContext);
    const target = targets.of(written, origins);

    if (target.kind === 'page') return pageInAsset(written, getContext);
    if (target.kind === 'nothing') {
      // Vite resolves these as it does an import, and says so if it cannot.
      const isImport = isModuleScript(tag) || syntax === 'css' || written.startsWith('/@');
      return isImport
        ? anchor(written, use, origins)
        : missing(written, target.near, use, getContext());
    }
    const isTemplate = tag.name === 'link' && options.extensions.includes(extensionOf(target.file));
    if (isTemplate || (target.kind === 'file' && target.why === 'unbuilt'))
      return markFinal(link(written, getContext));

    const isRespelt = isRootUrl(written) && target.kind !== 'public' && /[^\w./-]/.test(written);
    const url = isRespelt
      ? sourceUrl(target.file, config) + suffixOf(written)
      : anchor(written, use, origins);
    const isSource = target.kind !== 'public' || decodePath(splitUrl(url)[0]) !== target.path;
    if (!isBuild || !isSource) return url;
    if (tag.name === 'script' && !isModuleScript(tag))
      return markFinal(published.script(target.file, getContext()) + suffixOf(url));
    // Vite would inline a small social image as a `data:` URL, which no link preview can fetch.
    return tag.name === 'meta' && !suffixOf(url) ? `${url}?no-inline` : url;
  }

  /** For an asset's URL that names no file. It may still lead to a page, such as a manifest. */
  function missing(
    url: string,
    near: string | undefined,
    { tag }: Use,
    context: UrlContext,
  ): string {
    const based = underBase(url);
    if (works(based, context)) return markFinal(based);
    const [path] = splitUrl(url.trim());
    const isSheet = tag.name === 'link' && isCSSRequest(path);
    // Without its dot, a sheet may be a package's or an alias.
    if (isSheet && !url.startsWith('.') && !near) return url;

    const isBuiltScript = tag.name === 'script' && isBuild;
    const mayBePage = tag.name === 'link' && (typeOf(path) ?? 'text/html') === 'text/html';
    // Any other URL from the root may be the server's.
    const isOurs = !isRootUrl(url) || isBuiltScript || isSourceFolder(path);
    if (near || (isOurs && !mayBePage && !BLANK.test(url)))
      warnOfNothing(url, near, context.page.file, context);
    if (!isBuild && isRelativeUrl(url)) context.dependOn(resolveUrl(url, context.page.file)[0]);
    // Vite would complain of these in its own words, and without the page's name.
    return tag.name === 'link' || isBuiltScript ? markFinal(url) : url;
  }

  const isSourceFolder = (path: string) =>
    path.indexOf('/', 1) > 0 && isFolder(root + path.slice(0, path.indexOf('/', 1)));

  return {
    link,
    asset,
    anchor,
    pageInAsset,
    underBase,
    sourcePrefixes,
    linkedFile: published.at,
    startBuild(pages: readonly SitePage[]): void {
      published.clear();
      ({ targets, served } = lookAfresh(listedPages(pages)));
    },
    /** In dev, any file may have come or gone since the last page. */
    startPage(): void {
      if (!isBuild) ({ targets, served } = lookAfresh(nearby));
    },
  };
}

export type Urls = ReturnType<typeof createUrls>;
