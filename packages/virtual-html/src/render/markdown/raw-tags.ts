import { applyEdits } from '@plainpages/shared';
import { LineReader } from './lines.ts';
import { replaceAt } from './matches.ts';
import type { Placeholders } from './placeholders.ts';

/** The tags that are changed on the way out, but only where the parser wrote them. */
const CHANGED = /<(?:a|blockquote|code|h[1-6]|img|p|pre|t[dh])(?=[\s>]|\/>)/iy;

/** Marks the author's own tags. A parser that may highlight has to get its code as written. */
export function markRawTags(
  source: string,
  placeholders: Placeholders,
  mayHighlight: boolean,
): string {
  const mark = (text: string) => replaceAt(text, '<', CHANGED, ([tag]) => tag + placeholders.raw);
  if (!mayHighlight) return mark(source);
  const lines = [...new LineReader(source)].filter(
    ({ kind, text }) => (kind === 'prose' || kind === 'raw') && text.includes('<'),
  );
  return applyEdits(
    source,
    lines.map(({ start, end, text }) => ({ start, end, text: mark(`${text}\n`).slice(0, -1) })),
  );
}

/** A bare URL that is the text of the author's own `<a>` must not become a second link. */
export function unnestLinks(html: string, placeholders: Placeholders): string {
  if (!placeholders.hasRaw(html, 'a')) return html;
  let isInLink = false;
  return html.replace(
    /<a href="([^"]*)">([^<]*)<\/a>|<a [^>]*>|<\/(?:a|p|li|t[dh]|h[1-6])>/g,
    (found, href?: string, text?: string) => {
      if (href === undefined) isInLink = placeholders.isRaw(found);
      const isBare = text && href!.includes(text.slice(0, 4));
      return isInLink && isBare && /^(?:https?:\/\/|www\.)|@/.test(text) ? text : found;
    },
  );
}
