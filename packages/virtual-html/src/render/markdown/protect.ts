import { applyEdits, partBraces, scan } from '@plainpages/shared';
import { hasTag } from './blocks.ts';
import { LineReader } from './lines.ts';
import { hasMatchAt } from './matches.ts';
import type { Placeholders } from './placeholders.ts';

/** An opening brace that Markdown takes as text. */
const ESCAPED = String.raw`\\\{|&#0*123;|&#x0*7b;|&lbrace;|&lcub;`;
/** An opening brace before another, where only one or neither is written plainly. */
const BEFORE_BRACE = String.raw`(?:${ESCAPED})(?=\{|${ESCAPED})|\{(?=${ESCAPED})`;
const FENCE = String.raw`^[ \t>]*(?:[-*+] +|\d+[.)] +)?(\x60{3,}(?!.*\x60)|~{3,})`;

/** The next thing that matters: a fence, text braces, an escape, a code span, an expression or a tag. */
const NEXT = String.raw`${FENCE}|\\\{\{|(${BEFORE_BRACE})|\\[^]|(\x60+)|\{\{|<([a-z][\w.-]*)(?=\s)`;

/** Attributes that a parser would refuse or cut: `@click`, `#default`, a `|` or a `>` on its own line. */
const FRAGILE = /\{\{|\||\s[@#]|\n[ \t]*>/;
const MAY_NEED_IT = new RegExp(
  String.raw`\{\{|${ESCAPED}|<[a-z][\w.-]*\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*?(?:[@#|]|\n[ \t]*>|"[^"<]*[|<]|'[^'<]*[|<])`,
  'iy',
);
/** What a match of `MAY_NEED_IT` can start with. */
const SIGNS = ['{', '\\', '&', '<'];

/** Stands between two braces that are text. */
const BETWEEN_BRACES = '';
/** `{{` as text, whatever follows it. */
const TEXT_BRACES = partBraces('{{{').slice(0, -1);

export interface Syntax {
  isComponent(name: string): boolean;
  /** Whether `{{ }}` is an expression. */
  templates: boolean;
}

/** Swaps expressions, and attributes that are not Markdown's to read, for placeholders. */
export function protect(
  source: string,
  placeholders: Placeholders,
  { isComponent, templates }: Syntax,
): { markdown: string; hasExpressions: boolean } {
  if (!SIGNS.some((sign) => hasMatchAt(source, sign, MAY_NEED_IT)) && !hasTag(source, isComponent))
    return { markdown: source, hasExpressions: false };
  let markdown = '';
  let copied = 0;
  let hasExpressions = false;
  let paragraphEnd = -1;
  let lastCloser = -1;
  const unquoted = unquote(source);
  /** `unquoted`, up to `paragraphEnd`. */
  let text = '';
  const unclosedFences = new Set<string>();

  const next = new RegExp(NEXT, 'gim');
  const swap = (start: number, end: number, placeholder: string) => {
    markdown += source.slice(copied, start) + placeholder;
    copied = next.lastIndex = end;
  };
  for (let match; (match = next.exec(source));) {
    const [found, fence, brace, backticks, tagName] = match;
    const { index: start } = match;
    const { lastIndex: after } = next;
    if (paragraphEnd < start) {
      paragraphEnd =
        endOf(/\n[ \t>]*(?:```|~~~)|\n[ \t]*\n/g, unquoted, start, 'start') ?? source.length;
      text = unquoted.slice(0, paragraphEnd);
      lastCloser = start + source.slice(start, paragraphEnd).lastIndexOf('}}');
    }
    if (fence) {
      const closer = new RegExp(`\\n[ \\t>]*${fence}${fence[0]}*[ \\t]*$`, 'gm');
      // A fence may also end with the list item or quotation that holds it.
      const end = unclosedFences.has(fence) ? undefined : endOf(closer, source, after);
      if (end) next.lastIndex = end;
      else unclosedFences.add(fence);
    } else if (backticks) {
      const closer = new RegExp(`(?<!\`)${backticks}(?!\`)`, 'g');
      next.lastIndex = endOf(closer, text, after) ?? after;
    } else if (tagName) {
      const end = attributesEnd(text, start);
      const attributes = end ? text.slice(after, end) : '';
      if (!end || !(isComponent(tagName.toLowerCase()) || FRAGILE.test(text.slice(after, end + 1))))
        continue;
      hasExpressions ||= templates && attributes.includes('{{');
      // The tag then stands on one line, however it was written.
      swap(after, end, placeholders.attributes(attributes));
    } else if (!templates) {
      continue;
    } else if (brace) {
      swap(after, after, placeholders.text(BETWEEN_BRACES));
    } else if (found === '\\{{') {
      swap(start, after, placeholders.text(found));
    } else if (found === '{{' && start < lastCloser) {
      hasExpressions = true;
      const end = expressionEnd(source.slice(0, lastCloser + 2), start);
      swap(start, end, placeholders.text(text.slice(start, end)));
    }
  }
  return { markdown: markdown + source.slice(copied), hasExpressions };
}

/** Puts back what `protect` took out, so that the braces which were escaped stay text. */
export function unprotect(html: string, placeholders: Placeholders): string {
  let hasGaps = false;
  const restored = placeholders.restore(html, (piece) => {
    if (piece !== BETWEEN_BRACES) return piece === '\\{{' ? TEXT_BRACES : piece;
    hasGaps = true;
    return '\0';
  });
  // A parser gives no NUL of its own: CommonMark replaces them.
  return hasGaps
    ? restored
        .replace(/\{(?:\0\{)+/g, (run) => partBraces(run.replaceAll('\0', '')))
        .replaceAll('\0', '')
    : restored;
}

/** Hides each `>` that carries a quotation on. Any other may end a tag, as formatters write them. */
function unquote(source: string): string {
  if (!/\n[ \t]*>/.test(source)) return source;
  const edits = Array.from(new LineReader(source), ({ carried: { start, end } }) => ({
    start,
    end,
    text: source.slice(start, end).replaceAll('>', ' '),
  }));
  return applyEdits(source, edits);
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
