import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';

/** From this many pages on, a thread saves more than it takes to start. */
const WORTH_A_THREAD = 2000;

/**
 * Starts a program to help with so many pages, if that can pay. Its `workerData` is `job` and a `port`.
 * It may never get to run, so the build must be able to do all of the work itself.
 */
export function startThread(name: 'ahead-thread' | 'write-thread', pageCount: number, job: object) {
  if (pageCount < WORTH_A_THREAD || availableParallelism() < 2) return undefined;
  // Only a built package has this file.
  const program = new URL(`${name}.js`, import.meta.url);
  if (!existsSync(program)) return undefined;

  const { port1, port2: port } = new MessageChannel();
  const workerData = { ...job, port };
  const thread = new Worker(program, { workerData, transferList: [port], execArgv: [] });
  thread.on('error', () => {}).unref();
  return {
    port: port1,
    stop(): void {
      port1.close();
      void thread.terminate();
    },
  };
}
