import { createDebug, isOurs, type Bundler } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { hasBundlerPlugins } from '../shared-build/other-plugins.ts';
import type { Plan } from '../shared-build/plan.ts';
import { MANY_PAGES } from './report.ts';
import { writeFiles, type OutputFile } from './write.ts';

/**
 * Gets finished pages into the output. The bundler copies, measures and compresses each file, so a
 * large site that has no other plugin to look at them writes them itself. At 10,000 pages that saves
 * a fifth of the time, and 120 MB.
 */
export function createPublisher() {
  let unwritten: OutputFile[] = [];
  return {
    /** Returns the function that takes the pages of one bundle. `listed` are the config's plugins. */
    open(plan: Plan, bundler: Bundler, listed: readonly Plugin[]) {
      const { write, rollupOptions } = bundler.environment.config.build;
      const isLarge = plan.pages.length > MANY_PAGES;
      const isDirect =
        isLarge && write && listed.every(isOurs) && !hasBundlerPlugins(rollupOptions);
      createDebug('entries')?.(
        `Pages ${isDirect ? 'are written directly' : 'go into the bundle'}.`,
      );
      unwritten = [];
      return (path: string, source: string): void =>
        isDirect
          ? void unwritten.push({ path, content: plan.shared.texts.add(source) })
          : void bundler.emitFile({ type: 'asset', fileName: path.slice(1), source });
    },
    /** Writes those that did not go into the bundle. */
    write: (outDir: string) => writeFiles(outDir, unwritten.splice(0)),
  };
}
