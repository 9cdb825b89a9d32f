import { messageOf, PlainPagesError } from '../errors.ts';
import type { Range } from '../html/tokens.ts';

/** Parses a file, or a range of it, as JSON, and reports a mistake at its line in the file. */
export function parseJson(
  source: string,
  file: string,
  range: Range = { start: 0, end: source.length },
): unknown {
  const text = source.slice(range.start, range.end);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PlainPagesError({
      code: 'bad-json',
      message: `This is not valid JSON: ${messageOf(error).replace(/(?: in JSON at|, (?:\.\.\.)?")[^]*/, '')}.`,
      hint: 'JSON has double quotes, no comments and no comma after the last item.',
      at: { file, source, offset: range.start + findJsonError(text) },
    });
  }
}

/** V8 gives no position for some mistakes, so find the longest start that is only unfinished. */
function findJsonError(source: string): number {
  const isUnfinished = (length: number) => {
    try {
      JSON.parse(source.slice(0, length));
      return true;
    } catch (error) {
      const at = /at position (\d+)/.exec(messageOf(error));
      return at ? Number(at[1]) >= length : messageOf(error).includes('end of JSON');
    }
  };
  let [good, bad] = [0, source.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >> 1;
    if (isUnfinished(middle)) good = middle;
    else bad = middle;
  }
  return good;
}
