import { ForeignContent } from './foreign.ts';
import { findTextEnd, RAW_TEXT_ELEMENTS } from './raw-text.ts';
import { readTag, type OpaqueSpans } from './read-tag.ts';
import type { Skipper } from './skip.ts';
import type { Declaration, StartTag, Token } from './tokens.ts';

export interface ScanOptions {
  /** The offset to start at. It must lie between tokens. */
  from?: number;
  /** A template language's expressions, honoured in text and in tags. */
  opaque?: OpaqueSpans;
  /** Lets a template language read markup where HTML reads text, as in `<title>`. */
  holdsMarkup?(tag: StartTag): boolean;
  /** From `skipAllBut`: most other tags are then left out unread, which is faster. Not for use with `opaque`. */
  skip?: Skipper | undefined;
}

/**
 * Yields the tags, comments and doctype of `html`, where a browser with scripting off finds them.
 * It builds no tree and moves nothing, and reads only as far as the caller iterates.
 */
export function* scan(html: string, options: ScanOptions = {}): Generator<Token, void> {
  const { opaque, holdsMarkup, skip } = options;
  const foreign = new ForeignContent();
  let at = options.from ?? 0;
  let rawTextEnd: number | undefined;
  let nextSpan = opaque ? html.indexOf(opaque.open, at) : -1;

  for (let start = html.indexOf('<', at); start !== -1;) {
    if (nextSpan !== -1 && nextSpan < at) nextSpan = html.indexOf(opaque!.open, at);
    if (nextSpan !== -1 && nextSpan < start) {
      at = Math.max(opaque!.end(html, nextSpan), nextSpan + 1);
      if (at > start) start = html.indexOf('<', at);
      continue;
    }

    const next = html.charCodeAt(start + 1);
    if (isLetter(next)) {
      const tag = readTag(html, start, start + 1, opaque);
      if (!tag) return;
      tag.foreign = foreign.open(tag);
      at =
        RAW_TEXT_ELEMENTS.has(tag.name) && !holdsMarkup?.(tag) ? measureText(html, tag) : tag.end;
      rawTextEnd = tag.textEnd;
      yield tag;
    } else if (next === 47 && isLetter(html.charCodeAt(start + 2))) {
      const tag = readTag(html, start, start + 2, undefined);
      if (!tag) return;
      if (start !== rawTextEnd) foreign.close(tag.name);
      at = tag.end;
      yield { type: 'end', name: tag.name, start, end: at };
    } else {
      const declaration = readDeclaration(html, start, foreign.active);
      at = declaration?.end ?? start + 1;
      if (declaration) yield declaration;
    }
    if (skip && foreign.isOutside) at = skip(html, at);
    start = html.indexOf('<', at);
  }
}

const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

/** Records the extent of a raw-text element on its tag, and returns where scanning goes on. */
function measureText(html: string, tag: StartTag): number {
  const isCode = tag.name === 'script' || tag.name === 'style';
  if (tag.foreign && (tag.selfClosing || !isCode)) return tag.end;
  const textEnd = findTextEnd(html, tag.name, tag.end);
  tag.textEnd = textEnd;
  tag.elementEnd = readTag(html, textEnd, textEnd + 2, undefined)?.end ?? html.length;
  // In SVG a browser would honour tags inside these two; nothing that we edit can stand there.
  return textEnd;
}

function readDeclaration(html: string, start: number, inForeign: boolean): Declaration | undefined {
  const after = (closer: string, from: number) => {
    const at = html.indexOf(closer, from);
    return at === -1 ? html.length : at + closer.length;
  };
  if (html.startsWith('<!--', start))
    return { type: 'comment', start, end: findCommentEnd(html, start) };
  if (inForeign && html.startsWith('<![CDATA[', start)) {
    return { type: 'cdata', start, end: after(']]>', start) };
  }
  const next = html[start + 1];
  const isBogusEndTag = next === '/' && start + 2 < html.length && html[start + 2] !== '>';
  if (next !== '!' && next !== '?' && !isBogusEndTag) return undefined;
  const isDoctype = html.slice(start, start + 9).toLowerCase() === '<!doctype';
  return { type: isDoctype ? 'doctype' : 'comment', start, end: after('>', start) };
}

function findCommentEnd(html: string, start: number): number {
  // The search starts inside `<!--`, because `<!-->` and `<!--->` are whole comments.
  for (let at = html.indexOf('--', start + 2); at !== -1; at = html.indexOf('--', at + 1)) {
    if (html[at + 2] === '>') return at + 3;
    if (at >= start + 4 && html.startsWith('!>', at + 2)) return at + 4;
  }
  return html.length;
}
