import { posix } from 'node:path';
import { splitUrl } from '@plainpages/shared';
import type { Hint } from '../hints.ts';

const FORMATS = new Set(['woff2', 'woff', 'ttf', 'otf']);

export const extensionOf = (url: string): string =>
  posix.extname(splitUrl(url)[0]).slice(1).toLowerCase();

/** CSS fetches every font with CORS, even from the page's own origin. */
export function fontHint(href: string, givenType?: string): Hint {
  const extension = extensionOf(href);
  const type = givenType ?? (FORMATS.has(extension) ? `font/${extension}` : undefined);
  return { rel: 'preload', href, as: 'font', type, crossorigin: '' };
}
