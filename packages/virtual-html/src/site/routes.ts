import { lookup } from 'mrmime';
import type { Format } from '../options.ts';

// A route is the path of a page's output file, `/blog/index.html`, and may hold `[params]`.

/** In lower case, with its dot; empty if there is none. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot).toLowerCase() : '';
}

export const isHtmlExtension = (extension: string) => extension === '.html' || extension === '.htm';

export const isMarkdownExtension = (extension: string) =>
  extension === '.md' || extension === '.markdown';

export const withoutExtension = (path: string) =>
  path.slice(0, path.length - extensionOf(path).length);

/** The content type that a path's extension implies, if it is a known one. */
export const typeOf = (path: string) => (extensionOf(path) ? lookup(extensionOf(path)) : undefined);

/** Files that a server runs have no content type, but their extension matters as much. */
const isServerPage = (path: string) => /\.(?:php|aspx?|jsp|cfm|cgi)$/i.test(path);

/** The route of a file, given its path from its pages folder. */
export function routeOfFile(file: string): string {
  const extension = extensionOf(file);
  const stem = withoutExtension(file);
  if (isHtmlExtension(extension)) return `/${stem}.html`;
  if (isHtmlExtension(extensionOf(stem))) return `/${withoutExtension(stem)}.html`;
  // Markdown can only give HTML, so `node.js.md` is a page about Node.
  return !isMarkdownExtension(extension) && (typeOf(stem) || isServerPage(stem))
    ? `/${stem}`
    : `/${stem}.html`;
}

/** The route of a key of the `pages` map. `feed.xml` keeps its type if its `file` has it too. */
export function routeOfKey(key: string, file = ''): string {
  const route = `/${key.replaceAll('\\', '/').replace(/^\.?\//, '')}`;
  if (route.endsWith('/')) return `${route}index.html`;
  const extension = extensionOf(route);
  if (isHtmlExtension(extension)) return `${withoutExtension(route)}.html`;
  return extension && routeOfFile(file).endsWith(extension) ? route : `${route}.html`;
}

export function applyFormat(route: string, format: Format): string {
  if (!route.endsWith('.html') || route === '/index.html' || route === '/404.html') return route;
  const isIndex = route.endsWith('/index.html');
  if (format === 'directory' && !isIndex) return `${route.slice(0, -'.html'.length)}/index.html`;
  return format === 'file' && isIndex ? `${route.slice(0, -'/index.html'.length)}.html` : route;
}

/** Whether a relative path, joined to a folder, stays inside it and names one file. */
export const staysInside = (path: string) =>
  !path.includes('\0') && path.split(/[/\\]/).every((segment) => !/^\.{0,2}$/.test(segment));

/** The path by which Vite knows a page. It would cut a module's id at `#` or `?`. */
export const entryPathOf = (path: string) => path.replaceAll('#', '_23').replaceAll('?', '_3F');

/** The routes that could answer a request's path, the best first. */
export function routesFor(path: string): string[] {
  if (path === '/') return ['/index.html'];
  if (path.endsWith('/')) return [`${path}index.html`, `${path.slice(0, -1)}.html`];
  return path.endsWith('.html') ? [path] : [path, `${path}.html`, `${path}/index.html`];
}

/**
 * Tells whether a file or folder, by its path from a pages folder, could bear on `route`.
 * With it, a request reads the few folders on its way and not the whole site.
 */
export function leadsTo(
  route: string,
  indexNames: readonly string[] = [],
): (path: string) => boolean {
  const wanted = route
    .normalize()
    .slice(1)
    .replace(/\.html$/, '')
    .split('/');
  return (path) => {
    for (const [depth, name] of path.normalize().split('/').entries()) {
      if (name.includes('[') || name.startsWith('index.')) return true;
      if (indexNames.some((index) => name.toLowerCase().startsWith(`${index}.`))) return true;
      if (name !== wanted[depth] && !name.startsWith(`${wanted[depth]}.`)) return false;
    }
    return true;
  };
}
