import type { StartTag } from './tokens.ts';

const HOLDS_HTML = {
  svg: new Set(['foreignobject', 'desc', 'title']),
  math: new Set(['mi', 'mo', 'mn', 'ms', 'mtext']),
};

/** Start tags at which a browser gives up on an open `<svg>` or `<math>`. */
const HTML_ONLY = new Set(
  `b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing
  menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var`.split(/\s+/),
);

interface Level {
  name: string;
  language: 'svg' | 'math' | 'html';
}

/**
 * Follows `<svg>` and `<math>`, the only part of tree building that changes where tags are:
 * inside them `<title>` and `<style>` hold markup, and CDATA sections exist.
 */
export class ForeignContent {
  #levels: Level[] = [];

  get isOutside(): boolean {
    return this.#levels.length === 0;
  }

  get active(): boolean {
    return this.#levels.length > 0 && this.#levels.at(-1)!.language !== 'html';
  }

  /** Returns whether the tag itself is a foreign element. */
  open({ name, selfClosing }: StartTag): boolean {
    if (this.active && HTML_ONLY.has(name)) while (this.active) this.#levels.pop();
    const outer = this.active ? (this.#levels.at(-1)!.language as 'svg' | 'math') : undefined;
    if (name === 'svg' || name === 'math') {
      if (!selfClosing) this.#levels.push({ name, language: outer ?? name });
      return true;
    }
    if (outer && !selfClosing && HOLDS_HTML[outer].has(name)) {
      this.#levels.push({ name, language: 'html' });
    }
    return outer !== undefined;
  }

  close(name: string): void {
    // An unclosed `<desc>` may stand between `</svg>` and its start tag.
    const depth = this.#levels.length;
    if (depth === 0) return;
    if (this.#levels[depth - 1]!.name === name) this.#levels.length = depth - 1;
    else if (
      this.#levels[depth - 2]?.name === name &&
      this.#levels[depth - 1]!.language === 'html'
    ) {
      this.#levels.length = depth - 2;
    }
  }
}
