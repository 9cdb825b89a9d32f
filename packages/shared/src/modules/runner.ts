import { createHash } from 'node:crypto';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { ResolvedConfig, UserConfig } from 'vite';
import { isPlainPagesError, PlainPagesError, type Place } from '../errors.ts';
import type { Bundler } from '../pipeline/record.ts';
import { ImportedAssets } from './assets.ts';
import { definedGlobal } from './defines.ts';
import { startEnvironment, type NodeEnvironment, type Run } from './environment.ts';

export type Module = Record<string, unknown>;

/** Hears of each file that a module was made from. A path that ends in `/` is a folder's listing. */
type DependOn = (path: string) => void;

/** The Vite project whose modules these are. `renderHtml` has only a root. */
export interface Owner {
  root: string;
  config?: ResolvedConfig | undefined;
  /** The config as it was written, and as plugins have added to it. */
  written?: UserConfig | undefined;
  /** While a build runs. */
  bundler?: Bundler | undefined;
}

/** What has run the author's code depends on this key, since that code may have read anything. */
export const CODE_KEY = 'modules:code';

/** Whether a module was needed before the bundler, which takes its assets, had started. */
export const isTooEarly = (error: unknown): boolean =>
  isPlainPagesError(error) && error.code === 'module-too-early';

/** Runs data modules and what build scripts import. It starts nothing until one is asked for. */
export class ModuleRunner {
  readonly assets: ImportedAssets;
  #environment: Promise<NodeEnvironment> | undefined;
  #run: Promise<Run> | undefined;
  #requests = new WeakSet<object>();

  constructor(readonly owner: Owner) {
    this.assets = new ImportedAssets(owner);
  }

  /** What `import(specifier)` would give in the file `from`. */
  async import(specifier: string, from: string, dependOn: DependOn): Promise<Module> {
    if (isBuiltin(specifier)) return import(specifier);
    const code = `export * as default from ${JSON.stringify(specifier)};`;
    const key = specifier.startsWith('.') ? posix.join(from, '..', specifier) : undefined;
    return (await this.#evaluate(code, from, dependOn, key)) as Module;
  }

  /** The value that an expression such as `import.meta.env` would have in the file `from`. */
  evaluate(expression: string, from: string, dependOn: DependOn): Promise<unknown> {
    return this.#evaluate(`export default ${expression};`, from, dependOn);
  }

  /** One of Node's globals, as `define` changes it. It is a promise only if it does. */
  global(name: string): unknown {
    const { root, config } = this.owner;
    return definedGlobal(name, config?.define, (key) => this.evaluate(key, `${root}/_`, () => {}));
  }

  /** Imports a file and uses it. `dependOn` also hears of what it imports while in use. */
  async use<T>(file: string, dependOn: DependOn, task: (module: Module) => T): Promise<Awaited<T>> {
    dependOn(CODE_KEY);
    const run = await this.#current();
    const code = `export * as default from ${JSON.stringify(`./${posix.basename(file)}`)};`;
    const id = madeUpId(code, file);
    try {
      return await task((await run.import(id, code)) as Module);
    } finally {
      run.inputsOf(id).forEach((input) => dependOn(input));
    }
  }

  /** The places in the project's modules through which an error came, innermost first. */
  async placesOf(error: unknown): Promise<Place[]> {
    return (await this.#environment?.catch(() => undefined))?.placesOf(error) ?? [];
  }

  /** From now on each module runs anew. A `request` has that effect once. */
  renew(request?: object): void {
    if (request && this.#requests.has(request)) return;
    if (request) this.#requests.add(request);
    this.#run = undefined;
  }

  async close(): Promise<void> {
    const environment = this.#environment;
    this.#environment = this.#run = undefined;
    await (await environment?.catch(() => undefined))?.close();
  }

  async #evaluate(code: string, from: string, dependOn: DependOn, key?: string): Promise<unknown> {
    const run = await this.#current();
    const { value, inputs } = run.once(key ?? `${posix.dirname(from)}\0${code}`, () => ({
      id: madeUpId(code, from),
      code,
    }));
    for (const input of await inputs) dependOn(input);
    return value;
  }

  #current(): Promise<Run> {
    const { config, bundler } = this.owner;
    if (config?.command === 'build' && !bundler) {
      const message = 'A module cannot run before the build has started.';
      throw new PlainPagesError({ code: 'module-too-early', message });
    }
    this.assets.areInUse = true;
    this.#environment ??= startEnvironment(this.owner, this.assets);
    return (this.#run ??= this.#environment.then((environment) => environment.startRun()));
  }
}

/** A module that is made up lies beside a file, so that its imports resolve as they would there. */
function madeUpId(code: string, beside: string): string {
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 16);
  // The `paths` of a tsconfig hold for JavaScript only with `allowJs`.
  return posix.join(beside, `../${hash}.plainpages.${/ from "[^./]/.test(code) ? 'ts' : 'js'}`);
}
