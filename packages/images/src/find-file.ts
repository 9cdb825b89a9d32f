import { posix } from 'node:path';
import {
  decodePath,
  isExternalUrl,
  isFile,
  isInside,
  resolveUrl,
  splitUrl,
  type Page,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** Browsers show these, but sharp cannot read them. */
const UNREADABLE = /\.(?:ico|cur|bmp|svgz|jxl)$/i;

/** The image that a URL in a page names. One with a query is left to the plugin that it is for. */
export function findFile(
  url: string,
  page: Page,
  { root, publicDir }: ResolvedConfig,
): { file: string; isPublic: boolean } | undefined {
  const [encoded, suffix] = splitUrl(url);
  if (!encoded || isExternalUrl(url) || UNREADABLE.test(encoded)) return undefined;
  const path = decodePath(encoded) ?? encoded;
  const inPublic = publicDir ? [publicDir + posix.resolve(page.path, '..', path)] : [];
  const candidates = path.startsWith('/')
    ? [...inPublic, posix.join(root, path), ...(path.startsWith('/@fs/') ? [fromFs(path)] : [])]
    : [resolveUrl(url, page.file)[0], resolveUrl(url, root + page.path)[0], ...inPublic];
  const file = candidates
    .flatMap((each) => [...new Set([each, each.normalize('NFC'), each.normalize('NFD')])])
    .find(isFile);
  if (!file) return undefined;
  const isPublic = publicDir !== '' && isInside(file, publicDir);
  return suffix.includes('#') || (suffix && !isPublic) ? undefined : { file, isPublic };
}

const fromFs = (path: string) => path.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, '');
