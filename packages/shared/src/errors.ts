import type { Code } from './error-codes.ts';
import { displayPath } from './paths.ts';

export type { Code };

/** A message that ends in its code. */
export type Coded = `${string}[${Code}]`;

export const withCode = (code: Code, message: string): Coded =>
  `${message}${message.includes('\n') ? '\n' : ' '}[${code}]`;

/** A place in a file that an author wrote. `source` is the file's whole text. */
export interface Place {
  file: string;
  source: string;
  offset: number;
}

export interface Problem {
  code: Code;
  /** The cause, as a sentence. */
  message: string;
  /** The next step, as a sentence. */
  hint?: string | undefined;
  /** Where it is: a place, or a file as a whole. */
  at?: Place | string | undefined;
  /** The uses that led there, innermost first. */
  chain?: readonly Place[] | undefined;
  cause?: unknown;
}

export class PlainPagesError extends Error {
  override readonly name = 'PlainPagesError';
  readonly code: string;
  declare readonly problem: Problem;

  constructor(problem: Problem, root: string = process.cwd()) {
    super(
      describeProblem(problem, root),
      'cause' in problem ? { cause: problem.cause } : undefined,
    );
    this.code = problem.code;
    // Not enumerable: Node would print each file's whole source with an uncaught error.
    Object.defineProperty(this, 'problem', { value: problem });
  }
}

/** Each package bundles its own copy of the class, so `instanceof` would miss the others' errors. */
export function isPlainPagesError(error: unknown): error is PlainPagesError {
  return error instanceof Error && error.name === 'PlainPagesError' && 'problem' in error;
}

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** Line and column, both counted from 1. */
export function position({ source, offset }: Place): { line: number; column: number } {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The place at which a line, counted from 1, and a column, counted from 1, lie. */
export function placeAt(file: string, source: string, line: number, column = 1): Place {
  const lineBreak = /\r\n?|\n/g;
  let offset = 0;
  for (let n = 1; n < line && lineBreak.test(source); n++) offset = lineBreak.lastIndex;
  return { file, source, offset: offset + column - 1 };
}

const FRAME_WIDTH = 100;

function codeFrame(place: Place): string {
  const { line, column } = position(place);
  const first = Math.max(1, line - 2);
  const left = Math.max(0, column - FRAME_WIDTH + 20);
  const gutter = String(line + 1).length;
  return place.source
    .split(/\r\n?|\n/, line + 1)
    .slice(first - 1)
    .flatMap((text, index) => {
      const shown = text.slice(left, left + FRAME_WIDTH).replaceAll('\t', ' ');
      const row = `${String(first + index).padStart(gutter)} | ${shown}`.trimEnd();
      const caret = `${' '.repeat(gutter)} | ${' '.repeat(column - left - 1)}^`;
      return first + index === line ? [row, caret] : [row];
    })
    .join('\n');
}

export function placeName(place: Place, root: string): string {
  const { line, column } = position(place);
  return `${displayPath(place.file, root)}:${line}:${column}`;
}

/** The whole report is in the message, because Vite 8 prints neither `hint` nor our `loc`. */
export const describeProblem = (problem: Problem, root: string): Coded =>
  withCode(problem.code, textOfProblem(problem, root));

/** The same without the code, to be part of another report. */
export function textOfProblem({ message, hint, at, chain = [] }: Problem, root: string): string {
  const lines = [];
  if (typeof at === 'object') {
    lines.push(`${placeName(at, root)}: ${message}`, codeFrame(at));
  } else {
    lines.push(at ? `${displayPath(at, root)}: ${message}` : message);
  }
  for (const use of chain)
    lines.push(`used by ${displayPath(use.file, root)}:${position(use).line}`);
  if (hint) lines.push(hint);
  return lines.join('\n');
}

/** Rewords one of our errors with paths from Vite's root, and gives the overlay its link. */
export function toViteError(error: unknown, root: string): unknown {
  if (!isPlainPagesError(error)) return error;
  const { at } = error.problem;
  const converted = new PlainPagesError(error.problem, root);
  // Our own frames would only hide the author's file.
  converted.stack = `${converted.name}: ${converted.message}`;
  if (typeof at !== 'object') return converted;
  return Object.assign(converted, { id: at.file, loc: { file: at.file, ...position(at) } });
}
