import { publish } from './publishing.ts';
import { extensionOf, withoutExtension } from './routes.ts';
import { loadSource, type Source } from './sources.ts';

/** A page that cannot be read stays where its file is, and says why when it is rendered. */
export function readPublished(source: Source, keepsDrafts: boolean): Source[] {
  try {
    return publish(source, loadSource(source).data, keepsDrafts);
  } catch {
    return [source];
  }
}

const routesOf = (sources: readonly Source[]) => sources.map(({ route }) => route).join('\n');

/**
 * Finds the pages that `permalink` and `aliases` put away from their files. That takes the front
 * matter of every page, so it is asked only for a URL that no file answers.
 */
export class MovedPages {
  #list: () => Source[];
  #keepsDrafts: boolean;
  #sources: Source[] | undefined;
  #published = new Map<Source, Source[]>();
  #moved = new Map<string, Source[]>();
  /** Hears that the answer now depends on files that no page has asked for. */
  onScan = () => {};

  constructor(list: () => Source[], keepsDrafts: boolean) {
    this.#list = list;
    this.#keepsDrafts = keepsDrafts;
  }

  /** Those of the same type as `path`. */
  like(path: string): Source[] {
    const extension = extensionOf(path);
    let moved = this.#moved.get(extension);
    if (moved) return moved;
    // Any page can have an alias, which is HTML.
    const candidates = (this.#sources ??= this.#list()).filter(
      ({ route }) => extension === '.html' || extensionOf(route) === extension,
    );
    if (candidates.length === 0) return [];
    this.onScan();
    moved = candidates.flatMap((source) => {
      const published = readPublished(source, this.#keepsDrafts);
      this.#published.set(source, published);
      return published.filter(({ movedFrom }) => movedFrom);
    });
    this.#moved.set(extension, moved);
    return moved;
  }

  isAffectedBy(file: string): boolean {
    const stem = withoutExtension(file);
    return [...this.#published].some(
      ([source, known]) =>
        withoutExtension(source.file) === stem &&
        routesOf(known) !==
          routesOf(readPublished({ ...source, hasData: true }, this.#keepsDrafts)),
    );
  }

  reset(): void {
    this.#sources = undefined;
    this.#published.clear();
    this.#moved.clear();
  }
}
