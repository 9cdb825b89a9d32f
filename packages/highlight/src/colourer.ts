import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cacheFile, createDebug, digestOf, isFile } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Snippet } from './blocks.ts';
import type { ResolvedOptions } from './options.ts';
import { startShiki, type Colour } from './shiki.ts';
import { openStore } from './store.ts';
import { createThreads, WORTH_A_THREAD } from './threads.ts';

const BATCH_SIZE = 100;

const keyOf = ({ code, language, meta }: Snippet) => digestOf(`${language}\0${meta}\0${code}`);

/** Gets a snippet's markup from the cache, from a thread that was given it early, or from Shiki. */
export async function createColourer(
  { setup, transformers }: ResolvedOptions,
  shikiUrl: string,
  config: ResolvedConfig,
) {
  const { version } = createRequire(shikiUrl)('../package.json') as { version: string };
  const inputs = [version, setup, describeTransformers(transformers, config)];
  const store = await openStore(cacheFile(config.cacheDir, 'highlight', inputs));
  const threads = createThreads(shikiUrl, setup);
  const unsent = new Map<string, Snippet>();
  const sent = new Map<string, Promise<void>>();
  const counts = { here: 0, inThreads: 0 };
  let shiki: Promise<Colour> | undefined;

  function send(): void {
    const all = [...unsent];
    unsent.clear();
    while (all.length > 0) {
      const batch = all.splice(0, BATCH_SIZE);
      const keys = batch.map(([key]) => key);
      const done = threads.run(batch.map(([, snippet]) => snippet)).then((results) => {
        for (const [index, key] of keys.entries()) {
          sent.delete(key);
          if (results[index] === undefined) continue;
          store.set(key, results[index]);
          counts.inThreads++;
        }
      });
      for (const key of keys) sent.set(key, done);
    }
  }

  return {
    /** Says that `colour` will be asked for this snippet. Enough of them start the threads. */
    expect(snippet: Snippet): void {
      // A function cannot be sent to another thread.
      if (transformers.length > 0) return;
      const key = keyOf(snippet);
      if (store.has(key) || sent.has(key)) return;
      unsent.set(key, snippet);
      if (unsent.size >= (threads.count() > 0 ? BATCH_SIZE : WORTH_A_THREAD)) send();
    },
    async colour(snippet: Snippet): Promise<string> {
      const key = keyOf(snippet);
      if (unsent.has(key) && threads.count() > 0) send();
      unsent.delete(key);
      await sent.get(key);
      let result = store.get(key);
      if (result !== undefined) return result;
      shiki ??= import(shikiUrl).then((module) => startShiki(module, setup, transformers));
      store.set(key, (result = await (await shiki)(snippet)));
      counts.here++;
      return result;
    },
    save: store.save,
    async finish(): Promise<void> {
      createDebug('highlight')?.(
        `Coloured ${counts.here} blocks here, and ${counts.inThreads} in ${threads.count()} threads.`,
      );
      counts.here = counts.inThreads = 0;
      unsent.clear();
      await threads.stop();
      await store.save();
    },
  };
}

/** A function's text does not show the options that it was made with, but the config's files do. */
function describeTransformers(transformers: readonly object[], config: ResolvedConfig): string[] {
  if (transformers.length === 0) return [];
  return [
    ...transformers.flatMap((each) => Object.entries(each).map(String)),
    ...config.configFileDependencies.filter(isFile).map((file) => readFileSync(file, 'utf8')),
  ];
}
