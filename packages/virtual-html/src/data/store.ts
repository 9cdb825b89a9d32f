import { isDeepStrictEqual } from 'node:util';
import {
  displayPath,
  isTooEarly,
  resolvePath,
  warnOnceWith,
  withCode,
  type Coded,
  type Globals,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { ResolvedOptions } from '../options.ts';
import type { PageSummary } from '../site/page-info.ts';
import { fileOf, filesOf, isDataPath, listData, namesOf, type DataNode } from './files.ts';
import { readDataFolder } from './folder.ts';
import { isModule, readDataFile } from './read.ts';
import { runDataModule } from './run-module.ts';

/** What depends on the list of pages, or on their data, depends on this key. */
export const PAGES_KEY = 'virtual-html:pages';
const NAMES_KEY = 'virtual-html:data';
const keyOf = (name: string) => `${NAMES_KEY}:${name}`;

const FORMATS = 'Data is JSON, JSONC, YAML, TOML, CSV, TSV, or an ES module in JS or TS.';

interface Entry {
  /** A promise until a module has given its value. */
  value: unknown;
  /** The files and keys that the value was made from. */
  inputs: Set<string>;
  isModule?: boolean;
}

/** Global data. A file is loaded when a template first reads its variable, and kept until it changes. */
export class DataStore {
  readonly dir: string;
  #options: ResolvedOptions;
  #config: ResolvedConfig;
  #filePages: (reader: string) => Promise<() => PageSummary[]>;
  #files: ReturnType<typeof listData> | undefined;
  #entries = new Map<string, Entry>();

  /** `filePages` prepares the `pages` that data functions get; calling its result reads them. */
  constructor(
    options: ResolvedOptions,
    config: ResolvedConfig,
    filePages: (reader: string) => Promise<() => PageSummary[]>,
  ) {
    this.dir = resolvePath(config.root, options.dataDir);
    this.#options = options;
    this.#config = config;
    this.#filePages = filePages;
  }

  /** The variables as one reader sees them: `dependOn` hears of whatever it reads. */
  scope(dependOn: (fileOrKey: string) => void): Globals {
    const { data } = this.#options;
    return {
      names: () => (
        dependOn(NAMES_KEY),
        [...new Set([...this.#list().variables.keys(), ...Object.keys(data)])]
      ),
      has: (name) => Object.hasOwn(data, name) || (dependOn(keyOf(name)), this.#has(name)),
      get: (name) => (Object.hasOwn(data, name) ? data[name] : this.#read(name, dependOn)),
    };
  }

  /** Forgets what a file or key went into, and returns the keys that have changed with it. */
  invalidate(fileOrKey: string, isEdit: boolean): string[] {
    const names = [...this.#entries]
      .filter(([, { inputs }]) => inputs.has(fileOrKey))
      .map(([name]) => name);
    const fileName = fileOrKey.startsWith(`${this.dir}/`)
      ? fileOrKey.slice(this.dir.length + 1)
      : '';
    const isAddedOrGone = !isEdit && isDataPath(fileName);
    if (isAddedOrGone) {
      this.#files = undefined;
      names.push(namesOf(fileName)[0]!);
    }
    for (const name of names) this.#entries.delete(name);
    return [...names.map(keyOf), ...(isAddedOrGone ? [NAMES_KEY] : [])];
  }

  /**
   * Forgets what modules gave, since they may have read anything. Those whose keys are `inUse` run
   * again at once, and the result tells whether one of them now gives something else.
   */
  async refresh(inUse: ReadonlySet<string>): Promise<boolean> {
    const old = [...this.#entries].filter(([, { isModule }]) => isModule);
    for (const [name] of old) this.#entries.delete(name);
    const isSame = async ([name, { value }]: [string, Entry]) =>
      !inUse.has(keyOf(name)) || isDeepStrictEqual(await value, await this.#read(name, () => {}));
    return (await Promise.all(old.map((each) => isSame(each).catch(() => false)))).includes(false);
  }

  isLoading(name: string): boolean {
    return this.#entries.get(name)?.value instanceof Promise;
  }

  /** The variables that some of these keys stand for. */
  namesAmong(keys: ReadonlySet<string>): string[] {
    return [...this.#entries.keys()].filter((name) => keys.has(keyOf(name)));
  }

  reset(): void {
    this.#files = undefined;
    this.#entries.clear();
  }

  #list(): ReturnType<typeof listData> {
    if (this.#files) return this.#files;
    this.#files = listData(this.dir);
    for (const name of ['page', 'pages'])
      for (const file of this.#files.variables.get(name)?.files ?? [])
        this.#warn(
          file,
          withCode('reserved-data', `This is no variable, since "${name}" is built in. Rename it.`),
        );
    return this.#files;
  }

  #has(name: string): boolean {
    const { variables, skipped } = this.#list();
    if (variables.has(name)) return true;
    const file = skipped.get(name);
    if (file)
      this.#warn(
        file,
        withCode(
          'unread-data',
          `A template reads "${name}", but this file is not read. ${FORMATS}`,
        ),
      );
    return false;
  }

  #warn(file: string, message: Coded): void {
    warnOnceWith(this.#config.logger)(`${displayPath(file, this.#config.root)}: ${message}`);
  }

  #read(name: string, dependOn: (fileOrKey: string) => void): unknown {
    dependOn(keyOf(name));
    const node = this.#list().variables.get(name);
    if (!node) return undefined;
    // Also if it fails to load, so that mending it reloads the page.
    node.files.forEach((file) => dependOn(file));
    const entry = this.#entries.get(name) ?? this.#load(name, node);
    const report = () => entry.inputs.forEach((input) => dependOn(input));
    if (entry.value instanceof Promise) return entry.value.finally(report);
    report();
    return entry.value;
  }

  #load(name: string, node: DataNode): Entry {
    const { root } = this.#config;
    const file = fileOf(name, node, root);
    const entry: Entry = { value: undefined, inputs: new Set(filesOf(node)) };
    const run = (module: string) => this.#run(name, module, entry);
    if (!file) entry.value = readDataFolder(node, root, run);
    else entry.value = isModule(file) ? run(file) : readDataFile(file);
    if (entry.value instanceof Promise)
      entry.value = entry.value.then((value: unknown) => (entry.value = value));
    this.#entries.set(name, entry);
    return entry;
  }

  async #run(name: string, file: string, entry: Entry): Promise<unknown> {
    entry.isModule = true;
    try {
      const readPages = await this.#filePages(name);
      const argument = {
        get pages() {
          entry.inputs.add(PAGES_KEY);
          return readPages();
        },
      };
      return await runDataModule(file, argument, this.#config, (input) => entry.inputs.add(input));
    } catch (error) {
      // The fault may lie in a file that the module never got to name, so the next read tries again.
      if (this.#config.command === 'serve' || isTooEarly(error)) this.#entries.delete(name);
      throw error;
    }
  }
}
