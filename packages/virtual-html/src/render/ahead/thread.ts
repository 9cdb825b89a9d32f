// The program of the thread that `index.ts` starts.

import { workerData, type MessagePort } from 'node:worker_threads';
import { parseFrontMatter, readText, type FrontMatter } from '@plainpages/shared';
import type { ResolvedMarkdown } from '../../options.ts';
import { renderMarkdown, type MarkdownContext } from '../markdown/index.ts';

export interface Job extends Pick<MarkdownContext, 'hasComponents' | 'fenceMeta'> {
  /** In the order in which the build will want them. */
  files: readonly string[];
  options: ResolvedMarkdown;
  port: MessagePort;
  /** The index of the file that the build wants next. */
  cursor: Int32Array;
}

/** A file as read, and its HTML if none of `tags` is a component and nothing in `shielded` needs a shield. */
export interface Guess {
  index: number;
  text: string;
  front: FrontMatter;
  html: string;
  tags: string[];
  shielded: string[];
}

/** How many files it keeps ahead: enough to be in time, and few enough to cost no memory. */
const LEAST_LEAD = 32;
const MOST_LEAD = 512;

const { files, options, port, cursor, hasComponents, fenceMeta } = workerData as Job;

function guess(index: number): Guess | undefined {
  const file = files[index]!;
  const text = readText(file);
  const front = parseFrontMatter(text, file);
  const { bodyStart } = front;
  // A `Buffer` would not arrive as one.
  if (text.slice(0, bodyStart).includes('!!')) return undefined;
  const tags = new Set<string>();
  const shielded: string[] = [];
  const html = renderMarkdown({ file, text, bodyStart }, options, {
    hasComponents,
    fenceMeta,
    isComponent: (name) => (tags.add(name), false),
    shield: (code) => (shielded.push(code), code),
    warn(message) {
      throw new Error(message);
    },
  }) as string;
  return { index, text, front, html, tags: [...tags], shielded };
}

for (let index = 0; index < files.length; index++) {
  let wanted = Atomics.load(cursor, 0);
  for (; index > wanted + MOST_LEAD; wanted = Atomics.load(cursor, 0))
    Atomics.wait(cursor, 0, wanted);
  if (index <= wanted) index = wanted + LEAST_LEAD;
  try {
    const made = guess(index);
    if (made) port.postMessage(made, []);
  } catch {
    // The build renders this one itself, and says what there is to say.
  }
}
