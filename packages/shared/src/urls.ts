import path from 'node:path';
import { isInside, relativePath, slash } from './paths.ts';

/** Encodes a decoded path for use in a URL. `#`, `?` and `%` in it are plain characters. */
export const encodePath = (decoded: string): string =>
  /[^\w./-]/.test(decoded)
    ? encodeURI(decoded.toWellFormed()).replace(
        /[#?']/g,
        (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
      )
    : decoded;

/** The inverse of `encodePath`; `undefined` for a malformed escape. */
export function decodePath(encoded: string): string | undefined {
  try {
    return encoded.includes('%') ? decodeURIComponent(encoded) : encoded;
  } catch {
    return undefined;
  }
}

/** Splits a URL before its query or fragment. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const at = url.search(/[?#]/);
  return at === -1 ? [url, ''] : [url.slice(0, at), url.slice(at)];
}

/** For `new URL`, which needs an origin where a site may have none yet. No real URL has this one. */
export const SOME_ORIGIN = 'http://site.invalid';

/** The path under which pages are served, with both slashes, for any kind of Vite's `base`. */
export function basePath(base: string): string {
  const pathname = new URL(base, SOME_ORIGIN).pathname;
  return pathname.endsWith('/') ? pathname : `${pathname}/`;
}

export const isRelativeBase = (base: string): boolean => base === './' || base === '';

/** The absolute URL of the home page. A path in `site` stands in where `base` has none, as `./`. */
export const siteRoot = (site: string, base: string): string =>
  new URL(site).origin + basePath(basePath(base) === '/' ? site : base);

/** The encoded URL, under `base`, of a decoded path such as `/a b/`. */
export const withBase = (decoded: string, base: string, encode = encodePath): string =>
  (base === '/' ? '' : basePath(base).slice(0, -1)) + encode(decoded);

/** The decoded path that a request's URL has below `base`; `undefined` if outside or malformed. */
export function withoutBase(url: string, base: string): string | undefined {
  const decoded = decodePath(splitUrl(url)[0]);
  const prefix = decodePath(basePath(base)) ?? base;
  return decoded?.startsWith(prefix) ? decoded.slice(prefix.length - 1) : undefined;
}

/** The form of a page's path that every host serves: `dir/` for an index, else the file's name. */
export const plainCanonicalPath = (page: string): string =>
  page.endsWith('/index.html') ? page.slice(0, -'index.html'.length) : page;

/** Whether a URL has a scheme or a host of its own. */
export const isExternalUrl = (url: string): boolean => /^\s*(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);

/** Whether a URL depends on the folder of the file that holds it. `%BASE_URL%a` is not known yet. */
export const isRelativeUrl = (url: string): boolean =>
  !/^\s*(?:$|[/#?]|%23|[a-z][a-z\d+.-]*:)/i.test(url) &&
  (!url.startsWith('%') || decodePath(splitUrl(url)[0]) !== undefined);

export const isRootUrl = (url: string): boolean => /^\/(?![/\\])/.test(url);

/** A root-relative URL as seen from the page at a decoded path, for a site that has no fixed base. */
export function relativeUrl(url: string, from: string): string {
  const [to, suffix] = splitUrl(url);
  const cut = to.lastIndexOf('/') + 1;
  const folder = path.posix.relative(
    encodePath(from.slice(0, from.lastIndexOf('/') + 1)),
    to.slice(0, cut),
  );
  const lead = /^\.\.(?:\/|$)/.test(folder) ? '' : './';
  return lead + (folder && `${folder}/`) + to.slice(cut) + suffix;
}

/** The file that a relative URL in `from` names, and the URL's query or fragment. */
export function resolveUrl(url: string, from: string): [file: string, suffix: string] {
  const [encoded, suffix] = splitUrl(url.trim());
  // To a browser, a backslash is a slash.
  const relative = encoded.replaceAll('\\', '/');
  return [slash(path.resolve(from, '..', decodePath(relative) ?? relative)), suffix];
}

/** The URL at which Vite finds a source file from any page, even a file outside the root. */
export function sourceUrl(
  file: string,
  config: { root: string; command: 'build' | 'serve' },
): string {
  const relative = relativePath(config.root, file);
  // On Windows, no relative path leads to another drive.
  const isOutOfReach =
    config.command === 'serve' ? !isInside(file, config.root) : path.isAbsolute(relative);
  return encodePath(isOutOfReach ? path.posix.join('/@fs', file) : `/${relative}`);
}

/** The pages that could answer a miss, the nearest first. */
export function notFoundPages(
  path: string,
  { findsNearest404 }: { findsNearest404: boolean },
): string[] {
  const folders = findsNearest404 ? path.split('/').slice(0, -1) : [''];
  return folders.map((_, at) => `${folders.slice(0, at + 1).join('/')}/404.html`).toReversed();
}
