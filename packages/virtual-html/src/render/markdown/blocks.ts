import { applyEdits, scan, SVG_PARTS, type Edit, type Range } from '@plainpages/shared';
import { LineReader } from './lines.ts';
import { matchesAt } from './matches.ts';
import type { Placeholders } from './placeholders.ts';

type IsComponent = (name: string) => boolean;
type Text = Range & { text: string };

const FIRST_TAG = /^ {0,3}<\/?([a-z][\w.-]*)(?:\s|\/?>)/i;
const TAG_NAME = /<\/?([a-z][\w.-]*)/iy;

/** Whether `source` may hold a tag with such a name. It may also stand in code. */
export function hasTag(source: string, isWanted: IsComponent): boolean {
  for (const [, name] of matchesAt(source, '<', TAG_NAME))
    if (isWanted(name!.toLowerCase())) return true;
  return false;
}

/** Keeps lines that hold nothing but a component out of paragraphs. */
export function markBlocks(
  source: string,
  placeholders: Placeholders,
  isComponent: IsComponent,
): string {
  // A `<p>` would close the `<svg>` around it, so its parts get none. But they end no paragraph.
  const isBlock = (name: string) => isComponent(name) || SVG_PARTS.has(name);
  if (!hasTag(source, isBlock)) return source;

  const reader = new LineReader(source);
  const edits: Edit[] = [];
  let inParagraph = false;
  for (const line of reader) {
    const { text, kind, start, carried } = line;
    const name = kind === 'prose' ? FIRST_TAG.exec(text)?.[1]?.toLowerCase() : undefined;
    const mayStart: boolean =
      !!name && (inParagraph && start === carried.end ? isComponent : isBlock)(name);
    const block: Text[] = mayStart ? readBlock(line, reader.peek(), isBlock) : [];
    inParagraph = block.length === 0 && kind === 'prose' && /^\s*[^\s#]/.test(text);
    for (const each of block) {
      edits.push({ start: each.start, end: each.end, text: placeholders.block(each.text) });
      reader.skipPast(each);
    }
  }
  return applyEdits(source, edits);
}

/** The lines of the block that starts with `first`, if one does. */
function readBlock(first: Text, rest: Iterator<Text, void>, isBlock: IsComponent): Text[] {
  const lines: Text[] = [];
  let depth = 0;
  for (let line: Text | void = first; line; line = depth > 0 ? rest.next().value : undefined) {
    lines.push(line);
    const text = line.text.trim();
    let tagsEnd = 0;
    for (const token of scan(text)) {
      if ((token.type !== 'start' && token.type !== 'end') || !isBlock(token.name)) continue;
      // Text beside a component, on its line, makes it part of a paragraph.
      if (depth <= 0 && text.slice(tagsEnd, token.start).trim()) return [];
      depth += token.type === 'end' ? -1 : Number(!token.selfClosing);
      tagsEnd = token.end;
    }
    if (depth <= 0 && tagsEnd < text.length) return [];
  }
  return lines;
}
