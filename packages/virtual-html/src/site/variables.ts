import {
  encodePath,
  isFile,
  pageVariable,
  relativePath,
  siteRoot,
  type Globals,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Methods } from '../content/contents.ts';
import { PAGES_KEY, type DataStore } from '../data/store.ts';
import type { Data } from '../options.ts';
import type { Catalog, SitePage } from './catalog.ts';
import { Outline } from './outline.ts';
import type { PageInfo, PageSummary } from './page-info.ts';
import { pageUrl, servedPath } from './page-url.ts';
import { loadSource, siblingDataFile } from './sources.ts';
import { labelOf, type Titles } from './title.ts';

type DependOn = (fileOrKey: string) => void;

/** Describes one of Vite's own HTML entries as a page. A made-up one has no file. */
export const ownEntry = (path: string, file: string): SitePage => ({
  path,
  source: { route: path, file, ...(!isFile(file) && { value: { html: '' } }) },
});

/** A site may give a page a value of its own under the name of a computed one. */
function assign(page: object, name: string, value: unknown): void {
  Object.defineProperty(page, name, { value, enumerable: true, writable: true });
}

/** The methods are not enumerable, so that `structuredClone` takes a page and any copy of it. */
function withMethods<Fields extends object>(methods: Methods, page: Fields): Fields & Methods {
  for (const name of ['asset', 'content'] as const) {
    const set = (value: unknown) => assign(page, name, value);
    Object.defineProperty(page, name, { get: () => methods[name], set, configurable: true });
  }
  return page as Fields & Methods;
}

/** Makes the template variables `page` and `pages`. Their parts are computed when they are read. */
export function createVariables(
  config: ResolvedConfig,
  site: string | undefined,
  catalog: Catalog,
  store: DataStore,
  titles: Titles,
  methodsOf: (page: SitePage, reader?: string) => Methods,
) {
  const urlOf = (path: string) => pageUrl(path, config);
  const home = site && siteRoot(site, config.base);
  const rootIndex = ownEntry('/index.html', `${config.root}/index.html`);
  const summaries = new WeakMap<Promise<SitePage[]>, PageSummary[]>();

  /** `reader` is the data module that gets it, if one does. */
  const summarise = (page: SitePage, reader?: string): PageSummary =>
    withMethods(methodsOf(page, reader), {
      url: urlOf(page.path),
      file: relativePath(config.root, page.source.file),
      get title() {
        return titles.of(page.source, catalog.dataOf(page));
      },
      set title(value) {
        assign(this, 'title', value);
      },
      get data() {
        return catalog.dataOf(page);
      },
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
    return withMethods(methodsOf(page), {
      ...pageVariable(url, relativePath(config.root, page.source.file), data),
      canonical: home && home + encodePath(servedPath(page.path, config)).slice(1),
      params: page.each?.params ?? {},
      get title() {
        return outline.title(data, source);
      },
      set title(value) {
        assign(this, 'title', value);
      },
      get headings() {
        return outline.headings(data, source);
      },
      set headings(value) {
        assign(this, 'headings', value);
      },
      get breadcrumbs() {
        return (breadcrumbs ??= breadcrumbsOf(page, dependOn));
      },
    });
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
