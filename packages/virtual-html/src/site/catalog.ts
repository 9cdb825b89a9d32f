import { isDeepStrictEqual } from 'node:util';
import { paramsOf, pipelineOf, type Coded } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { DataStore } from '../data/store.ts';
import type { Data, ResolvedOptions } from '../options.ts';
import { addHomePage, byPath } from './by-path.ts';
import type { FolderDefaults } from './defaults.ts';
import { listItems, routeOfItem, type Item } from './each.ts';
import type { PageFolder } from './folders.ts';
import { MovedPages, readPublished } from './moved.ts';
import { pageUrl } from './page-url.ts';
import { isPaginated, mayBeBatch, routeOfBatch } from './pagination.ts';
import { publish, PUBLISHING_KEYS } from './publishing.ts';
import { givesWay, whyLeftOut, withoutRivals } from './rivals.ts';
import { applyFormat, extensionOf, leadsTo, routeOfKey, withoutExtension } from './routes.ts';
import { SourceList } from './source-list.ts';
import { loadSource, type Source } from './sources.ts';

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
  #sources: SourceList;
  #store: DataStore;
  #keepsDrafts: boolean;
  #warn: (message: Coded) => void;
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
    this.moved = new MovedPages(() => this.#sources.list(), this.#keepsDrafts);
    const fail = (error: unknown) => this.#forget(error);
    const keeps = (source: Source) => {
      const reason = givesWay({ source }) && whyLeftOut(this.#pageOf(source), config);
      if (reason) warn(reason);
      return !reason;
    };
    this.#sources = new SourceList(options, config.root, folders, defaults, warn, fail, keeps);
    this.#store = store;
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
    const sources = await this.#sources.load();
    let pages: SitePage[] | undefined;
    // In dev, a large folder is watched only from when its pages are read.
    const listed = () => (this.#config.command === 'serve' ? this.#sources.list() : sources);
    return () =>
      (pages ??= withoutRivals(
        this.#publishAll(listed())
          .filter((source) => !source.aliasOf && this.#eachOf(source) === undefined)
          .map((source) => this.#pageOf(source)),
      ));
  }

  /** The pages as far as they are known without running a module: `[params]` are not filled in. */
  async unfilled(): Promise<SitePage[]> {
    await this.#sources.loadMap();
    return this.#sources.list().map((source) => this.#pageOf(source));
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
      const page = among(this.#publishNear(this.#sources.list(path))) ?? among(this.#movedTo(path));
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
    return this.#publishNear([
      ...(route ? this.#sources.list(route) : []),
      ...this.#sources.map,
    ]).flatMap((source) => {
      const each = this.#eachOf(source);
      const page = { ...this.#pageOf(source), hasEach: each !== undefined };
      if (!isPaginated(each)) return page;
      const first = this.#pageOf(source, { item: undefined, params: {}, batch: 1 });
      const isLater = route && mayBeBatch(source.route, route, (own) => this.#pathOf(own, source));
      return [{ ...first, hasEach: false }, ...(isLater ? [{ ...page, path: route }] : [])];
    });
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
    this.#sources.reset();
    this.#all = this.#files = undefined;
    this.#found.clear();
    this.#data.clear();
    this.inputs.clear();
    this.moved.reset();
  }

  /** Hears of a change to a file, and tells what it alters: the list of pages, or only data, which it reads anew. */
  update(file: string, isEdit: boolean): 'list' | 'data' | undefined {
    if ((!isEdit && this.#sources.mayHold(file)) || this.moved.isAffectedBy(file)) return 'list';
    const stem = withoutExtension(file);
    let altered: 'data' | undefined;
    for (const [source, old] of this.#data) {
      if (withoutExtension(source.file) !== stem) continue;
      const data = readAgain(source);
      if (isDeepStrictEqual(data, old)) continue;
      if (!isEdit || !data || PLACING_KEYS.some((key) => !isDeepStrictEqual(data[key], old[key])))
        return 'list';
      this.#data.set(source, data);
      altered = 'data';
    }
    return altered;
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
    const sources = await this.#sources.load(wanted);
    await add(wanted === undefined ? this.#publishAll(sources) : this.#publishNear(sources));
    if (wanted !== undefined && !found.some(({ path }) => path === wanted)) {
      const seen = new Set(sources.map(({ file }) => file));
      await add(this.#movedTo(wanted).filter(({ file }) => !seen.has(file)));
    }

    const pages = byPath(found, this.#config.root, this.#warn);
    if (needsAlias) addHomePage(pages, indexPage!, indexPath);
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
}

/** The data that decides which pages a source gives, and where. */
const PLACING_KEYS = ['each', ...PUBLISHING_KEYS];

function readAgain(source: Source): Data | undefined {
  try {
    return loadSource({ ...source, hasData: true }).data;
  } catch {
    // The next render of whatever needs this data reports the error.
    return undefined;
  }
}
