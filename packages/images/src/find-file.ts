import {
  fileOnDisk,
  isExternalUrl,
  isInside,
  pathsNamedBy,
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
  config: ResolvedConfig,
): { file: string; isPublic: boolean } | undefined {
  const { root, publicDir } = config;
  const [path, suffix] = splitUrl(url);
  if (!path || isExternalUrl(url) || UNREADABLE.test(path)) return undefined;
  const landings = [root, publicDir].filter(Boolean).map((folder) => folder + page.path);
  const file = pathsNamedBy(url, [page.file, ...landings], config)
    .map(fileOnDisk)
    .find(Boolean);
  if (!file) return undefined;
  const isPublic = publicDir !== '' && isInside(file, publicDir);
  return suffix.includes('#') || (suffix && !isPublic) ? undefined : { file, isPublic };
}
