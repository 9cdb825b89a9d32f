import { PlainPagesError } from '@plainpages/shared';
import type { Template } from '../engine.ts';

/** The parser's time grows with the square of the depth. */
const MAX_NESTING = 1000;
const TOO_DEEP = new RegExp(
  String.raw`^(?: {0,4}(?:>|(?:[-*+]|\d{1,9}[.)])[ \t])){${MAX_NESTING}}`,
);

/** Refuses a line that opens too many lists and quotations. Only a long one can. */
export function checkNesting({ file, text, bodyStart }: Template): void {
  for (let start = bodyStart, end; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start < MAX_NESTING || !TOO_DEEP.test(text.slice(start, end))) continue;
    throw new PlainPagesError({
      code: 'nesting-too-deep',
      message: `Lists and quotations are nested ${MAX_NESTING.toLocaleString('en')} deep here, which is the limit.`,
      at: { file, source: text, offset: start },
    });
  }
}
