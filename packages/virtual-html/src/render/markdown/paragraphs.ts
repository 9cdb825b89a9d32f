import { applyEdits, scan, VOID_ELEMENTS, type Edit } from '@plainpages/shared';
import type { Placeholders } from './placeholders.ts';

/** Raw HTML alone in a paragraph is most often a block, which a `<p>` cannot hold. */
export const unwrapRawHtml = (html: string, placeholders: Placeholders): string =>
  html.replace(/<p>(\w+)<\/p>/g, (paragraph, word: string) =>
    placeholders.restore(word, String).startsWith('{{{') ? word : paragraph,
  );

/** Only a component's own child can fill a slot, so such an element leaves its paragraph. */
export function liftSlots(html: string, placeholders: Placeholders): string {
  const fillsSlot = (tag: string) => /\sslot\s*=/i.test(placeholders.restore(tag, String));
  return html.replace(/<p>([^]*?)<\/p>/g, (paragraph, content: string) => {
    if (!fillsSlot(content)) return paragraph;
    const lifted: Edit[] = [];
    let depth = 0;
    let start: number | undefined;
    for (const token of scan(content)) {
      if (token.type === 'start') {
        if (depth === 0 && fillsSlot(content.slice(token.start, token.end))) start = token.start;
        if (!token.selfClosing && !VOID_ELEMENTS.has(token.name)) depth++;
      } else if (token.type === 'end') {
        depth = Math.max(depth - 1, 0);
      }
      if (depth > 0 || start === undefined) continue;
      lifted.push({ start, end: token.end, text: '' });
      start = undefined;
    }
    if (lifted.length === 0) return paragraph;
    const rest = applyEdits(content, lifted).trim();
    const elements = lifted.map((each) => content.slice(each.start, each.end));
    return [...elements, ...(rest ? [`<p>${rest}</p>`] : [])].join('\n');
  });
}
