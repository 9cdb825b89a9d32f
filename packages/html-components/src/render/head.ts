import { applyEdits, getAttribute, relations, scan } from '@plainpages/shared';
import type { Edit, Range, StartTag } from '@plainpages/shared';
import { METADATA_ELEMENTS } from '../parse/elements.ts';
import { isBlank } from '../parse/markup.ts';

/** The elements of a document's head, and where it ends, whichever tags are left out. */
export function readHead(html: string): { tags: StartTag[]; end: number } {
  const tags: StartTag[] = [];
  let end = 0;
  let depth = 0;
  for (const token of scan(html)) {
    if (token.start < end) continue;
    const name = 'name' in token ? token.name : '';
    const isContainer = name === 'template' || name === 'noscript';
    if (depth === 0) {
      if (!isBlank(html.slice(end, token.start))) break;
      if (token.type === 'end' && name === 'head') return { tags, end: token.start };
      if (name && name !== 'html' && name !== 'head' && !METADATA_ELEMENTS.has(name)) break;
      if (token.type === 'end' && name === 'html') break;
      if (token.type === 'start') tags.push(token);
    }
    if (isContainer) depth = Math.max(0, depth + (token.type === 'start' ? 1 : -1));
    end = (token.type === 'start' && token.elementEnd) || token.end;
  }
  return { tags, end };
}

/** Adds ready-written tags as the last of the head. */
export function appendToHead(html: string, tags: string): string {
  const { end } = readHead(html);
  return html.slice(0, end) + tags + html.slice(end);
}

/** What a document has only one set of. */
function keyOf(tag: StartTag): string | undefined {
  if (tag.name === 'title') return tag.foreign ? undefined : 'title';
  if (tag.name === 'link') return relations(tag).includes('canonical') ? 'canonical' : undefined;
  if (tag.name !== 'meta') return undefined;
  if (getAttribute(tag, 'charset') !== undefined) return 'charset';
  const kind = getAttribute(tag, 'name') === undefined ? 'property' : 'name';
  const value = getAttribute(tag, kind);
  return value && `${kind}=${value.toLowerCase()}`;
}

const rangeOf = ({ start, end, elementEnd }: StartTag): Range => ({
  start,
  end: elementEnd ?? end,
});

/** Merges the content of each `<page-head>` into the head. A replacement takes the old tag's place. */
export function mergeHeads(html: string, heads: ReadonlyMap<string, number>): string {
  const blocks = [...heads]
    .toSorted(([, a], [, b]) => a - b)
    .map(([text]) => ({
      text,
      tags: [...scan(text)].filter((token) => token.type === 'start'),
    }));
  const winners = new Map<string | undefined, { text: string; html: string[] }>();
  for (const { text, tags } of blocks) {
    for (const tag of tags) {
      const key = keyOf(tag);
      if (key && winners.get(key)?.text !== text) winners.set(key, { text, html: [] });
      winners.get(key)?.html.push(text.slice(tag.start, rangeOf(tag).end));
    }
  }

  const head = readHead(html);
  const edits: Edit[] = [];
  const placed = new Set<string | undefined>();
  for (const tag of head.tags) {
    const key = keyOf(tag);
    const winner = winners.get(key);
    if (!winner) continue;
    edits.push({ ...rangeOf(tag), text: placed.has(key) ? '' : winner.html.join('') });
    placed.add(key);
  }
  for (const { text, tags } of blocks) {
    const isGone = (key: string | undefined) =>
      key && (placed.has(key) || winners.get(key)!.text !== text);
    const removals = tags
      .filter((tag) => isGone(keyOf(tag)))
      .map((tag) => ({ ...rangeOf(tag), text: '' }));
    const rest = applyEdits(text, removals).trim();
    if (rest) edits.push({ start: head.end, end: head.end, text: `${rest}\n` });
  }
  return applyEdits(html, edits);
}
