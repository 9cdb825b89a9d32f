import { availableParallelism } from 'node:os';
import { Worker, type MessagePort } from 'node:worker_threads';
import type { Snippet } from './blocks.ts';
import type { Setup } from './options.ts';
import { startShiki, type Colour } from './shiki.ts';

/** Each thread holds its own Shiki, which takes about 70 MB. */
const MOST_THREADS = 4;

/** A thread needs as long to start as it does for this many short blocks. */
export const WORTH_A_THREAD = 1000;

/** A thread that has work, and answers nothing for so many seconds, is stuck. */
const PATIENCE = 20;

/** Answers each batch in turn. Like `startShiki`, it may use nothing from outside itself. */
async function serve(port: MessagePort, starting: Promise<Colour>): Promise<void> {
  const colour = await starting;
  let last = Promise.resolve();
  port.on('message', (snippets: Snippet[]) => {
    last = last.then(async () => {
      const results = [];
      for (const snippet of snippets) results.push(await colour(snippet).catch(() => undefined));
      port.postMessage(results);
    });
  });
}

/**
 * A program in a string needs no file of its own, and so survives any bundling. It uses JavaScript's
 * regular expressions, which once warm are up to 2.7 times as fast as Shiki's usual Oniguruma. They
 * cannot read every grammar and have no limit on backtracking, so Oniguruma gets what they fail at.
 */
const PROGRAM = `
  const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
  const start = (shiki) => (${startShiki})(shiki, workerData.setup, [], shiki.createJavaScriptRegexEngine());
  (${serve})(parentPort, import(workerData.shikiUrl).then(start));`;

/** For each snippet its markup, or nothing if the thread failed at it. */
type Results = (string | undefined)[];

function startThread(shikiUrl: string, setup: Setup) {
  const worker = new Worker(PROGRAM, { eval: true, execArgv: [], workerData: { shikiUrl, setup } });
  const waiting: ((results: Results) => void)[] = [];
  let hasEnded = false;
  // Counted in ticks, since answers wait unread while the main thread is busy.
  let silence = 0;
  const watch = setInterval(() => {
    if (waiting.length > 0 && ++silence > PATIENCE) void worker.terminate();
  }, 1000).unref();
  worker.on('message', (results: Results) => {
    silence = 0;
    waiting.shift()!(results);
    if (waiting.length === 0) worker.unref();
  });
  // The main thread does what is left, and reports any error with its page.
  worker.on('error', () => {});
  worker.on('exit', () => {
    hasEnded = true;
    clearInterval(watch);
    for (const resolve of waiting.splice(0)) resolve([]);
  });
  return {
    run(snippets: Snippet[]): Promise<Results> {
      if (hasEnded) return Promise.resolve([]);
      worker.ref();
      worker.postMessage(snippets, []);
      return new Promise((resolve) => waiting.push(resolve));
    },
    stop: () => worker.terminate(),
  };
}

/** Hands batches to threads in turn, and starts one more whenever the work so far has paid for it. */
export function createThreads(shikiUrl: string, setup: Setup) {
  const threads: ReturnType<typeof startThread>[] = [];
  const most = Math.min(availableParallelism(), MOST_THREADS);
  let [given, turn] = [0, 0];
  return {
    run(snippets: Snippet[]): Promise<Results> {
      if (threads.length < most && given >= threads.length * WORTH_A_THREAD)
        threads.push(startThread(shikiUrl, setup));
      given += snippets.length;
      return threads[turn++ % threads.length]!.run(snippets);
    },
    count: () => threads.length,
    stop: () => Promise.all(threads.splice(0).map((thread) => thread.stop())),
  };
}
