import { MAX_PAGE_LENGTH, PAGE_TOO_LONG, PlainPagesError } from '@plainpages/shared';

export function checkLength(text: string, file: string): string {
  if (text.length <= MAX_PAGE_LENGTH) return text;
  throw new PlainPagesError({
    code: 'page-too-large',
    message: PAGE_TOO_LONG,
    hint: 'Split it into several pages.',
    at: file,
  });
}

/** Returns a function for an engine to pass its output through as it grows, so that a loop ends. */
export function watchLength(): (output: string) => string {
  let calls = 0;
  return (output) => {
    if (output.length > MAX_PAGE_LENGTH) throw new Error(PAGE_TOO_LONG);
    // Joined from small pieces, a string takes ten times its length. Reading it makes V8 flatten it.
    if (++calls % 2 ** 21 === 0) output.charCodeAt(0);
    return output;
  };
}
