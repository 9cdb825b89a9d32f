import {
  applyEdits,
  findAttribute,
  getAttribute,
  HEADING_ID_MARK,
  rejoinBraces,
  removeAttribute,
  removeMarks,
  scan,
  setValue,
  type Edit,
} from '@plainpages/shared';
import Slugger, { slug } from 'github-slugger';
import { findHeadings, textOf } from '../../site/headings.ts';
import type { Placeholders } from './placeholders.ts';

const HEADING = /<h([1-6])( [^>]*)?>/g;

/**
 * Gives each of Markdown's headings an id. One with an expression gets it from the expression's
 * code, and with `willPrint` a mark, by which `settleHeadingIds` finds it once it has its text.
 */
export function addHeadingIds(
  html: string,
  placeholders: Placeholders,
  willPrint: boolean,
): string {
  const slugger = new Slugger();
  return html.replace(HEADING, (tag, depth: string, attributes: string | undefined, at: number) => {
    if (attributes && (placeholders.isRaw(attributes) || attributes.includes(' id='))) return tag;
    const inner = html.slice(at + tag.length, html.indexOf(`</h${depth}>`, at));
    let mark = '';
    const text = placeholders.restore(textOf(inner), (piece) => {
      if (willPrint && piece.startsWith('{{')) mark = ` ${HEADING_ID_MARK}`;
      return piece.replace(/^\{+\s*|\s*\}+$/g, '');
    });
    return `${tag.slice(0, -1)} id="${slugger.slug(text) || slugger.slug('section')}"${mark}>`;
  });
}

/** Gives the marked headings of a rendered page ids from their text. The first id stays an anchor. */
export function settleHeadingIds(html: string): string {
  if (!html.includes(HEADING_ID_MARK)) return html;
  const taken = new Set<string | undefined>();
  for (const tag of scan(html)) if (tag.type === 'start') taken.add(getAttribute(tag, 'id'));
  const anchored = new Set<string>();
  const edits: Edit[] = [];
  for (const { tag, inner } of findHeadings(html)) {
    const [mark, attribute] = [findAttribute(tag, HEADING_ID_MARK), findAttribute(tag, 'id')];
    if (!mark || !attribute) continue;
    edits.push(removeAttribute(html, mark));
    const anchor = attribute.value!;
    const isFirst = !anchored.has(anchor);
    anchored.add(anchor);
    const base = slug(textOf(removeMarks(rejoinBraces(inner)))) || 'section';
    if (isFirst && base === anchor) continue;
    let id = base;
    for (let count = 1; taken.has(id); count++) id = `${base}-${count}`;
    taken.add(id);
    edits.push(setValue(attribute, id));
    if (isFirst) edits.push({ start: tag.end, end: tag.end, text: `<span id="${anchor}"></span>` });
  }
  return applyEdits(html, edits);
}
