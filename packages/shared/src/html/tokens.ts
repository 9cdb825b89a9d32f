/** Offsets into the scanned text: `html.slice(start, end)` is the piece as it was written. */
export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  /** In lower case. The written spelling starts at `start` and has the same length. */
  name: string;
  /** As written, with its entities. `undefined` for a bare attribute. */
  value: string | undefined;
  /** Where `value` starts, inside its quotes. */
  valueStart: number;
  quote: '"' | "'" | '';
}

export interface StartTag extends Range {
  type: 'start';
  /** In lower case. The written spelling starts at `start + 1` and has the same length. */
  name: string;
  attributes: Attribute[];
  selfClosing: boolean;
  /** An SVG or MathML element, for which browsers honour `/>`. */
  foreign: boolean;
  /** For `<script>`, `<style>`, `<title>` and their like: where the text inside ends. */
  textEnd: number | undefined;
  /** For the same elements: the offset after the end tag. */
  elementEnd: number | undefined;
}

export interface EndTag extends Range {
  type: 'end';
  name: string;
}

/** A `comment` is also what browsers read as one, such as `<?xml … ?>`. */
export interface Declaration extends Range {
  type: 'comment' | 'doctype' | 'cdata';
}

/** Text has no token: it is whatever lies between two of them. */
export type Token = StartTag | EndTag | Declaration;

/** The text inside a `<script>`, `<style>`, `<title>` or their like; empty for any other tag. */
export const rawTextOf = (html: string, { end, textEnd = end }: StartTag): string =>
  html.slice(end, textEnd);

/** Elements that have no content and no end tag. */
export const VOID_ELEMENTS: ReadonlySet<string> = new Set(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr'.split(
    ' ',
  ),
);
