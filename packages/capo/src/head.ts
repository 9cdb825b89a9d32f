import { readHead, scan, type Range, type StartTag, type Token } from '@plainpages/shared';

/** What moves as one: an element with its indentation and comments, or a conditional comment. */
export interface Item extends Range {
  /** A conditional comment has none. */
  tag: StartTag | undefined;
  /** The start tags inside a `<noscript>`. */
  children: readonly StartTag[];
}

export interface Head {
  html: string;
  /** In order and back to back, up to where a browser ends the head. */
  items: Item[];
  /** What ends the head before the author meant it to end: `<div>`, or `Text`. */
  endedBy: string | undefined;
}

const CONDITIONAL_COMMENT = /^<!(?:--)?(?:<!)?\[(?:if\b|endif)/i;
/** The last two end a head only if they are never closed. */
const NO_INTRUDER = /^(?:body|frameset|noscript|template)$/;
const NO_CHILDREN: readonly StartTag[] = [];

/** Divides a document's head into items. A fragment has none. */
export function readItems(html: string): Head {
  const { tokens, end, endedBy } = readHead(html);
  const items: Item[] = [];
  let opener: string | undefined;
  /** Where the next item starts. */
  let start = 0;

  const add = (to: number, tag?: StartTag) => {
    const children = tag?.name === 'noscript' ? tagsBetween(html, tag.end, to) : NO_CHILDREN;
    items.push({ start, end: to, tag, children });
    start = to;
  };
  const keepWithPrevious = (token: Range) => {
    start = token.end;
    if (items.length > 0) items.at(-1)!.end = start;
  };

  for (const token of tokens) {
    if (token.type === 'comment') {
      if (opener && CONDITIONAL_COMMENT.test(html.slice(token.start, token.end))) add(token.end);
      else if (isAfterthought(html, start, token)) keepWithPrevious(token);
    } else if (token.type === 'end') {
      keepWithPrevious(token);
    } else if (token.type !== 'start' || token.name === 'html' || token.name === 'head') {
      if (opener !== 'head') opener = token.type === 'start' ? token.name : token.type;
      // Conditional comments around `<html>` are no part of the head, but its elements are.
      if (!items.some(({ tag }) => tag)) items.length = 0;
      keepWithPrevious(token);
    } else if (opener) {
      add(token.elementEnd ?? token.end, token);
    } else break;
  }
  const intruder = opener === 'head' ? intruderOf(endedBy) : undefined;
  return { html, items, endedBy: intruder && isClosedLater(html, end) ? intruder : undefined };
}

function intruderOf(ending: Token | 'text' | undefined): string | undefined {
  if (ending === 'text') return 'Text';
  return ending?.type === 'start' && !NO_INTRUDER.test(ending.name)
    ? `<${ending.name}>`
    : undefined;
}

function tagsBetween(html: string, from: number, to: number): StartTag[] {
  return [...scan(html.slice(0, to), { from })].filter((token) => token.type === 'start');
}

/** A comment is about the element before it if it ends that line, or if a blank line follows it. */
function isAfterthought(html: string, previousEnd: number, comment: Range): boolean {
  const lineBreaks = /[ \t]*(?:\r\n|\n|\r(?!\n))([ \t]*[\r\n])?/y;
  lineBreaks.lastIndex = comment.end;
  const after = lineBreaks.exec(html);
  if (!after) return false;
  return after[1] !== undefined || !/[\r\n]/.test(html.slice(previousEnd, comment.start));
}

/** Where `</head>` is left out, content is the proper end of the head. */
function isClosedLater(html: string, from: number): boolean {
  for (const token of scan(html, { from }))
    if (token.type === 'end' && token.name === 'head') return true;
  return false;
}

/** A start tag on one short line, for messages. */
export function quoteTag(tag: StartTag, html: string): string {
  const written = html.slice(tag.start, tag.end).replace(/\s+/g, ' ');
  return written.length > 100 ? `${written.slice(0, 98)}…>` : written;
}
