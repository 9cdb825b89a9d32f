const MAX_PAGE_LENGTH = 128 * 2 ** 20;

export const TOO_LONG = 'The page has grown past 128 MiB, which is the limit.';

export const isTooLong = (text: string): boolean => text.length > MAX_PAGE_LENGTH;

/** Returns a function for an engine to pass its output through as it grows, so that a loop ends. */
export function watchLength(): (output: string) => string {
  let calls = 0;
  return (output) => {
    if (isTooLong(output)) throw new Error(TOO_LONG);
    // Joined from small pieces, a string takes ten times its length. Reading it makes V8 flatten it.
    if (++calls % 2 ** 21 === 0) output.charCodeAt(0);
    return output;
  };
}
