import type { Range } from '@plainpages/shared';

/** A line of Markdown, less the marks of the quotations and list items that hold it. */
export interface Line extends Range {
  text: string;
  /** The marks and indentation, before `text`, that carry on what was open on the line above. */
  carried: Range;
  /** `fence` opens fenced `code`, and `raw` is in a comment, a `<pre>` or the like. */
  kind: 'prose' | 'fence' | 'code' | 'fence-end' | 'raw';
}

const QUOTE = /^ {0,3}> ?/;
const ITEM = /^ {0,3}(?:(?:[-*+]|\d{1,9}[.)])(?: {1,4}(?! )|[ \t]|$)|(\[\^[^\]\s]+\]: *))/;
const FENCE = /^ {0,3}(`{3,}(?!.*`)|~{3,})/;
const RAW = /^ {0,3}<(?:!--|(pre|script|style|textarea)(?![^\s>]))/i;

/** Follows just enough of CommonMark's block structure to prepare a source for any parser. */
export class LineReader {
  #source: string;
  /** Where the next line starts. */
  #at = 0;
  /** For each open container, its indentation; 0 for a quotation. */
  #open: number[] = [];
  #inside: { kind: 'code' | 'raw'; closer: RegExp } | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  *[Symbol.iterator](): Generator<Line, void> {
    while (this.#at < this.#source.length) yield this.#read();
  }

  /** The lines ahead, unread, as far as they are not blank and stay in the open containers. */
  *peek(): Generator<Range & { text: string }, void> {
    for (let at = this.#at; at < this.#source.length;) {
      const { text, end, matched } = this.#enter(at);
      if (matched < this.#open.length || !text.trim()) return;
      yield { start: end - text.length, end, text };
      at = end + 1;
    }
  }

  /** Goes on after a line that `peek` gave. */
  skipPast({ end }: Range): void {
    this.#at = end + 1;
  }

  #enter(start: number) {
    const found = this.#source.indexOf('\n', start);
    const end = found === -1 ? this.#source.length : found;
    let text = this.#source.slice(start, end);
    let matched = 0;
    for (const indent of this.#open) {
      const length = indent ? indentLength(text, indent) : QUOTE.exec(text)?.[0].length;
      if (length === undefined) break;
      text = text.slice(length);
      matched++;
    }
    return { text, end, matched };
  }

  #read(): Line {
    const { end, matched, text: rest } = this.#enter(this.#at);
    const carried = { start: this.#at, end: end - rest.length };
    this.#at = end + 1;
    let text = rest;
    if (matched < this.#open.length) [this.#open.length, this.#inside] = [matched, undefined];

    let kind: Line['kind'] = this.#inside?.kind ?? 'prose';
    if (!this.#inside) {
      for (let mark; (mark = QUOTE.exec(text) ?? ITEM.exec(text));) {
        this.#open.push(mark[1] ? 4 : mark[0].includes('>') ? 0 : mark[0].length);
        text = text.slice(mark[0].length);
      }
      const fence = FENCE.exec(text)?.[1];
      const raw = RAW.exec(text);
      if (fence) {
        kind = 'fence';
        this.#inside = { kind: 'code', closer: new RegExp(`^ {0,3}${fence}+[ \\t]*$`) };
      } else if (raw) {
        kind = 'raw';
        this.#inside = { kind, closer: raw[1] ? /<\/(?:pre|script|style|textarea)>/i : /-->/ };
      }
    }
    if (kind !== 'fence' && this.#inside?.closer.test(text)) {
      if (kind === 'code') kind = 'fence-end';
      this.#inside = undefined;
    }
    return { start: end - text.length, end, text, carried, kind };
  }
}

/** How many characters make up this many columns of indentation, if the line has them or is blank. */
function indentLength(text: string, columns: number): number | undefined {
  let at = 0;
  for (let width = 0; width < columns && at < text.length; at++) {
    if (text[at] !== ' ' && text[at] !== '\t') return undefined;
    width += text[at] === ' ' ? 1 : 4;
  }
  return at;
}
