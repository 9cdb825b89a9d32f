import { basename } from 'node:path';
import {
  buildsPages,
  isFolder,
  listPlugins,
  resolvePath,
  toViteError,
  type Bundler,
  type Site,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import { collectPages } from '../output/finish.ts';
import { nameAsEntries } from '../output/names.ts';
import { checkPlannedFiles } from '../output/planned-files.ts';
import { createPublisher } from '../output/publisher.ts';
import { createSummary, MANY_PAGES } from '../output/report.ts';
import type { Project } from '../project.ts';
import { deferBuiltUrls, type DeferredUrls } from '../shared-build/built-urls.ts';
import { describeEntries, shouldShare, warnOfManyEntries } from '../shared-build/decide.ts';
import { isAssetList } from '../shared-build/entries.ts';
import { takeTransforms, type Transform } from '../shared-build/other-plugins.ts';
import { planBuild, type Plan } from '../shared-build/plan.ts';
import { sourcesOf } from '../shared-build/sources.ts';
import { rewordViteWarnings } from '../shared-build/vite-warnings.ts';
import { keepOwnInputs, ownAmong, selectPages, type DoubtfulInput } from '../site/select.ts';

export function buildPlugins(
  current: () => Project,
): { plugins: Plugin[] } & Pick<Site, 'collect' | 'sourcesOf'> {
  let listed: Plugin[] = [];
  let viteNames = new Set<string>();
  let transforms: Transform[] = [];
  let urls: DeferredUrls | undefined;
  let plan: Plan;
  let doubtfulInputs: DoubtfulInput[] = [];
  let lateInputs: DoubtfulInput[] = [];
  let stopRewording: (() => void) | undefined;
  let isWritten = false;
  const pastEntries = new Set<string>();
  const summary = createSummary();
  const publisher = createPublisher();

  const pathOf = (id: string) =>
    id.startsWith(current().config.root) ? id.slice(current().config.root.length) : '';
  const entryAt = (id: string) => plan?.entries.get(pathOf(id));
  const isEntry = (id: string) =>
    entryAt(id) === undefined
      ? lateInputs.some((input) => resolvePath(current().config.root, input.id) === id)
      : !isAssetList(id);
  const deferUrls = () => plan.shared.all.forEach(({ path }) => urls?.sharedEntries.add(path));
  const rethrow = (error: unknown): never => {
    throw toViteError(error, current().config.root);
  };

  /** Renders every page, and hands Vite the entries that stand for them. */
  async function emitEntries(bundler: Bundler): Promise<void> {
    const project = current();
    const { sharedEntries } = project.pipeline;
    if (bundler.meta.watchMode)
      for (const folder of project.sourceDirs.filter(isFolder)) bundler.addWatchFile(folder);
    const pages = await selectPages(project);
    checkPlannedFiles(pages, project.config);
    const shares = shouldShare(
      project,
      pages.length,
      bundler.environment.config.build.rollupOptions,
    );
    project.wholePages.clear();
    plan = await planBuild(project, pages, { shares, transforms, bundler });
    describeEntries(plan);
    stopRewording = rewordViteWarnings(plan, project.config, () => bundler.getModuleIds());
    if (shares) warnOfManyEntries(plan, project.config);
    deferUrls();
    for (const path of pastEntries) sharedEntries.set(path, undefined);
    for (const path of plan.entries.keys()) {
      pastEntries.add(path);
      if (shares) sharedEntries.set(path, undefined);
      else sharedEntries.delete(path);
      const [id, name] = [project.config.root + path, basename(path, '.html')];
      bundler.emitFile({ type: 'chunk', id, name, preserveSignature: false });
    }
    lateInputs = await ownAmong(doubtfulInputs, project);
    for (const { id, name = basename(id, '.html') } of lateInputs)
      bundler.emitFile({ type: 'chunk', id, name, preserveSignature: false });
  }

  const entries: Plugin = {
    name: 'plainpages:virtual-html:entries',
    apply: 'build',
    enforce: 'pre',
    applyToEnvironment: buildsPages,
    async config({ plugins, experimental }) {
      listed = await listPlugins(plugins);
      urls = experimental?.renderBuiltUrl && deferBuiltUrls(experimental.renderBuiltUrl);
      return urls && { experimental: { renderBuiltUrl: urls.forVite } };
    },
    configResolved: {
      order: 'pre',
      handler({ plugins }) {
        viteNames = new Set(
          plugins.filter((each) => !listed.includes(each)).map(({ name }) => name),
        );
        listed = listed.filter((each) => plugins.includes(each));
      },
    },
    async options(options) {
      summary.start();
      const { pipeline } = current();
      transforms = takeTransforms(
        options.plugins as Plugin[],
        // Rolldown's native plugins are Vite's own too.
        ({ name }) => !viteNames.has(name) && !name?.startsWith('builtin:'),
        (id) => pipeline.sharedEntries.has(pathOf(id)),
      );
      const kept = await keepOwnInputs(options.input ?? [], current()).catch(rethrow);
      doubtfulInputs = kept.doubtful;
      return { ...options, input: kept.input };
    },
    onLog(_, { code }) {
      // Rolldown warns when plugins take most of a build's time, and rendering pages is this build.
      if (code === 'PLUGIN_TIMINGS') return plan.pages.length <= MANY_PAGES;
      // An iife's one entry is then a page, which exports nothing.
      return code !== 'MISSING_NAME_OPTION_FOR_IIFE_EXPORT' || plan.entries.size === 0;
    },
    watchChange() {
      summary.start();
      current().reset();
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
    // Last, since rendering calls the hooks of other plugins, which set themselves up here.
    buildStart: {
      order: 'post',
      sequential: true,
      async handler() {
        await emitEntries(this).catch(rethrow);
      },
    },
    outputOptions: (options) => nameAsEntries(options, isEntry),
    buildEnd: () => stopRewording?.(),
    writeBundle({ dir }) {
      publisher.writeHeld(resolvePath(current().config.root, dir ?? '.'));
      isWritten = true;
    },
    closeBundle() {
      const { logger, build } = current().config;
      summary.print(logger, isWritten || !build.write);
      isWritten = false;
    },
  };

  const collect: Site['collect'] = (build, built) => {
    const { config, pipeline } = current();
    summary.note(plan, config.logger);
    const outlet = publisher.open(plan, build.bundler, listed, pipeline);
    return collectPages(plan, build, built, { pipeline, pastEntries, urls, outlet });
  };
  return {
    plugins: [entries, output],
    collect,
    sourcesOf(id) {
      const [path = '', query = ''] = pathOf(id).split('?');
      return plan ? sourcesOf(plan, path, query) : [];
    },
  };
}
