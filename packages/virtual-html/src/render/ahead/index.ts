// In a large build, a second thread reads and renders Markdown a little ahead. The build never
// waits for it: what is not ready, or was rendered on a wrong guess, is rendered as usual.
// On two cores it takes a fifth off the time of 10,000 Markdown pages.

import { receiveMessageOnPort } from 'node:worker_threads';
import { startThread } from '../../threads.ts';
import type { Template } from '../engine.ts';
import type { MarkdownContext } from '../markdown/index.ts';
import type { Guess, Job } from './thread.ts';

export function renderAhead(job: Omit<Job, 'port' | 'cursor'>) {
  const { files } = job;
  const cursor = new Int32Array(new SharedArrayBuffer(4));
  const whole: Omit<Job, 'port'> = { ...job, cursor };
  const thread = startThread('ahead-thread', files.length, whole);
  if (!thread) return undefined;
  let next: Guess | undefined;

  return {
    /** A file's text and front matter, if the thread has them. It has only files that come in turn. */
    read(file: string): Guess | undefined {
      const index = cursor[0]!;
      if (files[index] !== file) return undefined;
      Atomics.add(cursor, 0, 1);
      if (index % 64 === 0) Atomics.notify(cursor, 0);
      while (!next || next.index < index) {
        next = receiveMessageOnPort(thread.port)?.message;
        if (!next) return undefined;
      }
      return next.index === index ? next : undefined;
    },
    /** The HTML of the file that was read last, if the thread's guesses hold. */
    html({ text }: Template, { hasComponents, isComponent, shield }: MarkdownContext) {
      const holds =
        next?.text === text &&
        hasComponents === job.hasComponents &&
        !next.tags.some(isComponent) &&
        next.shielded.every((code) => shield(code) === code);
      return holds ? next!.html : undefined;
    },
    stop: thread.stop,
  };
}
