import type { Plugin, ViteDevServer } from 'vite';
import { toViteError } from '../errors.ts';
import { buildsPages } from '../vite/inputs.ts';
import { keepLastOutput } from '../vite/last-output.ts';
import { addReloadClient, liveReloadPlugin } from '../vite/live-reload.ts';
import { moveAfter } from '../vite/plugin-order.ts';
import { declare, declareAll } from './capabilities.ts';
import { explainFailures } from './explain.ts';
import { gatePlugins } from './gate.ts';
import { removeMarks } from './marks.ts';
import { pagePathOf, renderOwnEntry } from './own-entry.ts';
import type { AfterHook, BeforeHook, Bundler } from './record.ts';
import { finishPages, runDevHooks } from './run.ts';
import { pipelineOf, type Pipeline } from './state.ts';

/**
 * Declares a before hook. virtual-html runs them on its pages. On the project's own entries, the
 * plugin of the first one runs them all, as a `pre` `transformIndexHtml` at its place in the list.
 */
export function beforeHook(name: string, hook: BeforeHook): Plugin[] {
  let pipeline: Pipeline;
  const plugin: Plugin = {
    name,
    enforce: 'pre',
    configResolved: (config) => void (pipeline = pipelineOf(config)),
    transformIndexHtml: {
      order: 'pre',
      handler(html, context) {
        if (!pipeline.isOwnEntry(pagePathOf(context)) || pipeline.before[0] !== hook)
          return undefined;
        const bundler = context.server ? undefined : (this as Bundler);
        return renderOwnEntry(html, context, bundler, pipeline);
      },
    },
    buildEnd: () => pipeline.warnings.flush(),
  };
  return [declare(plugin, { before: hook }), ...gatePlugins()];
}

/** Declares an after hook. However many there are, the plugin of the first one runs them all. */
export function afterHook(name: string, hook: AfterHook): Plugin {
  const plugin: Plugin = {
    name,
    enforce: 'post',
    configureServer(server) {
      const pipeline = pipelineOf(server.config);
      if (pipeline.host === hook) finishInDev(server, pipeline);
    },
    applyToEnvironment(environment) {
      const pipeline = pipelineOf(environment.getTopLevelConfig());
      if (pipeline.host !== hook) return false;
      if (pipeline.reloader) return liveReloadPlugin(pipeline.reloader);
      const isBuild = environment.config.command === 'build';
      if (!isBuild || !buildsPages(environment)) return false;
      return declareAll([
        finishInBuild(pipeline),
        keepLastOutput(pipeline),
        explainFailures(pipeline),
      ]);
    },
  };
  return declare(plugin, { after: hook });
}

/** Any `transformIndexHtml` hook can be followed by another plugin's, so this goes around them all. */
function finishInDev(server: ViteDevServer, pipeline: Pipeline): void {
  const { config, reloader, timer } = pipeline;
  const { transformIndexHtml } = server;
  reloader?.attach(server);
  server.transformIndexHtml = async (url, source, originalUrl) => {
    const path = pagePathOf({ path: url, server });
    let html = removeMarks(await transformIndexHtml.call(server, url, source, originalUrl));
    const page = pipeline.pageAt(path, () => source);
    try {
      if (reloader) html = addReloadClient(html, page, reloader, config);
      return await runDevHooks(pipeline.after, html, page, server, pipeline);
    } catch (error) {
      throw toViteError(error, config.root);
    } finally {
      timer.report(page.path);
    }
  };
}

/** In `generateBundle`, since asset URLs are still placeholders in the last `transformIndexHtml`. */
function finishInBuild(pipeline: Pipeline): Plugin {
  const name = 'plainpages:finish-pages';
  return {
    name,
    // Right after Vite has made its HTML, so that no other plugin finds a page that is unfinished.
    options: (options) => ({
      ...options,
      plugins: moveAfter(options.plugins as Plugin[], name, 'vite:build-html'),
    }),
    generateBundle(_, bundle) {
      return finishPages({ config: pipeline.config, bundler: this, bundle }, pipeline);
    },
  };
}
