import { scan, type Range, type StartTag, type Token } from '@plainpages/shared';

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

const HEAD_ELEMENTS = new Set(
  'base basefont bgsound link meta noframes noscript script style template title'.split(' '),
);
const CLOSING_END_TAGS = new Set(['head', 'body', 'html', 'br']);
const CONDITIONAL_COMMENT = /^<!(?:--)?(?:<!)?\[(?:if\b|endif)/i;
const NO_CHILDREN: readonly StartTag[] = [];

/** Reads a document's head, written or implied, and nothing after it. A fragment has no items. */
export function readHead(html: string): Head {
  const head: Head = { html, items: [], endedBy: undefined };
  const { items } = head;
  const tokens = scan(html);
  let opener: string | undefined;
  /** Where the next item starts, and how far the text has been read. */
  let start = 0;
  let at = html.startsWith('\uFEFF') ? 1 : 0;

  const keepWithPrevious = () => {
    start = at;
    if (items.length > 0) items.at(-1)!.end = at;
  };
  const stopAt = (intruder: string, from: number) => {
    if (opener === 'head' && isClosedLater(html, from)) head.endedBy = intruder;
    return head;
  };

  for (const token of tokens) {
    if (!isBlank(html, at, token.start)) return stopAt('Text', token.start);
    at = token.end;
    if (token.type === 'comment') {
      if (opener && CONDITIONAL_COMMENT.test(html.slice(token.start, at))) {
        items.push({ start, end: at, tag: undefined, children: NO_CHILDREN });
        start = at;
      } else if (isAfterthought(html, start, token)) keepWithPrevious();
    } else if (token.type === 'end') {
      if (CLOSING_END_TAGS.has(token.name)) break;
      keepWithPrevious();
    } else if (token.type !== 'start' || token.name === 'html' || token.name === 'head') {
      if (opener !== 'head') opener = token.type === 'start' ? token.name : token.type;
      // Conditional comments around `<html>` are no part of the head, but its elements are.
      if (!items.some(({ tag }) => tag)) items.length = 0;
      keepWithPrevious();
    } else if (!opener || token.name === 'body' || token.name === 'frameset') {
      break;
    } else if (HEAD_ELEMENTS.has(token.name)) {
      const item = readItem(start, token, tokens);
      if (!item) break;
      items.push(item);
      start = at = item.end;
    } else {
      return stopAt(`<${token.name}>`, token.start);
    }
  }
  return head;
}

/** Reads on to the element's end. One that is never closed would swallow what is put after it. */
function readItem(start: number, tag: StartTag, tokens: Iterator<Token, void>): Item | undefined {
  const { name } = tag;
  if (tag.textEnd === undefined && name !== 'template' && name !== 'noscript')
    return { start, end: tag.end, tag, children: NO_CHILDREN };
  const children: StartTag[] = [];
  let depth = 1;
  for (let token = tokens.next().value; token; token = tokens.next().value) {
    if (token.type === 'end' && token.name === name && --depth === 0)
      return { start, end: token.end, tag, children };
    if (token.type !== 'start') continue;
    if (name === 'noscript') children.push(token);
    else if (token.name === name) depth++;
  }
  return undefined;
}

function isBlank(html: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    const code = html.charCodeAt(at);
    if (code !== 32 && code !== 10 && code !== 9 && code !== 13 && code !== 12) return false;
  }
  return true;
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

/** The text of a `<script>`, `<style>` or `<title>`. */
export const textOf = (tag: StartTag, html: string): string =>
  html.slice(tag.end, tag.textEnd ?? tag.end);

/** A start tag on one short line, for messages. */
export function quoteTag(tag: StartTag, html: string): string {
  const written = html.slice(tag.start, tag.end).replace(/\s+/g, ' ');
  return written.length > 100 ? `${written.slice(0, 98)}…>` : written;
}
