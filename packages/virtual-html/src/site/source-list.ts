import { displayPath, type Coded } from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import type { FolderDefaults } from './defaults.ts';
import { isPageOf, listPages, type PageFolder } from './folders.ts';
import { leadsTo } from './routes.ts';
import { mapSources, type Source } from './sources.ts';

/** Finds the sources of pages, in the folders and in the `pages` map. It reads none of them. */
export class SourceList {
  /** Those of the map, once `loadMap` has run. */
  map: Source[] = [];
  #loadingMap: Promise<Source[]> | undefined;

  constructor(
    readonly options: ResolvedOptions,
    readonly root: string,
    readonly folders: PageFolder[],
    readonly defaults: FolderDefaults,
    readonly warn: (message: Coded) => void,
    /** Hears that the map has failed, and throws. */
    readonly fail: (error: unknown) => never,
    /** Whether a file of a folder is to be a page after all. */
    readonly keeps: (source: Source) => boolean,
  ) {}

  async loadMap(): Promise<void> {
    this.map = await (this.#loadingMap ??= mapSources(this.options, this.root).catch(this.fail));
  }

  /** As `list`, once the map is loaded and the modules among their `_data` files have run. */
  async load(near?: string): Promise<Source[]> {
    await this.loadMap();
    const sources = this.list(near);
    await this.defaults.prepare(new Set(sources.flatMap(({ defaults }) => defaults?.files ?? [])));
    return sources;
  }

  /** All sources, or those that could bear on the path `near`. */
  list(near?: string): Source[] {
    const indexNames = this.folders[0]?.indexNames;
    const isRelevant = near === undefined ? undefined : leadsTo(near, indexNames);
    const warnAbout =
      ({ dir }: PageFolder) =>
      (message: Coded) =>
        this.warn(`${displayPath(dir, this.root)}/${message}`);
    const listed = this.folders.flatMap((folder) =>
      listPages(folder, isRelevant, isRelevant ? undefined : warnAbout(folder)).map(
        ({ path, route, hasData, defaults: files }): Source => {
          const defaults =
            files.length > 0 ? { files, read: () => this.defaults.of(files, route) } : undefined;
          return { route, file: `${folder.dir}/${path}`, hasData, defaults };
        },
      ),
    );
    return [
      ...listed.filter(this.keeps),
      ...this.map.filter(({ route }) => isRelevant?.(route.slice(1)) ?? true),
    ];
  }

  reset(): void {
    this.#loadingMap = undefined;
  }

  /** Whether the list may change when this file comes or goes. */
  mayHold(file: string): boolean {
    return (
      typeof this.options.pages === 'function' ||
      this.folders.some((folder) => isPageOf(folder, file))
    );
  }
}
