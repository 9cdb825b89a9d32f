import { DevEnvironment, resolveConfig, type InlineConfig, type Plugin } from 'vite';
import * as vite from 'vite/module-runner';
import type { ImportedAssets } from './assets.ts';
import { definesInNode } from './defines.ts';
import { Inputs } from './inputs.ts';
import { locateImport, placesOf } from './locate.ts';
import { importPackage } from './packages.ts';
import { projectPlugins } from './project-plugins.ts';
import type { Owner } from './runner.ts';

// The modules have a Vite environment of their own, in dev and in a build. In the client's, they
// would be compiled for a browser, and their CSS and chunks could reach the output.

export type NodeEnvironment = Awaited<ReturnType<typeof startEnvironment>>;

/** One evaluation of the modules: in it, each runs once. */
export type Run = ReturnType<NodeEnvironment['startRun']>;

function configFor({ root, config, written = {} }: Owner, plugins: Plugin[]): InlineConfig {
  const { css, json, esbuild, oxc, assetsInclude } = written;
  const { conditions = [], mainFields: _, ...resolve } = written.resolve ?? {};
  const ownConditions = conditions.filter((name) => name !== 'browser' && name !== 'module');
  return {
    root,
    mode: config?.mode,
    configFile: false,
    envDir: false,
    logLevel: 'silent',
    // In a build, a URL that is not an emitted asset's names a source, for Vite to find in the page.
    base: config?.command === 'serve' ? config.base : '/',
    publicDir: config && (config.publicDir || false),
    define: definesInNode(config?.define),
    css,
    json,
    esbuild,
    oxc,
    assetsInclude,
    resolve: { ...resolve, noExternal: [] },
    build: { assetsInlineLimit: 0 },
    server: { origin: config?.server.origin, watch: null, perEnvironmentStartEndDuringDev: true },
    environments: {
      ssr: {
        // Node loads packages itself, so CommonJS and native ones work.
        resolve: {
          external: true,
          mainFields: [],
          conditions: [
            'node',
            ...(process.features.require_module ? ['module-sync'] : []),
            ...ownConditions,
          ],
        },
        dev: { preTransformRequests: false },
      },
    },
    plugins,
  };
}

export async function startEnvironment(owner: Owner, assets: ImportedAssets) {
  const inputs = new Inputs();
  const madeUp = new Map<string, string>();
  const madeUpPlugin: Plugin = {
    name: 'plainpages:modules:made-up',
    enforce: 'pre',
    resolveId: (id) => (madeUp.has(id) ? id : undefined),
    load: (id) => madeUp.get(id),
  };
  const plugins = [
    madeUpPlugin,
    ...(await projectPlugins(owner, assets)),
    inputs.plugin(owner.root),
  ];
  const config = await resolveConfig(configFor(owner, plugins), 'serve');
  Object.assign(config.env, owner.config?.env);
  const environment = new DevEnvironment('ssr', config, { hot: false });
  await environment.init();
  await environment.pluginContainer.buildStart();
  const { moduleGraph } = environment;
  const evaluator = new vite.ESModulesEvaluator();
  evaluator.runExternalModule = importPackage;

  async function fetchModule(...request: Parameters<DevEnvironment['fetchModule']>) {
    try {
      const result = await environment.fetchModule(...request);
      const module = 'id' in result && moduleGraph.getModuleById(result.id);
      if (module) inputs.note(module);
      return result;
    } catch (error) {
      const [url, importer] = request;
      inputs.noteFailure(url, importer);
      if (error instanceof Error) {
        error.message = error.message.replace(MADE_UP_IMPORTER, '');
        locateImport(error, url, (await moduleGraph.getModuleByUrl(url))?.file, importer);
      }
      throw error;
    }
  }

  // Vite's own transport would copy an error, and lose where it is.
  const transport: vite.ModuleRunnerTransport = {
    async invoke(payload) {
      const { name, data } = (payload as { data: Invocation }).data;
      if (name === 'fetchModule') return { result: await fetchModule(...data) };
      return environment.hot.handleInvoke(payload);
    },
  };

  function startRun() {
    inputs.invalidate(environment);
    const createImportMeta = vite.createNodeImportMeta;
    const options = {
      transport,
      createImportMeta,
      hmr: false,
      sourcemapInterceptor: false,
    } as const;
    const runner = new vite.ModuleRunner(options, evaluator);
    const results = new Map<string, { value: Promise<unknown>; inputs: Promise<string[]> }>();

    /** The default export of a module that is made up. */
    async function importMadeUp(id: string, code: string): Promise<unknown> {
      madeUp.set(id, code);
      return (await runner.import<{ default: unknown }>(id)).default;
    }

    /** The files and folders that a module and all its imports were made from. */
    function inputsOf(id: string): string[] {
      const modules = new Set([moduleGraph.getModuleById(id)]);
      for (const module of modules) {
        for (const imported of module?.importedModules ?? []) modules.add(imported);
        // Only running it shows what it imports by a computed name.
        for (const imported of runner.evaluatedModules.getModuleById(module?.id ?? '')?.imports ??
          [])
          modules.add(moduleGraph.getModuleById(imported));
      }
      return [...modules].flatMap((module) => (module ? inputs.of(module) : []));
    }

    function once(key: string, describe: () => { id: string; code: string }) {
      let result = results.get(key);
      if (result) return result;
      const { id, code } = describe();
      const value = importMadeUp(id, code);
      const list = () => inputsOf(id);
      results.set(key, (result = { value, inputs: value.then(list, list) }));
      return result;
    }
    return { import: importMadeUp, inputsOf, once };
  }

  return {
    startRun,
    placesOf: (error: unknown) => placesOf(error, environment, evaluator.startOffset),
    close: () => environment.close(),
  };
}

interface Invocation {
  name: string;
  data: Parameters<DevEnvironment['fetchModule']>;
}

const MADE_UP_IMPORTER = / (?:imported from|in) ["']?[^"'\n]*?\.plainpages\.[jt]s["']?/;
