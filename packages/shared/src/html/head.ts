import { getAttribute } from './attributes.ts';
import { scan } from './scan.ts';
import type { StartTag, Token } from './tokens.ts';

export interface Head {
  /** All up to `end`. An element with content is just its start tag, with `elementEnd` set. */
  tokens: Token[];
  /** Where a new element goes last: at `</head>`, or else after the last token. */
  end: number;
  /** What stands at `end`: `</head>`, or the first thing that cannot be in a head. */
  endedBy: Token | 'text' | undefined;
  /** Past `end` if the page has `</head>`: a browser still moves a late `<meta>` into the head. */
  bodyStart: number;
}

const HEAD_TAGS = new Set(
  'html head base basefont bgsound link meta noframes noscript script style template title'.split(
    ' ',
  ),
);
/** A browser ignores any other stray end tag. */
const BODY_END_TAGS = new Set(['body', 'html', 'br']);

/** Reads the head, written or implied, up to where a browser that runs scripts ends it. */
export function readHead(html: string): Head {
  let at = html.startsWith('\uFEFF') ? 1 : 0;
  const head: Head = { tokens: [], end: at, endedBy: undefined, bodyStart: at };
  const tokens = scan(html);
  for (const token of tokens) {
    const isAfterText = !isBlank(html, at, token.start);
    if (
      isAfterText ||
      startsBody(token, head) ||
      (token.type === 'start' && !close(token, tokens))
    ) {
      head.endedBy ??= isAfterText ? 'text' : token;
      break;
    }
    head.bodyStart = at = (token.type === 'start' && token.elementEnd) || token.end;
    if (head.endedBy) continue;
    if (token.type === 'end' && token.name === 'head') {
      head.endedBy = token;
      head.end = token.start;
    } else {
      head.tokens.push(token);
      head.end = at;
    }
  }
  return head;
}

function startsBody(token: Token, { endedBy }: Head): boolean {
  if (token.type === 'end') return BODY_END_TAGS.has(token.name);
  if (token.type !== 'start') return false;
  return token.name === 'noscript' ? endedBy !== undefined : !HEAD_TAGS.has(token.name);
}

/** Reads on to the element's end, if it finds one. Else it would swallow what is put after it. */
function close(tag: StartTag, tokens: Iterator<Token, void>): boolean {
  const { name } = tag;
  if (tag.textEnd === undefined && name !== 'template' && name !== 'noscript') return true;
  let depth = 1;
  for (let token = tokens.next().value; token; token = tokens.next().value) {
    if (token.type === 'start' && token.name === name && name === 'template') depth++;
    if (token.type === 'end' && token.name === name && --depth === 0) {
      tag.elementEnd = token.end;
      return true;
    }
  }
  return false;
}

function isBlank(html: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) {
    const code = html.charCodeAt(at);
    if (code !== 32 && code !== 10 && code !== 9 && code !== 13 && code !== 12) return false;
  }
  return true;
}

/** Adds ready-written tags as the last of the head. */
export function appendToHead(html: string, tags: string): string {
  const { end } = readHead(html);
  return html.slice(0, end) + tags + html.slice(end);
}

/** Whether `html` starts as a whole document does: with a doctype, `<html>` or `<head>`. */
export function isDocument(html: string): boolean {
  for (const token of scan(html)) {
    if (token.type === 'doctype') return true;
    if (token.type === 'start') return token.name === 'html' || token.name === 'head';
  }
  return false;
}

export const isModuleScript = (tag: StartTag): boolean =>
  tag.name === 'script' && getAttribute(tag, 'type') === 'module';

export function hasModuleScript(html: string): boolean {
  for (const token of scan(html)) if (token.type === 'start' && isModuleScript(token)) return true;
  return false;
}

/** A part for a script to load: it is no document, and its author gave it no module script. */
export const isFragment = (html: string, source = html): boolean =>
  !isDocument(html) && !hasModuleScript(source);
