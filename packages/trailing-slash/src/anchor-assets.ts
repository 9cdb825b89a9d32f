import { decodePath, isRelativeUrl, mapAssetUrls, splitUrl, withBase } from '@plainpages/shared';
import { posix } from 'node:path';
import type { Has } from './answer.ts';

/**
 * Makes a page's relative asset URLs absolute, as a build does. Dev leaves them relative, and they
 * would miss when `a/index.html` is served at `/a`, or `404.html` at any depth.
 */
export function anchorAssets(html: string, page: string, base: string, isSource: Has): string {
  const anchor = (url: string) => {
    if (!isRelativeUrl(url)) return url;
    const [encoded, suffix] = splitUrl(url.trim());
    const path = posix.join(page, '..', decodePath(encoded) ?? encoded);
    return isSource(path) ? withBase(path, base) + suffix : url;
  };
  return mapAssetUrls(html, anchor);
}
