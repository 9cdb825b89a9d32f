import { applyEdits, type Edit } from '@plainpages/shared';
import { LineReader } from './lines.ts';
import { hasMatchAt } from './matches.ts';
import type { Placeholders } from './placeholders.ts';

const INLINE = String.raw`<\/?(?:a|audio|b|br|code|em|i|img|kbd|picture|small|span|strong|su[bp]|svg|video)[\s/>]`;
const STARTS_INLINE = new RegExp(`^ {0,3}${INLINE}`, 'i');
const INLINE_ON_NEXT_LINE = new RegExp(`(?<=\\n(?<!\\n\\n|\x60{3}\\w*\\n)[ \\t>]*)${INLINE}`, 'iy');

/**
 * By CommonMark, an unindented `<img>` on the line below a list item's text belongs to that item.
 * Sätteri would end the list there, unless the line starts with a word.
 */
export function keepLazyTags(source: string, placeholders: Placeholders): string {
  if (!hasMatchAt(source, '<', INLINE_ON_NEXT_LINE)) return source;
  const edits: Edit[] = [];
  let inNestedText = false;
  for (const { start, text, kind, carried } of new LineReader(source)) {
    const isNested = start > carried.start;
    const at = start + text.indexOf('<');
    if (inNestedText && start === carried.end && kind === 'prose' && STARTS_INLINE.test(text))
      edits.push({ start: at, end: at, text: placeholders.text('') });
    else
      inNestedText = (inNestedText || isNested) && kind === 'prose' && /^ {0,3}[^\s#<|]/.test(text);
  }
  return applyEdits(source, edits);
}
