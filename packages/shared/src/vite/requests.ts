import type { IncomingMessage } from 'node:http';
import { splitUrl, withBase, withoutBase } from '../urls.ts';

/** Whether a request is one that a static host would see: not a socket's, and not for a proxy. */
export function isStaticRequest(
  { method, headers, url = '' }: IncomingMessage,
  proxy: object | undefined,
): boolean {
  if ((method !== 'GET' && method !== 'HEAD') || headers.upgrade?.toLowerCase() === 'websocket')
    return false;
  return !Object.keys(proxy ?? {}).some((context) =>
    context.startsWith('^') ? new RegExp(context).test(url) : url.startsWith(context),
  );
}

/** Whether a request is for a document, as far as can be told without knowing the site. */
export const asksForPage = ({ headers, url = '' }: IncomingMessage): boolean =>
  !!headers.accept?.includes('text/html') ||
  (/(?:\/|\.html)$/.test(splitUrl(url)[0]) && !isViteRequest({ headers, url }, '/'));

const VITE_PATH =
  /^\/(?:@(?:vite|fs|id|plainpages)\/|@react-refresh$|__open-in-editor|node_modules\/)/;
const MODULE_QUERY = /[?&](?:import|html-proxy)=?(?:&|$)/;

/** Whether a request of the dev server is Vite's own: for its client, or for a module. */
export function isViteRequest(
  { headers, url = '' }: Pick<IncomingMessage, 'headers' | 'url'>,
  base: string,
): boolean {
  return (
    VITE_PATH.test(splitUrl(url)[0].slice(withBase('/', base).length - 1)) ||
    MODULE_QUERY.test(url) ||
    headers['sec-fetch-dest'] === 'script' ||
    headers.accept === 'text/x-vite-ping'
  );
}

/** The decoded path below the base. An encoded slash separates nothing, so no file has such a path. */
export const requestPath = (url: string, base: string): string | undefined =>
  withoutBase(url.replace(/%2f/gi, '%5C'), base);
