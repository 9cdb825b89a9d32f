import { basename } from 'node:path';
import { buildsPages, isFolder, resolvePath, toViteError } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { deferBuiltUrls, type DeferredUrls } from '../shared-build/built-urls.ts';
import { explainFailure } from '../shared-build/explain.ts';
import { finishBuild } from '../output/finish.ts';
import { listOtherPlugins, readsBundle, seesPages } from '../shared-build/other-plugins.ts';
import { planBuild, type Plan } from '../shared-build/plan.ts';
import { countPages, hidePageLines } from '../output/report.ts';
import { keepOwnInputs, selectPages } from '../site/select.ts';
import { textOf } from '../output/text-store.ts';
import { writeFiles, type OutputFile } from '../output/write.ts';
import type { SitePage } from '../site/catalog.ts';
import type { Project } from '../project.ts';

/** Past this many pages, Vite's line for each file is left out, and we write them ourselves. */
const MANY_PAGES = 100;
/** Past this many, one entry for each page is slow enough to mention. */
const SLOW_UNSHARED = 500;

export function buildPlugins(current: () => Project): Plugin[] {
  let otherPlugins: Plugin[] = [];
  let urls: DeferredUrls | undefined;
  let plan: Plan;
  let startedAt = 0;
  let finishedPages = 0;
  let unwritten: OutputFile[] = [];
  let showPageLines: (() => void) | undefined;
  const pastEntries = new Set<string>();

  const activeOthers = () =>
    otherPlugins.filter((plugin) => current().config.plugins.includes(plugin));
  const entryAt = (id: string) =>
    id.startsWith(current().config.root)
      ? plan.entries.get(id.slice(current().config.root.length))
      : undefined;
  const deferUrls = () => plan.sharedEntries.forEach(({ path }) => urls?.sharedEntries.add(path));
  const rethrow = (error: unknown): never => {
    throw toViteError(error, current().config.root);
  };

  function shouldShare(pages: readonly SitePage[]): boolean {
    const { options, config } = current();
    if (options.shareBuilds !== 'auto') return options.shareBuilds;
    const ids = pages.map(({ path }) => config.root + path);
    const reader = activeOthers().find((plugin) => seesPages(plugin, ids));
    if (reader && pages.length > SLOW_UNSHARED) {
      config.logger.warn(
        `[plainpages] The plugin "${reader.name}" reads page HTML, so each of ${countPages(pages.length)} is a Vite entry, which is slow. If it need not see them, set shareBuilds: true.`,
      );
    }
    return !reader;
  }

  const entries: Plugin = {
    name: 'plainpages:virtual-html:entries',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: buildsPages,
    async config({ plugins, experimental }) {
      otherPlugins = await listOtherPlugins(plugins);
      urls = experimental?.renderBuiltUrl && deferBuiltUrls(experimental.renderBuiltUrl);
      return urls && { experimental: { renderBuiltUrl: urls.forVite } };
    },
    async options(options) {
      startedAt = performance.now();
      return {
        ...options,
        input: await keepOwnInputs(options.input ?? [], current()).catch(rethrow),
      };
    },
    // Rolldown warns when plugins take most of a build's time, and rendering pages is this build.
    onLog: (_, { code }) => !(code === 'PLUGIN_TIMINGS' && plan.pages.length > MANY_PAGES),
    watchChange() {
      startedAt = performance.now();
      current().reset();
    },
    async buildStart() {
      const project = current();
      if (this.meta.watchMode)
        for (const folder of project.sourceDirs.filter(isFolder)) this.addWatchFile(folder);
      const pages = await selectPages(project).catch(rethrow);
      project.inTransit.clear();
      plan = await planBuild(project, pages, shouldShare(pages), this).catch(rethrow);
      deferUrls();
      for (const path of plan.entries.keys()) {
        pastEntries.add(path);
        const name = basename(path, '.html');
        this.emitFile({
          type: 'chunk',
          id: project.config.root + path,
          name,
          preserveSignature: false,
        });
      }
    },
    buildEnd(error) {
      const explained = error && plan && explainFailure(error, plan, current().config.root);
      if (explained) throw toViteError(explained, current().config.root);
    },
    renderStart: deferUrls,
    resolveId: {
      filter: { id: /\.html$/ },
      handler: (id, importer) => (!importer && entryAt(id) !== undefined ? id : undefined),
    },
    load: { filter: { id: /\.html$/ }, handler: entryAt },
  };

  const output: Plugin = {
    name: 'plainpages:virtual-html:output',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: buildsPages,
    async generateBundle(_, bundle) {
      const { config } = current();
      const files = await finishBuild(
        { config, bundler: this, bundle },
        plan,
        pastEntries,
        urls,
      ).catch(rethrow);
      finishedPages = plan.pages.length + plan.others.length;
      const isLarge = plan.pages.length > MANY_PAGES;
      if (isLarge) showPageLines ??= hidePageLines(config.logger);
      // The bundler would copy, measure and compress each one. That is worth it only for a reader.
      if (isLarge && config.build.write && !activeOthers().some(readsBundle)) unwritten = files;
      else
        for (const { path, content } of files)
          this.emitFile({ type: 'asset', fileName: path.slice(1), source: textOf(content) });
    },
    writeBundle({ dir }) {
      return writeFiles(resolvePath(current().config.root, dir ?? '.'), unwritten.splice(0));
    },
    closeBundle() {
      showPageLines?.();
      showPageLines = undefined;

      const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
      if (finishedPages > 0)
        current().config.logger.info(`✓ ${countPages(finishedPages)} in ${seconds}s`);
      finishedPages = 0;
    },
  };
  return [entries, output];
}
