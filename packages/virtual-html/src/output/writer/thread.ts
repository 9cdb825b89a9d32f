// The program of the thread that `index.ts` starts. It sends back the files that it cannot write.

import { workerData, type MessagePort } from 'node:worker_threads';
import { writerInto, type OutputFile } from './write.ts';

export interface Job {
  outDir: string;
  /** How many batches it has yet to write. It is negative until the thread runs. */
  backlog: Int32Array;
}

const { outDir, backlog, port } = workerData as Job & { port: MessagePort };
const write = writerInto(outDir);

port.on('message', (batch: OutputFile[]) => {
  try {
    batch.forEach(write);
  } catch {
    port.postMessage(batch, []);
  }
  Atomics.sub(backlog, 0, 1);
  Atomics.notify(backlog, 0);
});
Atomics.store(backlog, 0, 0);
