import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Stored } from './text-store.ts';

export interface OutputFile {
  path: string;
  content: Stored;
}

interface Job {
  outDir: string;
  files: readonly OutputFile[];
  /** The index of the next file, which both threads take from. */
  next: Int32Array;
}

/** From this many files on, a second thread saves more than it takes to start. */
const WORTH_A_THREAD = 3000;

/** Its source is also the second thread's program, so it may use nothing from outside itself. */
function work({ outDir, files, next }: Job): void {
  const fs = process.getBuiltinModule('node:fs');
  const made = new Set<string>();
  for (let file; (file = files[Atomics.add(next, 0, 1)]);) {
    const { slab, start, end } = file.content;
    const folder = outDir + file.path.slice(0, file.path.lastIndexOf('/'));
    if (!made.has(folder)) fs.mkdirSync(folder, { recursive: true });
    made.add(folder);
    fs.writeFileSync(outDir + file.path, slab.subarray(start, end));
  }
}

/** Writing thousands of small files is mostly the kernel's work, which two threads can share. */
export async function writeFiles(outDir: string, files: readonly OutputFile[]): Promise<void> {
  const job = { outDir, files, next: new Int32Array(new SharedArrayBuffer(4)) };
  if (files.length < WORTH_A_THREAD || availableParallelism() < 2) return work(job);
  const program = `(${work})(process.getBuiltinModule('node:worker_threads').workerData)`;
  const helper = new Worker(program, { eval: true, execArgv: [], workerData: job });
  await Promise.all([once(helper, 'exit'), Promise.resolve(job).then(work)]);
}
