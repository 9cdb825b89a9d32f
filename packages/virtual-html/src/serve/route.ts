import type { IncomingMessage } from 'node:http';
import {
  isStaticRequest,
  isViteRequest,
  requestPath,
  shellPattern,
  splitUrl,
} from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import { routesFor, staysInside, typeOf } from '../site/routes.ts';

/** What dev and preview each know about the files that they serve. */
export interface Served {
  base: string;
  proxy: object | undefined;
  /** The paths of the pages at or near a path. */
  pagesNear(path: string): Promise<string[]>;
  /** Whether something other than a page answers at this path. */
  hasFile(path: string): boolean;
}

/** The decoded path, less `base`, of a request that could be for a page. */
export function requestedPath(
  request: IncomingMessage,
  { base, proxy }: Served,
): string | undefined {
  // A page may be a script, so a request is not Vite's for being one.
  const isOurs =
    isStaticRequest(request, proxy) && !isViteRequest({ url: request.url, headers: {} }, base);
  return isOurs ? requestPath(request.url ?? '/', base) : undefined;
}

/**
 * The path of the page or file that answers a request. `undefined` leaves the request to Vite.
 * Real pages and files come first, as on a host; then `[param]` shells, then `rewrites`.
 */
export async function routeRequest(
  request: IncomingMessage & { originalUrl?: string },
  served: Served,
  options: ResolvedOptions,
): Promise<string | undefined> {
  const current = requestedPath(request, served);
  if (current === undefined) return undefined;
  // trailing-slash may have replaced the URL with a file's path already.
  const asked = requestPath(request.originalUrl ?? '', served.base) ?? current;
  const transformed = options.urlTransformer?.(asked, request) ?? asked;
  const path = transformed === asked ? current : splitUrl(transformed)[0];
  const isExact = served.hasFile(path) || request.headers['sec-fetch-dest'] === 'script';
  const routes = (isExact ? [path] : routesFor(path)).filter((route) =>
    staysInside(route.slice(1)),
  );
  const nearby: string[] = [];
  // One by one, since a miss can cost more than a hit.
  for (const route of routes) {
    const pages = await served.pagesNear(route);
    if (pages.includes(route)) return route;
    nearby.push(...pages.filter((page) => page.includes('[')));
  }
  if (routes.some(served.hasFile))
    return path === current ? undefined : routes.find(served.hasFile);

  const isAsset = isExact || !['text/html', undefined].includes(typeOf(path));
  const shell = routes
    .filter((route) => !isAsset || route === path)
    .flatMap((route) => nearby.filter((candidate) => shellPattern(candidate)?.test(route)))
    .toSorted((a, b) => a.split('[').length - b.split('[').length)[0];
  if (shell || (isAsset && !request.headers.accept?.includes('text/html'))) return shell;
  return rewrite(path, request, served, options);
}

async function rewrite(
  path: string,
  request: IncomingMessage,
  served: Served,
  { rewrites }: ResolvedOptions,
) {
  if (!/text\/html|\*\/\*/.test(request.headers.accept ?? '*/*')) return undefined;
  for (const { from, to } of rewrites) {
    const match = new RegExp(from).exec(path);
    if (!match) continue;
    const parsedUrl = new URL(request.url ?? '/', 'http://localhost');
    const [target] = splitUrl(typeof to === 'string' ? to : to({ parsedUrl, match, request }));
    for (const route of routesFor(target).filter((candidate) => staysInside(candidate.slice(1)))) {
      if ((await served.pagesNear(route)).includes(route) || served.hasFile(route)) return route;
    }
  }
  return undefined;
}
