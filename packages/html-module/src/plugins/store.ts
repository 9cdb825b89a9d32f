import {
  describeProblem,
  pipelineOf,
  readText,
  toViteError,
  warnOnceWith,
  type Bundler,
  type Problem,
} from '@plainpages/shared';
import { compile, type HtmlModule } from '../compile.ts';
import { writeDeclarations } from '../declarations.ts';
import type { ResolvedOptions } from '../options.ts';
import { resolveAsset, resolveSourceUrl } from './resolve.ts';

export type Store = ReturnType<typeof createStore>;

/** What the plugins know together. A file is compiled once, for its importers and all its parts. */
export function createStore(options: ResolvedOptions) {
  let compiled = new WeakMap<object, Map<string, Promise<HtmlModule>>>();
  let failed = false;
  return {
    /** The files that some module imports. The dev server hands out no others. */
    imported: new Set<string>(),

    /** From an importer's id to the files that its computed imports would take in. */
    patterns: new Map<string, RegExp[]>(),

    get(bundler: Bundler, file: string): Promise<HtmlModule> {
      const modules = compiled.get(bundler.environment) ?? new Map<string, Promise<HtmlModule>>();
      compiled.set(bundler.environment, modules);
      if (!modules.has(file)) modules.set(file, compileFile(bundler, file, options));
      return modules.get(file)!;
    },

    /** Any file may be a component or an asset that a module uses, or has been missing. */
    clear: () => void (compiled = new WeakMap()),

    /** Notes that an error is on its way to the screen, and returns it as Vite should show it. */
    fail(error: unknown, root: string): unknown {
      failed = true;
      return toViteError(error, root);
    },

    /** Whether there was an error since the last call. */
    takeFailure(): boolean {
      const result = failed;
      failed = false;
      return result;
    },
  };
}

async function compileFile(bundler: Bundler, file: string, { exportIds, dts }: ResolvedOptions) {
  const config = bundler.environment.getTopLevelConfig();
  const [templates] = pipelineOf(config).templates;
  const warn = (problem: Problem) =>
    warnOnceWith(config.logger)(describeProblem(problem, config.root));
  const module = await compile(readText(file), file, {
    exportIds,
    warn,
    expand: async (html) => templates?.expandModule(html, file) ?? { html, imports: [], files: [] },
    resolveScript: (url) => resolveSourceUrl(bundler, url, file),
    resolveAsset: (url) => resolveAsset(bundler, url, file),
  });
  if (dts && !file.includes('/node_modules/')) writeDeclarations(module, warn);
  return module;
}
