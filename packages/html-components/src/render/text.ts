import { isRecord } from '@plainpages/shared';
import type { Context } from './context.ts';
import { isPromise, type Instance } from './scope.ts';

export const textOf = (value: unknown): string =>
  value === undefined || value === null ? '' : String(value);

/** The text of a value that is printed at `at`, with a warning if no reader could want it. */
export function printedText(
  value: unknown,
  at: number,
  { template }: Instance,
  context: Context,
): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' && typeof value !== 'function') return textOf(value);
  // An object with no prototype, as parsers and `Object.groupBy` make them, has no `toString`.
  const text = value && !('toString' in value) ? '[object Object]' : textOf(value);
  const slip = slipOf(value, text);
  if (slip) context.warn({ code: 'printed-object', ...slip, at, isRemark: true }, template);
  return text;
}

function slipOf(value: unknown, text: string): { message: string; hint: string } | undefined {
  if (typeof value === 'function')
    return { message: 'This prints the code of a function.', hint: 'Call it: add ().' };
  const nonsense = /\[object [\w ]+\]/.exec(text)?.[0];
  if (!nonsense || (Array.isArray(value) && value.every((item) => typeof item !== 'object')))
    return undefined;
  return { message: `This prints "${nonsense}", as its value is no text.`, hint: hintFor(value) };
}

function hintFor(value: unknown): string {
  if (isPromise(value)) return 'Await it in a <script build>, and print the result.';
  if (Symbol.iterator in Object(value))
    return 'Loop over it with :for, and print a key of each item.';
  const entries = isRecord(value) ? Object.entries(value) : [];
  const [key = 'name', first] = entries[0] ?? [];
  if (entries.length === 1 && first === null && /^[{[]/.test(key))
    return 'Front matter is no template: YAML reads {{ }} as an object. Write the text itself there.';
  return `Print one of its keys, as in value.${key}, or all of it with JSON.stringify(value).`;
}
