import { applyEdits, getAttribute, readHead, relations, scan } from '@plainpages/shared';
import type { Edit, Range, StartTag } from '@plainpages/shared';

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
  for (const tag of head.tokens) {
    if (tag.type !== 'start') continue;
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
