// A parser would mangle `{{ a * b }}`, and its output does not say which tags the author wrote. So
// plain words go into the source, which any parser hands on, and come out of the HTML again.

import { applyEdits } from '@plainpages/shared';
import { matchesAt } from './matches.ts';

/** A word that `text` does not hold. */
export function unusedWord(text: string, start: string): string {
  let word = start;
  while (text.includes(word)) word += 'x';
  return word;
}

/** A search goes by a word's first letter, so a rare one makes it twenty times as fast. */
const WORD = 'qqkept';

export class Placeholders {
  #source: string;
  #prefix: string | undefined;
  #pieces: string[] = [];
  #pattern: RegExp | undefined;

  constructor(source: string) {
    this.#source = source;
  }

  get #word(): string {
    return (this.#prefix ??= unusedWord(this.#source, WORD));
  }

  /** Whether any text has been taken out. */
  get hasPieces(): boolean {
    return this.#pieces.length > 0;
  }

  /** Stands for a piece of text. */
  text(piece: string): string {
    return `${this.#word}${this.#pieces.push(piece) - 1}z`;
  }

  /** Stands for all of a tag's attributes. */
  attributes(piece: string): string {
    return ` ${this.#word}a${this.#pieces.push(piece) - 1}z`;
  }

  /** The attribute of a tag that the author wrote. */
  get raw(): string {
    return ` ${this.#word}rz`;
  }

  isRaw(html: string | undefined): boolean {
    return this.#prefix !== undefined && html !== undefined && html.includes(this.raw);
  }

  hasRaw(html: string, name: string): boolean {
    return this.#prefix !== undefined && html.includes(`<${name}${this.raw}`);
  }

  /** Makes a line an HTML block of its own: `<? ?>` can end a paragraph, and needs no blank line. */
  block(line: string): string {
    return `<?${this.#word}b${line}${this.#word}e?>`;
  }

  /** Puts back what was taken out of `html`, each piece passed through `map`. */
  restore(marked: string, map: (piece: string) => string): string {
    const word = this.#prefix;
    if (!word) return marked;
    // It starts at the word, and looks back for what belongs to the mark before that.
    this.#pattern ??= new RegExp(
      `(?<=( |%20))${word}(?:a(\\d+)|r)z(?:="")?|${word}(?:a?(\\d+)z|rz|e\\?(?:>|&gt;))|(?<=((?:<|&lt;|&#x3C;)\\?))${word}b`,
      'y',
    );
    const edits = Array.from(matchesAt(marked, word, this.#pattern), (match) => {
      const [found, space, attributes, text, opener] = match;
      const index = attributes ?? text;
      return {
        start: match.index - (space ?? opener ?? '').length,
        end: match.index + found.length,
        text: index === undefined ? '' : map(this.#pieces[Number(index)]!),
      };
    });
    return applyEdits(marked, edits);
  }
}
