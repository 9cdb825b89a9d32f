import { stripVTControlCharacters } from 'node:util';
import { placeAt, type Place } from '../errors.ts';

/** An error of Vite's or of the bundler's. */
export interface Fault {
  message: string;
  id?: string | undefined;
  loc?: { file?: string | undefined } | undefined;
  frame?: string | undefined;
  /** The import that was not found. */
  exporter?: string | undefined;
}

/** What went wrong, without the module in which it did. */
export const causeOf = ({ message }: Fault): string =>
  stripVTControlCharacters(message)
    .split('\n', 1)[0]!
    .replace(/^(?:\[[\w: -]+\] |Could not load .*?\): |.*? \(\w+:\w+\): )+/, '')
    .replace(/ (?:in|from) (?!.* (?:in|from) ).*\.(?:html|inline-).*$/, '')
    .replace(/^\S+\.(?:html|inline-)\S*: /, '')
    .replace(/[^.?!]$/, '$&.');

/** What stays the same on the way to Vite: URLs lose their folders, and scoped selectors their scope. */
const essence = (line: string) =>
  line
    .replace(/(?<=["'(])[^"'()\s]*\/|\?no-inline|:where\(\[data-s-\w+\]\)|^\.{3}|\.{3}$/g, '')
    .replace(/\s+/g, '')
    .replaceAll("'", '"');

/** The lines of a code frame up to the faulty one, and those after it, without blank ones. */
function readFrame(frame: string): [upTo: string[], after: string[]] {
  const parts: [string[], string[]] = [[], []];
  let isPast = false;
  for (const row of stripVTControlCharacters(frame).split('\n')) {
    const code = /^\s*\d+\s*[:|│](.*)/.exec(row)?.[1];
    if (code === undefined) isPast ||= row.includes('^');
    else if (essence(code)) parts[Number(isPast)]!.push(essence(code));
  }
  return parts;
}

/**
 * The line of these files that has most of the fault's code frame, or else the name of the file
 * that it misses. More than `least` characters must match.
 */
export function findFault(
  fault: Fault,
  files: readonly { file: string; source: string }[],
  least: number,
): Place | undefined {
  const [upTo, after] = readFrame(fault.frame ?? '');
  const named = fault.exporter
    ? essence(`"${fault.exporter}"`)
    : /(?:\/|resolve ["']?)([^\s"'/]+)(?:["'\s]|\.?$)/.exec(causeOf(fault).replace(/\.$/, ''))?.[1];
  const before = upTo.length > 0 ? upTo.toReversed() : named ? [named] : [];
  let best: { score: number; place: Place } | undefined;
  for (const { file, source } of files) {
    const lines = source
      .split('\n')
      .map((text, index) => ({ text: essence(text), line: index + 1 }))
      .filter(({ text }) => text);
    const run = (wanted: string[], from: number, step: number) => {
      const end = wanted.findIndex((text, at) => !lines[from + at * step]?.text.includes(text));
      return wanted.slice(0, end === -1 ? undefined : end).join('').length;
    };
    for (const [at, { line }] of lines.entries()) {
      const own = run(before, at, -1);
      const score = own && own + run(after, at + 1, 1);
      if (score > (best?.score ?? least)) best = { score, place: placeAt(file, source, line) };
    }
  }
  return best?.place;
}
