import { isDeepStrictEqual } from 'node:util';
import {
  didYouMean,
  displayPath,
  fillParams,
  optionError,
  paramsOf,
  PlainPagesError,
} from '@plainpages/shared';
import type { DataStore } from '../data/store.ts';
import { OWNER, type Data, type ResolvedOptions } from '../options.ts';
import type { FolderDefaults } from './defaults.ts';
import { listItems, type Item } from './each.ts';
import { isPageOf, listPages, type PageFolder } from './folders.ts';
import { withoutRivals } from './rivals.ts';
import {
  applyFormat,
  extensionOf,
  leadsTo,
  routeOfFile,
  routeOfKey,
  withoutExtension,
} from './routes.ts';
import { loadSource, mapSources, type Source } from './sources.ts';

export interface SitePage {
  /** The output file's path. */
  path: string;
  source: Source;
  each?: Item;
}

/** Knows which pages exist. It reads a page's text only for its `each`, or when its data is asked for. */
export class Catalog {
  #options: ResolvedOptions;
  #root: string;
  #folders: PageFolder[];
  #store: DataStore;
  #defaults: FolderDefaults;
  #warn: (message: string) => void;
  #loadingMap: Promise<Source[]> | undefined;
  #map: Source[] = [];
  #found = new Map<string, SitePage | undefined>();
  #all: Promise<SitePage[]> | undefined;
  #data = new Map<Source, Data>();
  /** The data keys and files that the list of all pages was made from. */
  readonly inputs = new Set<string>();

  constructor(
    options: ResolvedOptions,
    root: string,
    folders: PageFolder[],
    store: DataStore,
    defaults: FolderDefaults,
    warn: (message: string) => void,
  ) {
    this.#options = options;
    this.#root = root;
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

  /** The pages that are files, which leaves out those of `each`. */
  async files(): Promise<SitePage[]> {
    const sources = await this.#sources(undefined);
    return withoutRivals(
      sources.filter((source) => !this.#hasEach(source)).map((source) => this.#pageOf(source)),
    );
  }

  /** The page that is a file at this path. It is for use while a page renders, and so can be synchronous. */
  fileAt(path: string): SitePage | undefined {
    if (!this.#found.has(path)) {
      const pages = this.#sourcesNear(path).map((source) => this.#pageOf(source));
      this.#found.set(
        path,
        withoutRivals(pages).find((page) => page.path === path),
      );
    }
    return this.#found.get(path);
  }

  /** The sources at or near a route, and all those of the map, as pages. It is synchronous too. */
  sourcesAround(route: string | undefined): (SitePage & { hasEach(): boolean })[] {
    return [...(route ? this.#sourcesNear(route) : []), ...this.#map].map((source) => ({
      ...this.#pageOf(source),
      hasEach: () => this.#hasEach(source),
    }));
  }

  dataOf({ source, each }: SitePage): Data {
    let data = this.#data.get(source);
    if (!data) this.#data.set(source, (data = loadSource(source).data));
    return each ? { ...data, item: each.item } : data;
  }

  reset(): void {
    this.#loadingMap = this.#all = undefined;
    this.#found.clear();
    this.#data.clear();
    this.inputs.clear();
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

  #pageOf(source: Source, each?: Item): SitePage {
    const route = each ? fillParams(source.route, each.params) : source.route;
    return { path: applyFormat(route, this.#options.format), source, each };
  }

  #hasEach(source: Source): boolean {
    const hasParams = source.route.includes('[') && paramsOf(source.route).length > 0;
    return hasParams && loadSource(source).data.each !== undefined;
  }

  async #sources(near: string | undefined): Promise<Source[]> {
    this.#map = await (this.#loadingMap ??= mapSources(this.#options, this.#root).catch(
      (error: unknown) => this.#forget(error),
    ));
    const sources = this.#sourcesNear(near);
    await this.#defaults.prepare(new Set(sources.flatMap(({ defaults }) => defaults?.files ?? [])));
    return sources;
  }

  #sourcesNear(near: string | undefined): Source[] {
    const isRelevant = near === undefined ? undefined : leadsTo(near);
    const listed = this.#folders.flatMap((folder) =>
      listPages(folder, isRelevant).map(({ path, hasData, defaults: files }): Source => {
        const route = routeOfFile(path);
        const defaults =
          files.length > 0 ? { files, read: () => this.#defaults.of(files, route) } : undefined;
        return { route, file: `${folder.dir}/${path}`, hasData, defaults };
      }),
    );
    return [...listed, ...this.#map.filter(({ route }) => isRelevant?.(route.slice(1)) ?? true)];
  }

  async #list(near: string | undefined, dependOn: (key: string) => void): Promise<SitePage[]> {
    const { indexPage, format } = this.#options;
    const indexPath =
      indexPage === undefined ? '/index.html' : applyFormat(routeOfKey(indexPage), format);
    const needsAlias =
      indexPath !== '/index.html' && (near === undefined || near === '/index.html');

    const found: SitePage[] = [];
    for (const source of await this.#sources(needsAlias && near ? indexPath : near)) {
      // A page of another type cannot be the one, so its mistakes must not be in the way.
      if (near && !needsAlias && extensionOf(near) !== extensionOf(source.route)) continue;
      if (!this.#hasEach(source)) {
        found.push(this.#pageOf(source));
        continue;
      }

      dependOn(source.file);
      const items = await listItems(source, loadSource(source), this.#store.scope(dependOn));
      for (const item of items) found.push(this.#pageOf(source, item));
    }

    const pages = new Map<string, SitePage>();
    for (const page of withoutRivals(found, (...rivals) => this.#leftOut(...rivals))) {
      const other = pages.get(page.path);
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

  #leftOut(dropped: SitePage, winner: SitePage): void {
    const [name, other] = [dropped, winner].map(({ source }) =>
      displayPath(source.file, this.#root),
    );
    this.#warn(`${name} is left out, since ${other} is the page ${winner.path} too.`);
  }

  #clash(first: SitePage, second: SitePage): PlainPagesError {
    const name = ({ source: { key, file } }: SitePage) =>
      displayPath(file, this.#root) + (key === undefined ? '' : ` (the key "${key}")`);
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
