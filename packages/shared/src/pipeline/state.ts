import type { ResolvedConfig, Rollup } from 'vite';
import { createLedgers } from '../built-tags/ledger.ts';
import { isFragment } from '../html/head.ts';
import type { ModuleRunner } from '../modules/runner.ts';
import { encodePath, plainCanonicalPath } from '../urls.ts';
import { createTimer } from '../vite/debug.ts';
import { createReloader } from '../vite/live-reload.ts';
import { createWarnings, warnOnceWith } from '../vite/warnings.ts';
import { capabilitiesOf, refuseOtherVersions, type Capabilities } from './capabilities.ts';
import { AFTER_STAGES, BEFORE_STAGES, LINK_STAGES } from './index.ts';
import { findOtherHooks, lastEarlyHook } from './other-hooks.ts';
import type { Needs, Page } from './record.ts';

function createPipeline(config: ResolvedConfig) {
  refuseOtherVersions(config.plugins);
  const all = <Key extends keyof Capabilities>(key: Key) =>
    config.plugins
      .map((plugin) => capabilitiesOf(plugin)?.[key])
      .filter((each): each is NonNullable<typeof each> => !!each);
  const inStages = <Hook extends { stage: string }>(stages: readonly string[], hooks: Hook[]) =>
    stages.flatMap((stage) => hooks.filter((hook) => hook.stage === stage));
  const warnings = createWarnings(config.logger);
  const warnAtOnce = warnOnceWith(config.logger);

  return {
    config,
    before: inStages(BEFORE_STAGES, all('before')),
    link: inStages(LINK_STAGES, all('after')),
    after: inStages(AFTER_STAGES, all('after')),
    /** The hook whose plugin runs all the others. */
    host: all('after')[0],
    others: findOtherHooks(config.plugins),
    tagHolder: all('tagHolder').at(-1),
    lastEarlyHook: lastEarlyHook(config.plugins),
    ledgers: createLedgers(),
    sites: all('site'),
    site: all('site').at(0),
    templates: all('templates'),
    canonicalPath:
      all('canonicalPath').at(0) ??
      (plainCanonicalPath as NonNullable<Capabilities['canonicalPath']>),
    habits: all('habits').at(0) ?? { encodePath, findsNearest404: false },
    generatedFiles: all('generatedFiles').flat(),
    fenceMeta: all('fenceMeta').length > 0,
    reloader:
      config.command === 'serve' && all('reloads').length > 0 ? createReloader() : undefined,
    /** Made by `modulesOf`, so that only the packages that run modules carry its code. */
    modules: undefined as ModuleRunner | undefined,
    /** The output folder, while a failure would undo all that is written there. */
    undoableDir: undefined as string | undefined,
    warnings,
    timer: createTimer(),
    /** What each `content()` needs, by the number in its mark. */
    contentNeeds: [] as Needs[],
    /** The pages that pass through Vite whole, by the path that Vite knows them by. */
    pages: new Map<string, Page>(),
    /** The entries that stand for many pages, by their paths, with their chunks once they have one. */
    sharedEntries: new Map<string, Rollup.OutputChunk | undefined>(),

    /** Whether the HTML that Vite has at this path is one of the project's own entries. */
    isOwnEntry(path: string): boolean {
      return this.pages.get(path)?.isOwnEntry ?? !this.sharedEntries.has(path);
    },

    /** The record of a page that Vite got whole. An entry that met no before hook has none yet. */
    pageAt(path: string, read: () => string): Page {
      return (
        this.pages.get(path) ?? {
          ...this.newPage(path, config.root + path, true),
          isFragment: isFragment(read()),
        }
      );
    },

    newPage: (path: string, file: string, isOwnEntry: boolean): Page => ({
      path,
      file,
      sources: [file],
      isOwnEntry,
      isFragment: false,
      sheets: [],
      chunk: undefined,
      info: undefined,
      warn: config.command === 'serve' ? warnAtOnce : (message) => warnings.add(message, path),
    }),
  };
}

/** What the plugins of one config know together. */
export type Pipeline = ReturnType<typeof createPipeline>;

/** Each package bundles its own copy of this module, so they meet at the config. */
const KEY = Symbol.for('plainpages.pipeline');

export const existingPipeline = (config: ResolvedConfig | undefined): Pipeline | undefined =>
  config && Reflect.get(config, KEY);

export function pipelineOf(config: ResolvedConfig): Pipeline {
  if (!(KEY in config)) Object.defineProperty(config, KEY, { value: createPipeline(config) });
  return existingPipeline(config)!;
}
