import { isDeepStrictEqual } from 'node:util';
import {
  describeProblem,
  isPlainPagesError,
  isRecord,
  isTooEarly,
  paramsOf,
  PlainPagesError,
  warnOnceWith,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { hasDataFormat, isModule, readDataFile } from '../data/read.ts';
import { runDataModule } from '../data/run-module.ts';
import type { Data } from '../options.ts';

/** What depends on which `_data` files exist depends on this key. */
export const DEFAULTS_KEY = 'virtual-html:defaults';

export const isDefaultsFile = (path: string) =>
  /(?:^|\/)_data\.\w+$/.test(path) && hasDataFormat(path);

/** The values of `_data` files, each read when a page in or below its folder first needs it. */
export class FolderDefaults {
  #config: ResolvedConfig;
  #values = new Map<string, Data>();
  #running = new Map<string, Promise<void>>();
  /** The files that the modules among them import. */
  #imports = new Set<string>();

  constructor(config: ResolvedConfig) {
    this.#config = config;
  }

  /** Runs the modules among these files, since `of` cannot wait. */
  async prepare(files: Iterable<string>): Promise<void> {
    for (const file of files) {
      if (!isModule(file)) continue;
      if (!this.#running.has(file)) this.#running.set(file, this.#run(file));
      await this.#running.get(file);
    }
  }

  /** The defaults of the page at `route`. Of `files`, the later wins. */
  of(files: readonly string[], route: string): Data {
    const data: Data = Object.assign({}, ...files.map((file) => this.#read(file)));
    // A feed among the posts wants no layout, and an index among `[slug]` pages no `each`.
    if (!route.endsWith('.html')) delete data.layout;
    if ('each' in data && paramsOf(route).length === 0) delete data.each;
    return data;
  }

  /** The files whose change alters these files' values. */
  inputsOf(files: readonly string[]): string[] {
    return files.some(isModule) ? [...files, ...this.#imports] : [...files];
  }

  isAffectedBy(file: string): boolean {
    return isDefaultsFile(file) || this.#imports.has(file);
  }

  /** Runs the modules again, and tells whether one now gives something else. */
  async refresh(): Promise<boolean> {
    const files = [...this.#running.keys()];
    const values = () => files.map((file) => this.#values.get(file));
    const old = values();
    this.#running.clear();
    await Promise.all(files.map((file) => this.prepare([file])));
    return !isDeepStrictEqual(old, values());
  }

  reset(): void {
    this.#values.clear();
    this.#running.clear();
  }

  #read(file: string): Data | undefined {
    if (!this.#values.has(file) && !isModule(file)) {
      try {
        this.#keep(file, readDataFile(file));
      } catch (error) {
        this.#ignore(file, error);
      }
    }
    return this.#values.get(file);
  }

  async #run(file: string): Promise<void> {
    try {
      const dependOn = (input: string) => void this.#imports.add(input);
      this.#keep(file, await runDataModule(file, {}, this.#config, dependOn));
    } catch (error) {
      this.#ignore(file, error);
    }
  }

  #keep(file: string, value: unknown): void {
    if (value === null || isRecord(value)) return void this.#values.set(file, value ?? {});
    throw new PlainPagesError({
      code: 'bad-folder-data',
      message: 'This is not a set of named values.',
      at: file,
    });
  }

  /** A site may keep a file of this name for some other use, so a mistake in it is no error. */
  #ignore(file: string, error: unknown): void {
    if (isTooEarly(error)) this.#running.delete(file);
    if (isTooEarly(error) || !isPlainPagesError(error)) throw error;
    const { logger, root } = this.#config;
    const message = `${error.problem.message} So it gives its folder's pages no defaults.`;
    warnOnceWith(logger)(describeProblem({ ...error.problem, message }, root));
    this.#values.set(file, {});
  }
}
