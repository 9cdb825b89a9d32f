// In a large build, a second thread writes pages while the next ones are finished. When it is behind,
// the build writes some itself. On two cores that takes 7% off the time of 10,000 pages.

import { receiveMessageOnPort } from 'node:worker_threads';
import { startThread } from '../../threads.ts';
import type { Job } from './thread.ts';
import { writerInto, type OutputFile } from './write.ts';

const BATCH_SIZE = 16;
const MOST_BACKLOG = 8;

export function createWriter(outDir: string, pageCount: number) {
  const write = writerInto(outDir);
  const backlog = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const thread = startThread('write-thread', pageCount, { outDir, backlog } satisfies Job);
  const batch: OutputFile[] = [];

  function waitForThread(): void {
    for (let left; (left = Atomics.load(backlog, 0)) > 0;) Atomics.wait(backlog, 0, left);
  }

  return {
    add(file: OutputFile): void {
      if (batch.push(file) < BATCH_SIZE) return;
      const left = Atomics.load(backlog, 0);
      if (left < 0 || left >= MOST_BACKLOG) return batch.splice(0).forEach(write);
      Atomics.add(backlog, 0, 1);
      thread!.port.postMessage(batch.splice(0), []);
      // Ctrl-C puts the last output back, so no write may be under way when the event loop turns.
      process.nextTick(waitForThread);
    },
    /** Writes the rest, and what the thread could not, which throws the reason. */
    finish(): void {
      batch.splice(0).forEach(write);
      if (!thread) return;
      waitForThread();
      for (let failed; (failed = receiveMessageOnPort(thread.port));)
        (failed.message as OutputFile[]).forEach(write);
    },
    /** After this, nothing more is written. */
    stop(): void {
      waitForThread();
      thread?.stop();
    },
  };
}
