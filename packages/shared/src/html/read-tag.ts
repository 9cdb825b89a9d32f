import type { Attribute, StartTag } from './tokens.ts';

/** Spans in which `<`, `>`, quotes and spaces mean nothing to HTML, such as `{{ a < b }}`. */
export interface OpaqueSpans {
  /** The characters that open one. */
  open: string;
  /** The offset after the span that opens at `start`, or -1 if it is no span after all. */
  end(html: string, start: number): number;
}

const SLASH = 47;
const EQUALS = 61;
const GREATER = 62;

const isSpace = (code: number) =>
  code === 32 || code === 10 || code === 9 || code === 13 || code === 12;

/** Reads the tag whose name starts at `nameStart`. Browsers drop a tag that the file cuts off. */
export function readTag(
  html: string,
  start: number,
  nameStart: number,
  opaque: OpaqueSpans | undefined,
): StartTag | undefined {
  const { length } = html;
  let at = nameStart;
  for (let code; at < length; at++) {
    code = html.charCodeAt(at);
    if (isSpace(code) || code === SLASH || code === GREATER) break;
  }
  const name = lowerCase(html.slice(nameStart, at));
  const attributes: Attribute[] = [];
  let selfClosing = false;
  while (at < length) {
    const code = html.charCodeAt(at);
    if (code === GREATER) {
      return {
        type: 'start',
        name,
        start,
        end: at + 1,
        attributes,
        selfClosing,
        foreign: false,
        textEnd: undefined,
        elementEnd: undefined,
      };
    }
    selfClosing = code === SLASH;
    if (selfClosing || isSpace(code)) {
      at++;
    } else {
      const attribute = readAttribute(html, at, opaque);
      attributes.push(attribute);
      at = attribute.end;
    }
  }
  return undefined;
}

function readAttribute(html: string, start: number, opaque: OpaqueSpans | undefined): Attribute {
  const { length } = html;
  let at = step(html, start, opaque);
  for (let code; at < length; at = step(html, at, opaque)) {
    code = html.charCodeAt(at);
    if (code === EQUALS || isSpace(code) || code === SLASH || code === GREATER) break;
  }
  const nameEnd = at;
  const name = lowerCase(html.slice(start, nameEnd));
  while (isSpace(html.charCodeAt(at))) at++;
  if (html.charCodeAt(at) !== EQUALS) {
    return { name, start, end: nameEnd, value: undefined, valueStart: nameEnd, quote: '' };
  }
  do at++;
  while (isSpace(html.charCodeAt(at)));

  const first = html[at];
  const quote = first === '"' || first === "'" ? first : '';
  const valueStart = at + quote.length;
  const valueEnd = findValueEnd(html, valueStart, quote, opaque);
  const value = html.slice(valueStart, valueEnd);
  return { name, start, end: valueEnd + quote.length, value, valueStart, quote };
}

function findValueEnd(html: string, from: number, quote: string, opaque?: OpaqueSpans): number {
  const { length } = html;
  if (quote && !opaque) {
    const end = html.indexOf(quote, from);
    return end === -1 ? length : end;
  }
  const closer = quote ? quote.charCodeAt(0) : GREATER;
  let at = from;
  for (let code; at < length; at = step(html, at, opaque)) {
    code = html.charCodeAt(at);
    if (code === closer || (!quote && isSpace(code))) break;
  }
  return at;
}

/** The next offset: one character on, or past the opaque span that starts here. */
function step(html: string, at: number, opaque: OpaqueSpans | undefined): number {
  if (opaque === undefined || html.charCodeAt(at) !== opaque.open.charCodeAt(0)) return at + 1;
  return html.startsWith(opaque.open, at) ? Math.max(opaque.end(html, at), at + 1) : at + 1;
}

/** HTML folds ASCII letters only, which also keeps a name's length. */
function lowerCase(name: string): string {
  for (let i = 0; i < name.length; i++) {
    const code = name.charCodeAt(i);
    if (code >= 65 && code <= 90) return name.replace(/[A-Z]+/g, (run) => run.toLowerCase());
  }
  return name;
}
