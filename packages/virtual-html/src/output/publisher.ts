import { createDebug, isOurs, type Bundler, type Pipeline } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { hasBundlerPlugins } from '../shared-build/other-plugins.ts';
import type { Plan } from '../shared-build/plan.ts';
import { MANY_PAGES } from './report.ts';
import { bytesOf, type Stored } from './text-store.ts';
import { createWriter } from './writer/index.ts';
import { writerInto, type OutputFile } from './writer/write.ts';

/** Takes the files of one bundle: `finish` follows the last, and `stop` comes after a failure too. */
export interface Outlet {
  add(file: OutputFile): void;
  finish?(): void;
  stop?(): void;
}

/**
 * Gets finished pages into the output. The bundler copies, measures and compresses each file, so a
 * large site that has no other plugin to look at them writes them itself. At 10,000 pages that saves
 * a fifth of the time, and 140 MB.
 */
export function createPublisher() {
  let held: OutputFile<Stored>[] = [];
  return {
    /** `listed` are the config's plugins. */
    open(plan: Plan, bundler: Bundler, listed: readonly Plugin[], pipeline: Pipeline): Outlet {
      const { write, rollupOptions } = bundler.environment.config.build;
      const isLarge = plan.pages.length > MANY_PAGES;
      const isDirect =
        isLarge && write && listed.every(isOurs) && !hasBundlerPlugins(rollupOptions);
      createDebug('entries')?.(
        `Pages ${isDirect ? 'are written directly' : 'go into the bundle'}.`,
      );
      held = [];
      if (!isDirect) {
        return {
          add: ({ path, text: source }) =>
            void bundler.emitFile({ type: 'asset', fileName: path.slice(1), source }),
        };
      }
      if (pipeline.undoableDir) return createWriter(pipeline.undoableDir, plan.pages.length);
      return {
        add: ({ path, text }) => void held.push({ path, text: plan.shared.texts.add(text) }),
      };
    },
    /** Writes the pages that had to wait until the build could no longer fail. */
    writeHeld(outDir: string): void {
      const write = writerInto(outDir);
      for (const { path, text } of held.splice(0)) write({ path, text: bytesOf(text) });
    },
  };
}
