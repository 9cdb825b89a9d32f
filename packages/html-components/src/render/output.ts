import { MAX_PAGE_LENGTH } from '@plainpages/shared';
import type { Definition } from '../compile/definition.ts';

/** A string that is joined from many small ones costs far more than its length until it is flat. */
const PIECES_PER_CHUNK = 4096;

export class PageTooLarge extends Error {}

/** Rendered HTML, with what must come along if it reaches the page. */
export class Output {
  /** Whether it is only white space. */
  blank = true;
  used: Set<Definition> | undefined;
  /** The content of each `<page-head>`, with its rank: a higher one wins. */
  heads: Map<string, number> | undefined;
  #chunks = '';
  #last = '';
  #pieces = 0;

  get html(): string {
    return this.#chunks + this.#last;
  }

  write(html: string, blank: boolean): void {
    if (this.#chunks.length + this.#last.length + html.length > MAX_PAGE_LENGTH)
      throw new PageTooLarge();
    this.#last += html;
    this.blank &&= blank;
    if (++this.#pieces % PIECES_PER_CHUNK > 0) return;
    // Reading a character makes V8 flatten the string.
    this.#last.charCodeAt(0);
    this.#chunks += this.#last;
    this.#last = '';
  }

  use(definition: Definition): void {
    (this.used ??= new Set()).add(definition);
  }

  addHead(html: string, rank: number): void {
    this.heads ??= new Map();
    this.heads.set(html, Math.max(rank, this.heads.get(html) ?? rank));
  }

  /** Takes on what comes along with another output, but not its HTML. */
  adopt({ used, heads }: Output): void {
    if (used) for (const definition of used) this.use(definition);
    if (heads) for (const [html, rank] of heads) this.addHead(html, rank);
  }
}
