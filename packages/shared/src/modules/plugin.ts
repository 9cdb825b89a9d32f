import type { Plugin, ResolvedConfig, UserConfig } from 'vite';
import { declare } from '../pipeline/capabilities.ts';
import { ASSET_MARK, FINAL } from '../pipeline/marks.ts';
import { pipelineOf } from '../pipeline/state.ts';
import { buildsPages } from '../vite/inputs.ts';
import { asksForPage } from '../vite/requests.ts';
import { ModuleRunner } from './runner.ts';

/** For a plugin that runs modules: keeps the runner in step with Vite. Any number may include it. */
export function modulesPlugin(): Plugin {
  let written: UserConfig;
  let modules: ModuleRunner;

  async function endBuild(name: string): Promise<void> {
    const { owner } = modules;
    if (owner.bundler && owner.bundler.environment.name !== name) return;
    owner.bundler = undefined;
    await modules.close();
  }

  // Rollup would keep an HTML module from the last build, without the assets that its scripts import.
  const forRollup = {
    shouldTransformCachedModule: ({ id }: { id: string }) =>
      (modules.assets.areInUse && id.includes('.html')) || null,
  };

  return declare({
    name: 'plainpages:modules',
    enforce: 'pre',
    config: { order: 'post', handler: (config) => void (written = config) },
    configResolved(config) {
      modules = modulesOf(config);
      modules.owner.written = written;
    },
    // Nobody can know what a module has read, so it runs again for each page that is asked for.
    configureServer({ middlewares }) {
      middlewares.use((request, _, next) => {
        if (asksForPage(request)) modules.renew(request);
        next();
      });
    },
    watchChange: () => modules.renew(),
    buildStart: {
      order: 'pre',
      async handler() {
        if (this.environment.mode !== 'build') return;
        if (modules.owner.bundler && !buildsPages(this.environment)) return;
        await modules.close();
        modules.owner.bundler = this;
      },
    },
    // A watching build that has failed is not always closed.
    options: {
      order: 'pre',
      handler() {
        return this.environment?.mode === 'build' ? endBuild(this.environment.name) : undefined;
      },
    },
    closeBundle() {
      return endBuild(this.environment.name);
    },
    transform: {
      order: 'post',
      filter: { code: new RegExp(`${FINAL}|${ASSET_MARK}`) },
      handler: (code) => ({ code: modules.assets.fillScript(code), map: null }),
    },
    ...forRollup,
  });
}

/** The one runner of a project's build-time modules. */
export const modulesOf = (config: ResolvedConfig): ModuleRunner =>
  (pipelineOf(config).modules ??= new ModuleRunner({ root: config.root, config }));
