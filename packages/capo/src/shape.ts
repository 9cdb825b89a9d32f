import { findAttribute, keyword, rawTextOf, type StartTag } from '@plainpages/shared';
import type { Head } from './head.ts';
import { isLarge } from './roles.ts';

/**
 * All that a head's order and findings depend on. It leaves out what pages of one layout differ
 * in: the title, descriptions, canonical links, preloaded images and the text of scripts.
 */
export function shapeOf({ html, items, endedBy = '' }: Head): string {
  let shape = endedBy;
  for (const { tag, children } of items) {
    shape += tag ? shapeOfTag(tag, html) : '<!>';
    for (const child of children) shape += `\0${shapeOfTag(child, html)}`;
  }
  return shape;
}

function shapeOfTag(tag: StartTag, html: string): string {
  let shape = '';
  let at = tag.start;
  for (const { name, valueStart, end } of tag.attributes) {
    if (!isPageData(tag, name)) continue;
    shape += html.slice(at, valueStart);
    at = end;
  }
  shape += html.slice(at, tag.end);
  if (isLarge(tag)) shape += 'large';
  return tag.name === 'style' && rawTextOf(html, tag).includes('@import')
    ? `${shape}@import`
    : shape;
}

function isPageData(tag: StartTag, attribute: string): boolean {
  if (attribute === 'content')
    return !findAttribute(tag, 'http-equiv') && keyword(tag, 'name') !== 'viewport';
  return (attribute === 'href' || attribute === 'imagesrcset') && !loadsCode(tag);
}

/** The tags whose URL is compared with others', to find a needless preload. */
export function loadsCode(tag: StartTag): boolean {
  if (tag.name !== 'link') return tag.name === 'script';
  const rel = keyword(tag, 'rel');
  return rel.includes('stylesheet') || (rel.includes('preload') && keyword(tag, 'as') !== 'image');
}
