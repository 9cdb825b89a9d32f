import { bundledPages, runAfterHooks, type Build, type PendingPage } from '@plainpages/shared';
import { entryPathOf } from '../site/routes.ts';
import type { DeferredUrls } from '../shared-build/built-urls.ts';
import { fill, receive } from '../shared-build/entries.ts';
import type { Plan } from '../shared-build/plan.ts';
import { textOf } from './text-store.ts';
import type { OutputFile } from './write.ts';

/**
 * Fills each page in from what Vite built, and runs the after hooks on it and on Vite's own pages.
 * Returns the files that are still to be written. `stale` are entries of earlier watching builds,
 * which Vite keeps emitting.
 */
export async function finishBuild(
  build: Build,
  plan: Plan,
  stale: Iterable<string>,
  urls: DeferredUrls | undefined,
): Promise<OutputFile[]> {
  const { bundle, config } = build;
  const built = new Map(bundledPages(bundle, config.root).map((page) => [page.path, page]));
  const { texts } = plan;
  const files = plan.others.map(({ path, text }) => ({ path, content: texts.add(text) }));
  const isOnlyOutput = !Array.isArray(build.bundler.environment.config.build.rollupOptions.output);
  const inBundle = new Map(built);
  const withdraw = (path: string) => {
    inBundle.delete(path);
    delete bundle[path.slice(1)];
  };

  for (const path of stale) if (!plan.entries.has(path)) withdraw(path);
  for (const sharedEntry of plan.sharedEntries) {
    receive(sharedEntry, built.get(sharedEntry.path)!.read());
    withdraw(sharedEntry.path);
  }
  urls?.sharedEntries.clear();

  function* pending(): Generator<PendingPage> {
    for (const { path, file, shared } of plan.pages) {
      const entry = shared?.skeleton.path ?? entryPathOf(path);
      const output = built.get(entry)!;
      const write = (html: string) => void files.push({ path, content: texts.add(html) });

      if (shared) {
        const read = () => {
          const html = fill(shared, isOnlyOutput ? texts.take(shared.text) : textOf(shared.text));
          return urls ? urls.resolve(html, path, config) : html;
        };
        yield { path, file, chunk: output.chunk, read, write };
      } else if (entry === path) {
        inBundle.delete(path);
        yield { ...output, file };
      } else {
        withdraw(entry);
        yield { ...output, path, file, write };
      }
    }
    yield* inBundle.values();
  }
  await runAfterHooks(build, pending());
  return files;
}
