import { isDeepStrictEqual } from 'node:util';
import {
  didYouMean,
  displayPath,
  optionError,
  paramsOf,
  pipelineOf,
  PlainPagesError,
  withCode,
  type Coded,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { DataStore } from '../data/store.ts';
import { OWNER, type Data, type ResolvedOptions } from '../options.ts';
import type { FolderDefaults } from './defaults.ts';
import { listItems, routeOfItem, type Item } from './each.ts';
import { isPageOf, listPages, type PageFolder } from './folders.ts';
import { MovedPages, readPublished } from './moved.ts';
import { pageUrl } from './page-url.ts';
import { isPaginated, mayBeBatch, routeOfBatch } from './pagination.ts';
import { publish } from './publishing.ts';
import { withoutRivals } from './rivals.ts';
import { applyFormat, extensionOf, leadsTo, routeOfKey, withoutExtension } from './routes.ts';
import { loadSource, mapSources, type Source } from './sources.ts';

export interface SitePage {
  /** The output file's path. */
  path: string;
  source: Source;
  each?: Item;
  /** For an alias: the path of the page that it leads to. */
  redirectsTo?: string | undefined;
}

/** Knows which pages exist. It reads a page's text only for its `each`, or when its data is asked for. */
export class Catalog {
  #options: ResolvedOptions;
  #config: ResolvedConfig;
  #folders: PageFolder[];
  #store: DataStore;
  #defaults: FolderDefaults;
  #keepsDrafts: boolean;
  #warn: (message: Coded) => void;
  #loadingMap: Promise<Source[]> | undefined;
  #map: Source[] = [];
  #found = new Map<string, SitePage | undefined>();
  #all: Promise<SitePage[]> | undefined;
  #files: Promise<() => SitePage[]> | undefined;
  #data = new Map<Source, Data>();
  /** The data keys and files that the list of all pages was made from. */
  readonly inputs = new Set<string>();
  readonly moved: MovedPages;

  constructor(
    options: ResolvedOptions,
    config: ResolvedConfig,
    folders: PageFolder[],
    store: DataStore,
    defaults: FolderDefaults,
    warn: (message: Coded) => void,
  ) {
    this.#options = options;
    this.#config = config;
    this.#keepsDrafts = config.command === 'serve';
    this.moved = new MovedPages(() => this.#sourcesNear(undefined), this.#keepsDrafts);
    this.#folders = folders;
    this.#store = store;
    this.#defaults = defaults;
    this.#warn = warn;
  }

  all(): Promise<SitePage[]> {
    this.#all ??= this.#list(undefined, (key) => void this.inputs.add(key)).catch(
      (error: unknown) => this.#forget(error),
    );
    return this.#all;
  }

  /** The pages at or near a path, found afresh without listing the site. */
  near(path: string, dependOn: (key: string) => void = () => {}): Promise<SitePage[]> {
    return this.#list(path, dependOn);
  }

  /** Prepares the pages that are files, which leaves out those of `each`. Its result lists them. */
  files(): Promise<() => SitePage[]> {
    // Kept, since in dev a data module runs for each request.
    return (this.#files ??= this.#prepareFiles().catch((error: unknown) => this.#forget(error)));
  }

  async #prepareFiles(): Promise<() => SitePage[]> {
    const sources = await this.#sources(undefined);
    let pages: SitePage[] | undefined;
    // In dev, a large folder is watched only from when its pages are read.
    const listed = () =>
      this.#config.command === 'serve' ? this.#sourcesNear(undefined) : sources;
    return () =>
      (pages ??= withoutRivals(
        this.#publishAll(listed())
          .filter((source) => !source.aliasOf && this.#eachOf(source) === undefined)
          .map((source) => this.#pageOf(source)),
      ));
  }

  /** The pages as far as they are known without running a module: `[params]` are not filled in. */
  async unfilled(): Promise<SitePage[]> {
    await this.#loadMap();
    return this.#sourcesNear(undefined).map((source) => this.#pageOf(source));
  }

  /**
   * The page that is a file at this path, or the first page of a list, though without its `item`.
   * It is for use while a page renders, and so can be synchronous.
   */
  fileAt(path: string): SitePage | undefined {
    if (!this.#found.has(path)) {
      const isThere = (source: Source) => {
        const { route, aliasOf } = source;
        const isAt = (own: string) => this.#pathOf(own, source) === path;
        if (aliasOf || isAt(route)) return !aliasOf;
        return (
          route.includes('[') && isAt(routeOfBatch(route, 1)) && isPaginated(this.#eachOf(source))
        );
      };
      const among = (sources: Source[]) =>
        withoutRivals(sources.filter(isThere).map((source) => ({ path, source })))[0];
      const page = among(this.#publishNear(this.#sourcesNear(path))) ?? among(this.#movedTo(path));
      // Once its data is known, an edit that moves the page is noticed.
      if (page && this.#options.publishing) this.dataOf(page);
      this.#found.set(path, page);
    }
    return this.#found.get(path);
  }

  /**
   * The sources at or near a route, and all those of the map, as pages. It is synchronous too.
   * A list that is split into pages counts as its first one.
   */
  sourcesAround(route: string | undefined): (SitePage & { hasEach: boolean })[] {
    return this.#publishNear([...(route ? this.#sourcesNear(route) : []), ...this.#map]).flatMap(
      (source) => {
        const each = this.#eachOf(source);
        const page = { ...this.#pageOf(source), hasEach: each !== undefined };
        if (!isPaginated(each)) return page;
        const first = this.#pageOf(source, { item: undefined, params: {}, batch: 1 });
        const isLater =
          route && mayBeBatch(source.route, route, (own) => this.#pathOf(own, source));
        return [{ ...first, hasEach: false }, ...(isLater ? [{ ...page, path: route }] : [])];
      },
    );
  }

  /** What `permalink` and `aliases` have put at or near a path. */
  movedTo(path: string): SitePage[] {
    return this.#movedTo(path).map((source) => this.#pageOf(source));
  }

  dataOf({ source, each }: Pick<SitePage, 'source' | 'each'>): Data {
    let data = this.#data.get(source);
    if (!data) this.#data.set(source, (data = loadSource(source).data));
    return each ? { ...data, item: each.item } : data;
  }

  reset(): void {
    this.#loadingMap = this.#all = this.#files = undefined;
    this.#found.clear();
    this.#data.clear();
    this.inputs.clear();
    this.moved.reset();
  }

  /** Whether a change to a file alters the list of pages, or data of theirs that has been read. */
  isAffectedBy(file: string, isEdit: boolean): boolean {
    if (
      !isEdit &&
      (typeof this.#options.pages === 'function' ||
        this.#folders.some((folder) => isPageOf(folder, file)))
    ) {
      return true;
    }
    if (this.moved.isAffectedBy(file)) return true;
    const stem = withoutExtension(file);
    return [...this.#data].some(
      ([source, data]) => withoutExtension(source.file) === stem && !stillHas(source, data),
    );
  }

  /** A failure is not remembered: the file that mends it may be one that was never read. */
  #forget(error: unknown): never {
    this.reset();
    throw error;
  }

  #pathOf(route: string, { isExact }: Source): string {
    const isErrorPage =
      route.endsWith('/404.html') && pipelineOf(this.#config).habits.findsNearest404;
    return isExact || isErrorPage ? route : applyFormat(route, this.#options.format);
  }

  #pageOf(source: Source, each?: Item): SitePage {
    const path = this.#pathOf(each ? routeOfItem(source.route, each) : source.route, source);
    const redirectsTo = source.aliasOf && this.#pageOf(source.aliasOf, each).path;
    return { path, source, each, redirectsTo };
  }

  /** The value of a source's `each`, if its route has a place for items. */
  #eachOf(source: Source): unknown {
    const hasParams = source.route.includes('[') && paramsOf(source.route).length > 0;
    return hasParams ? loadSource(source).data.each : undefined;
  }

  #publishAll(sources: Source[]): Source[] {
    if (!this.#options.publishing) return sources;
    return sources.flatMap((source) => {
      try {
        return publish(source, this.dataOf({ source }), this.#keepsDrafts);
      } catch {
        // Rendering the page says what is wrong with it, and mending it may move it.
        this.inputs.add(source.file);
        return source;
      }
    });
  }

  #publishNear(sources: Source[]): Source[] {
    if (!this.#options.publishing) return sources;
    return sources.flatMap((source) => readPublished(source, this.#keepsDrafts));
  }

  #movedTo(path: string): Source[] {
    if (!this.#options.publishing) return [];
    const isRelevant = leadsTo(path);
    return this.moved.like(path).filter(({ route }) => isRelevant(route.slice(1)));
  }

  async #loadMap(): Promise<void> {
    this.#map = await (this.#loadingMap ??= mapSources(this.#options, this.#config.root).catch(
      (error: unknown) => this.#forget(error),
    ));
  }

  async #sources(near: string | undefined): Promise<Source[]> {
    await this.#loadMap();
    const sources = this.#sourcesNear(near);
    await this.#defaults.prepare(new Set(sources.flatMap(({ defaults }) => defaults?.files ?? [])));
    return sources;
  }

  #sourcesNear(near: string | undefined): Source[] {
    const indexNames = this.#folders[0]?.indexNames;
    const isRelevant = near === undefined ? undefined : leadsTo(near, indexNames);
    const warnAbout =
      ({ dir }: PageFolder) =>
      (message: Coded) =>
        this.#warn(`${displayPath(dir, this.#config.root)}/${message}`);
    const listed = this.#folders.flatMap((folder) =>
      listPages(folder, isRelevant, isRelevant ? undefined : warnAbout(folder)).map(
        ({ path, route, hasData, defaults: files }): Source => {
          const defaults =
            files.length > 0 ? { files, read: () => this.#defaults.of(files, route) } : undefined;
          return { route, file: `${folder.dir}/${path}`, hasData, defaults };
        },
      ),
    );
    return [...listed, ...this.#map.filter(({ route }) => isRelevant?.(route.slice(1)) ?? true)];
  }

  async #list(near: string | undefined, dependOn: (key: string) => void): Promise<SitePage[]> {
    const { indexPage, format } = this.#options;
    const indexPath =
      indexPage === undefined ? '/index.html' : applyFormat(routeOfKey(indexPage), format);
    const needsAlias =
      indexPath !== '/index.html' && (near === undefined || near === '/index.html');

    const wanted = needsAlias && near ? indexPath : near;
    const found: SitePage[] = [];
    const add = async (sources: Source[]) => {
      for (const source of sources) {
        // A page of another type cannot be the one, so its mistakes must not be in the way.
        if (near && !needsAlias && extensionOf(near) !== extensionOf(source.route)) continue;
        const each = this.#eachOf(source);
        if (each === undefined) found.push(this.#pageOf(source));
        else
          for (const page of await this.#pagesOfEach(source, each, wanted, dependOn))
            found.push(page);
      }
    };
    const sources = await this.#sources(wanted);
    await add(wanted === undefined ? this.#publishAll(sources) : this.#publishNear(sources));
    if (wanted !== undefined && !found.some(({ path }) => path === wanted)) {
      const seen = new Set(sources.map(({ file }) => file));
      await add(this.#movedTo(wanted).filter(({ file }) => !seen.has(file)));
    }

    const pages = new Map<string, SitePage>();
    for (const page of withoutRivals(found, (...rivals) => this.#leftOut(...rivals))) {
      const other = pages.get(page.path);
      // `format` can make an alias such as `/about` the page's own path, or that of its other alias.
      if (page.redirectsTo && [page.path, other?.redirectsTo].includes(page.redirectsTo)) continue;
      if (other) throw this.#clash(other, page);
      pages.set(page.path, page);
    }

    if (needsAlias) {
      const index = pages.get(indexPath) ?? pages.get(indexPath.replace(/\.html$/, '/index.html'));
      const keys = [...pages.keys()].map((path) => withoutExtension(path).slice(1));
      if (!index)
        throw optionError(
          OWNER,
          'indexPage',
          `is "${indexPage}", but no page has that key`,
          didYouMean(indexPage!, keys),
        );
      pages.set('/index.html', { ...index, path: '/index.html' });
    }
    return [...pages.values()];
  }

  async #pagesOfEach(
    source: Source,
    each: unknown,
    near: string | undefined,
    dependOn: (key: string) => void,
  ): Promise<SitePage[]> {
    const pathOf = (route: string) => this.#pathOf(route, source);
    // A list on the home page is near every page, and those should not wait for it.
    if (near && isPaginated(each) && !mayBeBatch(source.route, near, pathOf)) return [];
    dependOn(source.file);
    const urlOf = (route: string) => pageUrl(pathOf(route), this.#config);
    const items = await listItems(source, loadSource(source), this.#store.scope(dependOn), urlOf);
    return items.map((item) => this.#pageOf(source, item));
  }

  #leftOut(dropped: SitePage, winner: SitePage): void {
    const [name, other] = [dropped, winner].map(({ source }) =>
      displayPath(source.file, this.#config.root),
    );
    this.#warn(
      withCode(
        'page-left-out',
        `${name} is left out, since ${other} is the page ${winner.path} too.`,
      ),
    );
  }

  #clash(first: SitePage, second: SitePage): PlainPagesError {
    const name = ({ source: { key, file, movedFrom, aliasOf } }: SitePage) =>
      (aliasOf ? 'an alias of ' : movedFrom ? 'the permalink of ' : '') +
      displayPath(file, this.#config.root) +
      (key === undefined ? '' : ` (the key "${key}")`);
    return new PlainPagesError({
      code: 'duplicate-page',
      message: `${name(first)} and ${name(second)} are both the page ${first.path}.`,
      hint: 'Rename or remove one of them.',
    });
  }
}

function stillHas(source: Source, data: Data): boolean {
  try {
    return isDeepStrictEqual(loadSource({ ...source, hasData: true }).data, data);
  } catch {
    // The next render of whatever needs this data reports the error.
    return false;
  }
}
