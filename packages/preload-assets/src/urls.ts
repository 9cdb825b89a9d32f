import { posix } from 'node:path';
import { isExternalUrl, splitUrl, withBase } from '@plainpages/shared';

import type { Resolve } from './hints.ts';

/** A build does not know where its pages will be served. */
const SOME_ORIGIN = 'https://page.invalid';

export function resolverFor(path: string, base: string, baseHref = ''): Resolve {
  const resolve = (url: string, from: string) =>
    URL.canParse(url, from) ? new URL(url, from).href.split('#', 1)[0]! : url;
  const pageUrl = resolve(baseHref, SOME_ORIGIN + withBase(path, base));
  return (url) => resolve(url, pageUrl);
}

/** A URL from a stylesheet, as the page that links the sheet at `sheetUrl` has to write it. */
export function fromSheet(url: string, sheetUrl: string): string {
  if (!sheetUrl || isExternalUrl(url)) return url;
  const [, origin = '', sheetPath = ''] = /^((?:\w+:)?\/\/[^/]*)?([^?#]*)/.exec(sheetUrl)!;
  if (url.startsWith('/')) return origin + url;
  const [path, suffix] = splitUrl(url);
  const joined = posix.join(sheetPath, '..', path);
  return (/^[./]/.test(joined) ? origin : './') + joined + suffix;
}
