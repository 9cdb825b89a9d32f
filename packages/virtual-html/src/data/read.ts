import { messageOf, parseYaml, PlainPagesError, readText } from '@plainpages/shared';
import { extensionOf } from '../site/routes.ts';

export const TEXT_EXTENSIONS = ['.json', '.yaml', '.yml'];
export const MODULE_EXTENSIONS = ['.js', '.mjs', '.ts', '.mts'];

export function readDataFile(file: string): unknown {
  const source = readText(file);
  if (extensionOf(file) !== '.json') return parseYaml(source, file);
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new PlainPagesError({
      code: 'bad-json',
      message: `This is not valid JSON: ${messageOf(error).replace(/(?: in JSON at|, (?:\.\.\.)?")[^]*/, '')}.`,
      hint: 'JSON has double quotes, no comments and no comma after the last item.',
      at: { file, source, offset: findJsonError(source) },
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
