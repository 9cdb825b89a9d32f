import {
  decodePath,
  encodePath,
  findAttribute,
  isFile,
  isFolder,
  isInside,
  isModuleScript,
  isRelativeUrl,
  isRootUrl,
  markFinal,
  resolveUrl,
  sourceUrl,
  splitUrl,
  type StartTag,
  type UrlSyntax,
} from '@plainpages/shared';
import { isCSSRequest } from 'vite';
import { extensionOf, typeOf } from '../site/routes.ts';
import { suffixOf, type Links } from './links.ts';
import type { Surroundings, UrlContext } from './resolve.ts';
import type { Target } from './target.ts';
import { isKeptOutput } from './warnings.ts';

/** Where an asset's URL stands. */
export interface Use {
  tag: StartTag;
  syntax: UrlSyntax;
}

/** Blanks that a script fills in the browser. */
const BLANK = /\{\{|\$\{|<%|%\w+%(?![\da-f]{2})/i;

/** Vite resolves these as it does an import, and says so if it cannot. */
const isImport = ({ tag, syntax }: Use) => isModuleScript(tag) || syntax === 'css';

/** Whether a `<link>` names something to read, such as a feed, which must keep its own URL. */
const isDocumentLink = (tag: StartTag, file: string) =>
  tag.name === 'link' &&
  !findAttribute(tag, 'as') &&
  !isCSSRequest(file) &&
  !/^(?:image|font|audio|video)\/|javascript|json|wasm/.test(typeOf(file) ?? 'image/unknown');

/** What becomes of a URL that Vite reads as an asset's. */
export function createAssets(
  { config, options, targets, published, sourcePrefixes, allow }: Surroundings,
  { link, toPage, works, underBase, warnOfNothing }: Links,
) {
  const { root, publicDir } = config;
  const isBuild = config.command === 'build';

  function targetOf(url: string, use: Use, origins: readonly string[]): Target {
    const target = targets.of(url, origins);
    // `./about` is `about.ts` here, also if there is a page `about.md`.
    const isNamesake = target.kind === 'page' && !target.file && target.path.endsWith('.html');
    return isNamesake && isImport(use) ? { kind: 'nothing' } : target;
  }

  /** A relative URL of an asset in a form that holds on any page, if it names a file from `origins`. */
  function anchor(url: string, { tag }: Use, origins: readonly string[]): string {
    if (!isRelativeUrl(url)) return url;
    const target = targets.of(url, origins);
    const isModule = isModuleScript(tag);
    const isOutput = target.kind === 'page' && !target.path.endsWith('.html');
    let { file } = target;
    // A module's URL need not be its file's name: `./main.js` may mean `main.ts`.
    if (!file && !isOutput && isModule && url.startsWith('.')) {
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
  function pageInAsset(url: string, use: Use, getContext: () => UrlContext): string {
    if (!isRelativeUrl(url) && !isRootUrl(url)) return url;
    const target = targetOf(url, use, originsOf(url, getContext));
    return target.kind === 'page' ? markFinal(toPage(url, target, getContext())) : url;
  }

  /** For a URL that Vite reads as an asset's, as that of an `<img>` is. */
  function asset(written: string, use: Use, getContext: () => UrlContext): string {
    if (!isRelativeUrl(written) && !isRootUrl(written)) return written;
    const { tag } = use;
    const origins = originsOf(written, getContext);
    const target = targetOf(written, use, origins);

    if (target.kind === 'page') return markFinal(toPage(written, target, getContext()));
    if (target.kind === 'nothing') {
      return isImport(use) || written.startsWith('/@')
        ? anchor(written, use, origins)
        : missing(written, target.near, use, getContext());
    }
    const isLink =
      // Vite would take the rest of such a name for a query or a fragment.
      (target.kind === 'attachment' && /[?#]/.test(target.path) && !isImport(use)) ||
      (tag.name === 'link' && options.extensions.includes(extensionOf(target.file))) ||
      (target.kind === 'file' && target.why === 'unbuilt') ||
      (target.kind === 'attachment' &&
        isDocumentLink(tag, target.file) &&
        isNamedAsSource(written));
    if (isLink) return markFinal(link(written, getContext));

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
    if (near || (isOurs && !mayBePage && !BLANK.test(url) && !isKeptOutput(url, config)))
      warnOfNothing(url, near, context.page.file, context);
    if (!isBuild && isRelativeUrl(url)) context.dependOn(resolveUrl(url, context.page.file)[0]);
    // Vite would complain of these in its own words, and without the page's name.
    const isFolderUrl = isFolder(
      isRootUrl(url) ? root + path : resolveUrl(url, root + context.page.path)[0],
    );
    return tag.name === 'link' || isBuiltScript || isFolderUrl ? markFinal(url) : url;
  }

  const isNamedAsSource = (url: string) =>
    isRelativeUrl(url) || sourcePrefixes.some((prefix) => url.startsWith(prefix));

  const isSourceFolder = (path: string) =>
    path.indexOf('/', 1) > 0 && isFolder(root + path.slice(0, path.indexOf('/', 1)));

  return { asset, anchor, pageInAsset };
}
