import type { Range } from './tokens.ts';

/** Puts `text` in place of a range. An empty range inserts. */
export interface Edit extends Range {
  text: string;
}

/** Applies edits that do not overlap. Insertions at one offset keep the order they are given in. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  if (edits.length === 0) return source;
  let result = '';
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + source.slice(at);
}

/** One range of `source`, with the edits that lie in it applied. */
export const editRange = (source: string, { start, end }: Range, edits: readonly Edit[]): string =>
  applyEdits(
    source.slice(start, end),
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
