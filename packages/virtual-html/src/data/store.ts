import {
  displayPath,
  listFiles,
  PlainPagesError,
  resolvePath,
  type Globals,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { PageSummary, ResolvedOptions } from '../options.ts';
import { extensionOf, withoutExtension } from '../site/routes.ts';
import { MODULE_EXTENSIONS, readDataFile, TEXT_EXTENSIONS } from './read.ts';
import { runDataModule } from './run-module.ts';

/** What depends on the list of pages, or on their data, depends on this key. */
export const PAGES_KEY = 'virtual-html:pages';
const NAMES_KEY = 'virtual-html:data';
const keyOf = (name: string) => `${NAMES_KEY}:${name}`;

interface Entry {
  /** A promise until a module has given its value. */
  value: unknown;
  /** The files and keys that the value was made from. */
  inputs: Set<string>;
}

/** `site-menu.json` is `siteMenu`. */
const variableName = (fileName: string) =>
  withoutExtension(fileName).replace(/[-_.\s]+(\S)/gu, (_, letter: string) => letter.toUpperCase());

const isDataFile = (name: string) =>
  [...TEXT_EXTENSIONS, ...MODULE_EXTENSIONS].includes(extensionOf(name)) &&
  !/^[._]|\.d\.m?ts$/.test(name);

/** Global data. A file is loaded when a template first reads its variable, and kept until it changes. */
export class DataStore {
  readonly dir: string;
  #options: ResolvedOptions;
  #config: ResolvedConfig;
  #filePages: () => Promise<() => PageSummary[]>;
  #files: Map<string, string[]> | undefined;
  #entries = new Map<string, Entry>();

  /** `filePages` prepares the `pages` that data functions get; calling its result reads them. */
  constructor(
    options: ResolvedOptions,
    config: ResolvedConfig,
    filePages: () => Promise<() => PageSummary[]>,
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
        [...new Set([...this.#list().keys(), ...Object.keys(data)])]
      ),
      has: (name) => Object.hasOwn(data, name) || (dependOn(keyOf(name)), this.#list().has(name)),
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
    const isAddedOrGone = !isEdit && !fileName.includes('/') && isDataFile(fileName);
    if (isAddedOrGone) {
      this.#files = undefined;
      names.push(variableName(fileName));
    }
    for (const name of names) this.#entries.delete(name);
    return [...names.map(keyOf), ...(isAddedOrGone ? [NAMES_KEY] : [])];
  }

  reset(): void {
    this.#files = undefined;
    this.#entries.clear();
  }

  #list(): Map<string, string[]> {
    if (this.#files) return this.#files;
    this.#files = new Map();
    for (const fileName of listFiles(this.dir, { enter: () => false, accept: isDataFile })) {
      const name = variableName(fileName);
      this.#files.set(name, [...(this.#files.get(name) ?? []), `${this.dir}/${fileName}`]);
    }
    return this.#files;
  }

  #read(name: string, dependOn: (fileOrKey: string) => void): unknown {
    dependOn(keyOf(name));
    const [file, twin] = this.#list().get(name) ?? [];
    if (!file) return undefined;
    dependOn(file);
    if (twin) {
      const message = `This file and ${displayPath(twin, this.#config.root)} are both the variable "${name}".`;
      throw new PlainPagesError({
        code: 'duplicate-data',
        message,
        hint: 'Rename or remove one of them.',
        at: file,
      });
    }
    const entry = this.#entries.get(name) ?? this.#load(name, file);
    const report = () => entry.inputs.forEach((input) => dependOn(input));
    if (entry.value instanceof Promise) return entry.value.finally(report);
    report();
    return entry.value;
  }

  #load(name: string, file: string): Entry {
    const entry: Entry = { value: undefined, inputs: new Set([file]) };
    entry.value = TEXT_EXTENSIONS.includes(extensionOf(file))
      ? readDataFile(file)
      : this.#run(name, file, entry);
    this.#entries.set(name, entry);
    return entry;
  }

  async #run(name: string, file: string, entry: Entry): Promise<unknown> {
    try {
      const readPages = await this.#filePages();
      const argument = {
        get pages() {
          entry.inputs.add(PAGES_KEY);
          return readPages();
        },
      };
      entry.value = await runDataModule(file, argument, this.#config, (input) =>
        entry.inputs.add(input),
      );
      return entry.value;
    } catch (error) {
      // The fault may lie in a file that the module never got to name, so the next read tries again.
      this.#entries.delete(name);
      throw error;
    }
  }
}
