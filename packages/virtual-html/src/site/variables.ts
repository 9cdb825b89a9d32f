import {
  encodePath,
  isFile,
  pageVariable,
  relativePath,
  siteRoot,
  type Globals,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { PAGES_KEY, type DataStore } from '../data/store.ts';
import type { Data, PageInfo, PageSummary } from '../options.ts';
import type { Catalog, SitePage } from './catalog.ts';
import { Outline } from './outline.ts';
import { pageUrl, servedPath } from './page-url.ts';
import { loadSource, siblingDataFile } from './sources.ts';
import { labelOf, type Titles } from './title.ts';

type DependOn = (fileOrKey: string) => void;

/** Describes one of Vite's own HTML entries as a page. A made-up one has no file. */
export const ownEntry = (path: string, file: string): SitePage => ({
  path,
  source: { route: path, file, ...(!isFile(file) && { value: { html: '' } }) },
});

/** Makes the template variables `page` and `pages`. Their parts are computed when they are read. */
export function createVariables(
  config: ResolvedConfig,
  site: string | undefined,
  catalog: Catalog,
  store: DataStore,
  titles: Titles,
  methodsOf: (page: SitePage, reader?: string) => Pick<PageSummary, 'asset' | 'content'>,
) {
  const urlOf = (path: string) => pageUrl(path, config);
  const home = site && siteRoot(site, config.base);
  const rootIndex = ownEntry('/index.html', `${config.root}/index.html`);
  const summaries = new WeakMap<Promise<SitePage[]>, PageSummary[]>();

  /** `reader` is the data module that gets it, if one does. */
  const summarise = (page: SitePage, reader?: string): PageSummary => ({
    url: urlOf(page.path),
    file: relativePath(config.root, page.source.file),
    get title() {
      return titles.of(page.source, catalog.dataOf(page));
    },
    get data() {
      return catalog.dataOf(page);
    },
    ...methodsOf(page, reader),
  });

  function allPages(): PageSummary[] | Promise<PageSummary[]> {
    const all = catalog.all();
    const known = summaries.get(all);
    // Each reader gets its own list, so that one page's `sort` does not reorder another's menu.
    return (
      known?.slice() ??
      all.then(
        (pages) => (
          summaries.set(
            all,
            pages.filter((page) => !page.redirectsTo).map((page) => summarise(page)),
          ),
          allPages()
        ),
      )
    );
  }

  function breadcrumbsOf(page: SitePage, dependOn: DependOn): PageInfo['breadcrumbs'] {
    const names = page.path
      .replace(/\/index\.html$/, '')
      .split('/')
      .slice(0, -1);
    const above = names.flatMap((_, depth) => {
      const folder = names.slice(0, depth + 1).join('/');
      return (
        catalog.fileAt(`${folder}/index.html`) ??
        catalog.fileAt(`${folder}.html`) ??
        (depth === 0 && isFile(rootIndex.source.file) ? rootIndex : [])
      );
    });
    dependOn(ROUTES_KEY);
    return [...above, page].map((crumb) => {
      const { file } = crumb.source;
      const data = { ...loadSource(crumb.source).data, item: crumb.each?.item };
      dependOn(file);
      dependOn(siblingDataFile(file));
      return {
        title: labelOf(crumb.path, file, data, () => titles.templateOf(crumb.source)),
        url: urlOf(crumb.path),
      };
    });
  }

  function pageInfo(page: SitePage, data: Data, dependOn: DependOn, outline: Outline): PageInfo {
    const url = urlOf(page.path);
    const source = () => titles.templateOf(page.source);
    let breadcrumbs: PageInfo['breadcrumbs'] | undefined;
    return {
      ...pageVariable(url, relativePath(config.root, page.source.file), data),
      canonical: home && home + encodePath(servedPath(page.path, config)).slice(1),
      params: page.each?.params ?? {},
      ...methodsOf(page),
      get title() {
        return outline.title(data, source);
      },
      get headings() {
        return outline.headings(data, source);
      },
      get breadcrumbs() {
        return (breadcrumbs ??= breadcrumbsOf(page, dependOn));
      },
    };
  }

  function globalsOf(
    page: SitePage,
    data: Data,
    dependOn: DependOn,
    outline = new Outline(),
  ): Globals {
    const stored = store.scope(dependOn);
    let info: PageInfo | undefined;
    return {
      names: () => [...stored.names(), 'page', 'pages'],
      has: (name) => name === 'page' || name === 'pages' || stored.has(name),
      get(name) {
        if (name === 'page') return (info ??= pageInfo(page, data, dependOn, outline));
        if (name !== 'pages') return stored.get(name);
        dependOn(PAGES_KEY);
        return allPages();
      },
    };
  }

  return { summarise, globalsOf };
}

/** What depends on which pages exist, but not on their data, depends on this key. */
export const ROUTES_KEY = 'virtual-html:routes';
