import { partBraces, scan } from '@plainpages/shared';

// Markdown would mangle `{{ a * b }}`, or refuse a tag with `@click`. Both are swapped for plain
// words while it runs.

export interface Stash {
  markdown: string;
  hasExpressions: boolean;
  /** Puts back what was taken out of `text`, each piece passed through `map`. */
  restore(text: string, map?: (piece: string) => string): string;
}

/** The next thing that matters: a fence, an escape, a code span, an expression or a tag. */
const NEXT =
  /^[ \t>]*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})|\\[^]|(`+)|\{\{|<[a-z][\w.-]*(?=\s)/gim;

export function stashTemplates(source: string): Stash {
  let prefix = 'stashed';
  while (source.includes(prefix)) prefix += 'x';
  const pieces: string[] = [];
  let markdown = '';
  let copied = 0;
  let hasExpressions = false;
  let paragraphEnd = -1;
  let lastCloser = -1;
  // The `>` that carries a quotation on is hidden. Any other may end a tag, as formatters write them.
  const unquoted = source.replace(/(?<=^ *>.*\n)(?: ?>)+/gm, (marks) => ' '.repeat(marks.length));
  /** `unquoted`, up to `paragraphEnd`. */
  let text = '';
  const unclosedFences = new Set<string>();

  const next = new RegExp(NEXT);
  const stash = (
    start: number,
    end: number,
    piece = text.slice(start, end),
    isAttributes = false,
  ) => {
    const index = pieces.push(piece) - 1;
    markdown +=
      source.slice(copied, start) + (isAttributes ? ` ${prefix}a${index}z` : `${prefix}${index}z`);
    copied = next.lastIndex = end;
  };
  for (let match; (match = next.exec(source));) {
    const [found, fence, backticks] = match;
    if (paragraphEnd < match.index) {
      paragraphEnd =
        endOf(/\n[ \t>]*(?:```|~~~)|\n[ \t]*\n/g, unquoted, match.index, 'start') ?? source.length;
      text = unquoted.slice(0, paragraphEnd);
      lastCloser = match.index + source.slice(match.index, paragraphEnd).lastIndexOf('}}');
    }
    if (fence) {
      const closer = new RegExp(`\\n[ \\t>]*${fence}${fence[0]}*[ \\t]*$`, 'gm');
      // A fence may also end with the list item or quotation that holds it.
      const end = unclosedFences.has(fence) ? undefined : endOf(closer, source, next.lastIndex);
      if (end) next.lastIndex = end;
      else unclosedFences.add(fence);
    } else if (backticks) {
      const closer = new RegExp(`(?<!\`)${backticks}(?!\`)`, 'g');
      next.lastIndex = endOf(closer, text, next.lastIndex) ?? next.lastIndex;
    } else if (found === '\\{' && source[next.lastIndex] === '{') {
      stash(match.index, next.lastIndex + 1);
    } else if (found === '{{' && match.index < lastCloser) {
      hasExpressions = true;
      stash(match.index, expressionEnd(source.slice(0, lastCloser + 2), match.index));
    } else if (found.startsWith('<')) {
      const end = attributesEnd(text, match.index);
      hasExpressions ||= end !== undefined && source.slice(match.index, end).includes('{{');
      // The tag then stands on one line, however it was written.
      if (end) stash(next.lastIndex, end, text.slice(next.lastIndex, end), true);
    }
  }

  const word = new RegExp(`(?:(?: |%20)${prefix}a|${prefix})(\\d+)z`, 'g');
  return {
    markdown: markdown + source.slice(copied),
    hasExpressions,
    restore: (output, map = (piece) => (piece === '\\{{' ? partBraces('{{') : piece)) =>
      output.replace(word, (_, index: string) => map(pieces[Number(index)]!)),
  };
}

function endOf(
  pattern: RegExp,
  text: string,
  from: number,
  edge: 'start' | 'end' = 'end',
): number | undefined {
  pattern.lastIndex = from;
  const match = pattern.exec(text);
  return match ? (edge === 'start' ? match.index : pattern.lastIndex) : undefined;
}

/** Braces balance in JavaScript, outside strings. What does not balance ends at the first `}}`. */
function expressionEnd(text: string, start: number): number {
  const first = text.indexOf('}}', start);
  const part = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[{}]/g;
  part.lastIndex = start;
  const near = text.slice(0, first + 2000);
  let depth = 0;
  for (let match; (match = part.exec(near));) {
    if (match[0] === '{') depth++;
    else if (match[0] === '}' && --depth === 0) return part.lastIndex;
  }
  return first === -1 ? -1 : first + 2;
}

/** Where the attributes of the tag at `start` end, unless this is prose such as `a <b, c>`. */
function attributesEnd(text: string, start: number): number | undefined {
  const cutShort = /<[^<>"'{]*</y;
  cutShort.lastIndex = start;
  if (cutShort.test(text)) return undefined;
  const { value: tag } = scan(text.slice(0, start + 20_000), {
    from: start,
    opaque: { open: '{{', end: expressionEnd },
    holdsMarkup: () => true,
  }).next();
  if (tag?.type !== 'start' || tag.start !== start) return undefined;
  return tag.attributes.every(({ name }) => /^[\w@:#.-]+$/.test(name))
    ? tag.end - (tag.selfClosing ? 2 : 1)
    : undefined;
}
