import { canonicalPathOf, relativePath, withBase, type Globals } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { PAGES_KEY, type DataStore } from '../data/store.ts';
import type { Data, PageInfo, PageSummary } from '../options.ts';
import type { Catalog, SitePage } from './catalog.ts';
import { loadSource, siblingDataFile } from './sources.ts';
import { titleOf } from './title.ts';

type DependOn = (fileOrKey: string) => void;

/** Makes the template variables `page` and `pages`. Their parts are computed when they are read. */
export function createVariables(
  config: ResolvedConfig,
  site: string | undefined,
  catalog: Catalog,
  store: DataStore,
) {
  const canonicalPath = canonicalPathOf(config);
  const urlOf = (path: string) =>
    withBase(path.endsWith('.html') ? canonicalPath(path) : path, config.base);
  const summaries = new WeakMap<Promise<SitePage[]>, PageSummary[]>();

  const summarise = (page: SitePage): PageSummary => ({
    url: urlOf(page.path),
    file: relativePath(config.root, page.source.file),
    get data() {
      return catalog.dataOf(page);
    },
  });

  function allPages(): PageSummary[] | Promise<PageSummary[]> {
    const all = catalog.all();
    const known = summaries.get(all);
    // Each reader gets its own list, so that one page's `sort` does not reorder another's menu.
    return (
      known?.slice() ?? all.then((pages) => (summaries.set(all, pages.map(summarise)), allPages()))
    );
  }

  function breadcrumbsOf(page: SitePage, dependOn: DependOn): PageInfo['breadcrumbs'] {
    const names = page.path
      .replace(/\/index\.html$/, '')
      .split('/')
      .slice(0, -1);
    const above = names.flatMap((_, depth) => {
      const folder = names.slice(0, depth + 1).join('/');
      return catalog.fileAt(`${folder}/index.html`) ?? catalog.fileAt(`${folder}.html`) ?? [];
    });
    dependOn(ROUTES_KEY);
    return [...above, page].map((crumb) => {
      const { file } = crumb.source;
      const { text, bodyStart, data } = loadSource(crumb.source);
      dependOn(file);
      dependOn(siblingDataFile(file));
      return {
        title: titleOf(
          crumb.path,
          { ...data, item: crumb.each?.item },
          file,
          text.slice(bodyStart),
        ),
        url: urlOf(crumb.path),
      };
    });
  }

  function pageInfo(page: SitePage, data: Data, dependOn: DependOn): PageInfo {
    const url = urlOf(page.path);
    let breadcrumbs: PageInfo['breadcrumbs'] | undefined;
    return {
      url,
      file: relativePath(config.root, page.source.file),
      canonical: site && new URL(site).origin + url,
      params: page.each?.params ?? {},
      data,
      get breadcrumbs() {
        return (breadcrumbs ??= breadcrumbsOf(page, dependOn));
      },
    };
  }

  /** The site's data, and `pages`. */
  function siteGlobals(dependOn: DependOn): Globals {
    const stored = store.scope(dependOn);
    return {
      names: () => [...stored.names(), 'pages'],
      has: (name) => name === 'pages' || stored.has(name),
      get: (name) => (name === 'pages' ? (dependOn(PAGES_KEY), allPages()) : stored.get(name)),
    };
  }

  function globalsOf(page: SitePage, data: Data, dependOn: DependOn): Globals {
    const { names, has, get } = siteGlobals(dependOn);
    let info: PageInfo | undefined;
    return {
      names: () => [...names(), 'page'],
      has: (name) => name === 'page' || has(name),
      get: (name) => (name === 'page' ? (info ??= pageInfo(page, data, dependOn)) : get(name)),
    };
  }

  return { summarise, siteGlobals, globalsOf };
}

/** What depends on which pages exist, but not on their data, depends on this key. */
export const ROUTES_KEY = 'virtual-html:routes';
