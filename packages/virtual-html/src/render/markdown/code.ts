import { escapeHtml, partBraces } from '@plainpages/shared';
import type { Placeholders } from './placeholders.ts';

/** What html-components or Vite would fill in starts with one of these. */
const SIGNS = ['{{', '%', '__VITE_'];
const CODE = /<(pre|code)( [^>]*)?>/g;

/** Code is text: nothing in it is filled in, by html-components or by Vite. */
export function keepCodeAsText(
  html: string,
  placeholders: Placeholders,
  shield: (text: string) => string,
): string {
  if (!placeholders.hasPieces && !SIGNS.some((sign) => html.includes(sign))) return html;
  let result = '';
  let copied = 0;
  for (const { 0: tag, 1: name, 2: attributes, index } of html.matchAll(CODE)) {
    if (index < copied || placeholders.isRaw(attributes)) continue;
    const start = index + tag.length;
    const end = html.indexOf(`</${name}>`, start);
    if (end === -1) break;
    const code = placeholders.restore(html.slice(start, end), escapeHtml);
    result += html.slice(copied, start) + partBraces(shield(code));
    copied = end;
  }
  // A code span in an image's description has no tag. Any expression there is still a placeholder.
  return (result + html.slice(copied)).replace(/<img src="[^"]*" alt="[^"]*/g, partBraces);
}
