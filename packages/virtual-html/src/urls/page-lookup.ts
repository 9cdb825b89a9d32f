import { relativePath, shellPattern } from '@plainpages/shared';
import type { Catalog, SitePage } from '../site/catalog.ts';
import { isPageOf, type PageFolder } from '../site/folders.ts';
import { routeOfBatch } from '../site/pagination.ts';
import { routeOfFile } from '../site/routes.ts';

/** Answers at once, while a page is being cut. A file with `each` is no one page, so it has none. */
export interface PageLookup {
  ofFile(file: string): SitePage | undefined;
  /** By the path that its file's name gives it, before `format`, in NFC. */
  ofRoute(route: string): SitePage | undefined;
  /** Whether a page has this output path, or may have, by the `[params]` in its name. */
  has(path: string): boolean;
  /** `false` if it is known that every page's path is in NFC. */
  hasDecomposed: boolean;
}

/** The route of a page by its file's name, whatever its `permalink`. */
function fileRouteOf({ source, each }: SitePage): string {
  const route = source.movedFrom ?? source.route;
  return (each?.batch ? routeOfBatch(route, each.batch) : route).normalize();
}

/** A build has the list of all pages. */
export function listedPages(pages: readonly SitePage[]): PageLookup {
  const files = pages
    .filter(({ each, redirectsTo }) => !redirectsTo && (!each || each.batch === 1))
    .toReversed();
  const byFile = new Map(files.map((page) => [page.source.file, page]));
  const byRoute = new Map(files.map((page) => [fileRouteOf(page), page]));
  const paths = new Set(pages.map(({ path }) => path));
  const shells = files.flatMap(({ path }) => (path.includes('[') && shellPattern(path)) || []);
  return {
    ofFile: (file) => byFile.get(file),
    ofRoute: (route) => byRoute.get(route),
    has: (path) => paths.has(path) || shells.some((shell) => shell.test(path)),
    hasDecomposed: pages.some(({ path }) => path !== path.normalize()),
  };
}

/** Dev reads only the folders on the way to what is asked for. */
export function nearbyPages(catalog: Catalog, folders: readonly PageFolder[]): PageLookup {
  const find = (route: string | undefined, matches: (page: SitePage) => boolean) =>
    catalog
      .sourcesAround(route)
      .find((page) => matches(page) && !page.hasEach && !page.redirectsTo);
  return {
    ofFile(file) {
      const folder = folders.find((each) => isPageOf(each, file));
      const route = folder && routeOfFile(relativePath(folder.dir, file));
      return find(route, ({ source }) => source.file === file);
    },
    ofRoute: (route) => find(route, (page) => fileRouteOf(page) === route),
    hasDecomposed: true,
    has(path) {
      const isThere = (page: SitePage) => page.path === path || shellPattern(page.path)?.test(path);
      return catalog.sourcesAround(path).some(isThere) || catalog.movedTo(path).some(isThere);
    },
  };
}
