import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';

export interface Imported {
  module: Record<string, unknown>;
  /** The source files that it was made from. */
  files: string[];
}

/** Loads what build scripts import, once each. Vite's module runner reads TypeScript and aliases. */
export class Imports {
  #loaded = new Map<string, Promise<Imported>>();
  #keysByFile = new Map<string, Set<string>>();

  constructor(readonly config: InlineConfig) {}

  load(specifier: string, from: string): Promise<Imported> {
    const folder = posix.dirname(from);
    const key = specifier.startsWith('.')
      ? posix.join(folder, specifier)
      : `${folder}\0${specifier}`;
    let loading = this.#loaded.get(key);
    if (loading) return loading;
    loading = importFrom(specifier, folder, this.config);
    this.#loaded.set(key, loading);
    loading.then(
      ({ files }) => {
        for (const file of files)
          this.#keysByFile.set(file, (this.#keysByFile.get(file) ?? new Set<string>()).add(key));
      },
      () => this.#loaded.delete(key),
    );
    return loading;
  }

  forget(file: string): void {
    for (const key of this.#keysByFile.get(file) ?? []) this.#loaded.delete(key);
  }
}

async function importFrom(
  specifier: string,
  folder: string,
  config: InlineConfig,
): Promise<Imported> {
  if (isBuiltin(specifier)) return { module: await import(specifier), files: [] };
  // A made-up module beside the template, so that the specifier resolves as it would from there.
  const entry = `${folder}/build-script.plainpages.js`;
  const plugin: Plugin = {
    name: 'plainpages:html-components:build-script',
    enforce: 'pre',
    resolveId: (id) => (id.endsWith(posix.basename(entry)) ? entry : undefined),
    load: (id) =>
      id === entry ? `export * as module from ${JSON.stringify(specifier)};` : undefined,
  };
  const { runnerImport } = await import('vite');
  const { module, dependencies } = await runnerImport<Pick<Imported, 'module'>>(entry, {
    ...config,
    logLevel: 'silent',
    plugins: [plugin],
  });
  return { module: module.module, files: dependencies };
}
