import {
  isRelativeBase,
  isRootUrl,
  pipelineOf,
  relativeUrl,
  SOME_ORIGIN,
  withBase,
  withoutBase,
  type Page,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** Where a browser finds a URL. */
export interface Viewpoint {
  page: Page;
  /** The page's `<base href>`. */
  baseHref?: string | undefined;
}

/** Translates between output paths and the URLs on a page. `hasOutput` tells which paths exist. */
export function createServedUrls(config: ResolvedConfig, hasOutput: (path: string) => boolean) {
  const { canonicalPath, habits } = pipelineOf(config);
  const isPortable = isRelativeBase(config.base);
  const canonical = new Map<string, string>();

  /** The decoded path at which the host serves an output file. */
  function servedAt(path: string): string {
    if (!path.endsWith('.html')) return path;
    if (!canonical.has(path)) canonical.set(path, canonicalPath(path, { has: hasOutput }));
    return canonical.get(path)!;
  }

  return {
    servedAt,
    /** The decoded path below the base that a URL leads to as it is written, if it stays on the site. */
    reachedBy(url: string, { page, baseHref }: Viewpoint): string | undefined {
      // A portable site lies in some folder, out of which a relative URL must not climb.
      const base = isPortable && !isRootUrl(baseHref ?? url) ? '/folder/' : config.base;
      const own = SOME_ORIGIN + withBase(servedAt(page.path), base);
      const reached = URL.parse(url, (baseHref && URL.parse(baseHref, own)?.href) || own);
      return reached?.origin === SOME_ORIGIN ? withoutBase(reached.pathname, base) : undefined;
    },
    /** The URL of an output file, on a page. */
    urlOf(path: string, { page, baseHref }: Viewpoint): string {
      const hasOwnUrl = !page.isFragment && !isErrorPage(page) && baseHref === undefined;
      return isPortable && hasOwnUrl
        ? relativeUrl(habits.encodePath(servedAt(path)), servedAt(page.path))
        : withBase(servedAt(path), config.base, habits.encodePath);
    },
  };
}

export const isErrorPage = ({ path }: Page): boolean => path.endsWith('/404.html');
