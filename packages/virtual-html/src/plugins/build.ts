import { basename } from 'node:path';
import {
  buildsPages,
  createDebug,
  isFolder,
  isOurs,
  listPlugins,
  resolvePath,
  toViteError,
  type Site,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import { collectPages } from '../output/finish.ts';
import { nameAsEntries } from '../output/names.ts';
import { checkPlannedFiles } from '../output/planned-files.ts';
import { countPages, hidePageLines } from '../output/report.ts';
import { writeFiles, type OutputFile } from '../output/write.ts';
import type { Project } from '../project.ts';
import { deferBuiltUrls, type DeferredUrls } from '../shared-build/built-urls.ts';
import { describeEntries, shouldShare, warnOfManyEntries } from '../shared-build/decide.ts';
import { isAssetList } from '../shared-build/entries.ts';
import {
  hasBundlerPlugins,
  takeTransforms,
  type Transform,
} from '../shared-build/other-plugins.ts';
import { planBuild, type Plan } from '../shared-build/plan.ts';
import { sourcesOf } from '../shared-build/sources.ts';
import { rewordViteWarnings } from '../shared-build/vite-warnings.ts';
import { keepOwnInputs, ownAmong, selectPages, type DoubtfulInput } from '../site/select.ts';

/** Past this many pages, Vite's line for each file is left out. */
const MANY_PAGES = 100;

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
  let startedAt = 0;
  let finishedPages = 0;
  let unwritten: OutputFile[] = [];
  let showPageLines: (() => void) | undefined;
  let stopRewording: (() => void) | undefined;
  const pastEntries = new Set<string>();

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
      startedAt = performance.now();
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
    // Rolldown warns when plugins take most of a build's time, and rendering pages is this build.
    onLog: (_, { code }) => !(code === 'PLUGIN_TIMINGS' && plan.pages.length > MANY_PAGES),
    watchChange() {
      startedAt = performance.now();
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
        const project = current();
        const { sharedEntries } = project.pipeline;
        if (this.meta.watchMode)
          for (const folder of project.sourceDirs.filter(isFolder)) this.addWatchFile(folder);
        const pages = await selectPages(project).catch(rethrow);
        try {
          checkPlannedFiles(pages, project.config);
        } catch (error) {
          rethrow(error);
        }
        const shares = shouldShare(
          project,
          pages.length,
          this.environment.config.build.rollupOptions,
        );
        project.wholePages.clear();
        plan = await planBuild(project, pages, { shares, transforms, bundler: this }).catch(
          rethrow,
        );
        describeEntries(plan);
        stopRewording = rewordViteWarnings(plan, project.config, () => this.getModuleIds());
        if (shares) warnOfManyEntries(plan, project.config);
        deferUrls();
        for (const path of pastEntries) sharedEntries.set(path, undefined);
        for (const path of plan.entries.keys()) {
          pastEntries.add(path);
          if (shares) sharedEntries.set(path, undefined);
          else sharedEntries.delete(path);
          const [id, name] = [project.config.root + path, basename(path, '.html')];
          this.emitFile({ type: 'chunk', id, name, preserveSignature: false });
        }
        lateInputs = await ownAmong(doubtfulInputs, project);
        for (const { id, name = basename(id, '.html') } of lateInputs)
          this.emitFile({ type: 'chunk', id, name, preserveSignature: false });
      },
    },
    outputOptions: (options) => nameAsEntries(options, isEntry),
    buildEnd: () => stopRewording?.(),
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

  const collect: Site['collect'] = (build, built) => {
    const { config, pipeline } = current();
    const { bundler } = build;
    const { write, rollupOptions } = bundler.environment.config.build;
    finishedPages = plan.pages.length + plan.others.length;
    const isLarge = plan.pages.length > MANY_PAGES;
    if (isLarge) showPageLines ??= hidePageLines(config.logger);
    // The bundler copies, measures and compresses each file. A large site that has no other plugin
    // to look at them saves that.
    const isDirect = isLarge && write && listed.every(isOurs) && !hasBundlerPlugins(rollupOptions);
    createDebug('entries')?.(`Pages ${isDirect ? 'are written directly' : 'go into the bundle'}.`);
    unwritten = [];
    const publish = (path: string, source: string) =>
      isDirect
        ? void unwritten.push({ path, content: plan.shared.texts.add(source) })
        : void bundler.emitFile({ type: 'asset', fileName: path.slice(1), source });
    return collectPages(plan, build, built, { pipeline, pastEntries, urls, publish });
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
