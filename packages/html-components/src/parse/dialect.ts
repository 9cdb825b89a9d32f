import type { Attribute as WrittenAttribute, EndTag, StartTag } from '@plainpages/shared';
import type { Found } from '../code/expressions.ts';
import type { BadSyntax } from '../code/syntax.ts';
import { MAX_EXPRESSION_LENGTH, MAX_LONG_READS } from '../limits.ts';
import type { Entry } from '../library/registry.ts';
import type { ResolvedOptions } from '../options.ts';
import type { Attribute, Node, Print, Template } from '../tree.ts';
import type { Job, ParseState } from './parse-state.ts';
import type { Element, MarkupReader, Piece, Role } from './markup.ts';

/** A span's node, and the offset after it. In an attribute, the node must be a `Print`. */
export interface Span {
  node: Node;
  end: number;
  /** Past the limit. That is an error only once it reaches the tree, since `:raw` may make it text. */
  isTooLong?: boolean;
}

/** A spelling of templates. What it leaves out or passes on is read as the native one reads it. */
export interface Dialect {
  /** The characters that open a span. */
  open: string;
  /**
   * Reads the span that opens at `start` of `text`, which is `at` in the source. It is asked
   * twice, by the scanner and for the tree. `undefined` means that there is only text.
   */
  span(text: string, start: number, at: number, state: ParseState): Span | BadSyntax | undefined;
  /** What becomes of a component's top-level `<style>`, if it is not scoped. */
  styles?: 'global' | 'in-place';
  /** What becomes of a component's top-level `<script>`, if it is not bundled. */
  scripts?: 'in-place';
  /** `false` if the attributes that are no props go nowhere. */
  fallsThrough?: false;
  /** Puts a component's files before those of the content that it is given, not after. */
  assetOrder?: 'document';
  /** The components by their tags. */
  findComponents?(options: ResolvedOptions): Map<string, Entry>;
  /** How a slot is written, for messages. */
  spellSlot?(name: string): string;
  /** Renames a tag, or attributes that leave no output, to their native names. Offsets stay. */
  respell?(tag: StartTag | EndTag, state: ParseState): void;
  /** Asks for an element that the native language has no use for. */
  roleOf?(tag: StartTag, state: ParseState): Role | undefined;
  /** Whether to read markup in an element that holds only text in HTML. */
  holdsMarkup?(tag: StartTag, state: ParseState): boolean;
  /** Replaces the reader, for a dialect to which most tags are only text. */
  reader?(native: MarkupReader, state: ParseState): MarkupReader;
  /** Sees all the markup before any of it is parsed. */
  prepare?(pieces: readonly Piece[], state: ParseState): void;
  /** The slot that a child of a use fills, in place of what its `slot` attribute says. */
  slotOf?(child: Element, state: ParseState): string | undefined;
  /** Parses an element, less its conditions and loop, into `job.nodes`, and says whether it did. */
  element?(element: Element, job: Job, state: ParseState): boolean;
  attribute?(attribute: WrittenAttribute, job: Job, state: ParseState): Attribute | undefined;
  /** The last word on the tree. */
  finish?(template: Template, state: ParseState): void;
}

/** `{{ expression }}` and `{{{ expression }}}`. */
export const nativeDialect: Dialect = {
  open: '{{',
  span(text, start, at, state) {
    const rest = text.slice(start, start + MAX_EXPRESSION_LENGTH);
    const span = rest.includes('}}') ? readSpan(rest, start, at, state) : undefined;
    const mayGoOn = start + rest.length < text.length && (!span || ranOut(span));
    return (mayGoOn && readLongSpan(text, start, at, state)) || span;
  },
};

/** `rest` is the text from `start` on. */
function readSpan(rest: string, start: number, at: number, state: ParseState): Span | BadSyntax {
  const raw = rest[2] === '{' ? readBraces(rest, '}}}', state) : undefined;
  const isRaw = raw !== undefined && 'end' in raw;
  const found = isRaw ? raw : readBraces(rest, '}}', state);
  if ('error' in found) return raw && 'error' in raw ? raw : found;
  const node: Print = {
    type: 'print',
    at,
    expression: found.expression,
    as: isRaw ? 'html' : 'text',
    written: state.template.kind === 'page' ? rest.slice(0, found.end) : undefined,
  };
  return { node, end: start + found.end };
}

/** Whether the parser may have failed only for want of more text. It blames a token's start. */
const ranOut = (span: Span | BadSyntax) =>
  'error' in span &&
  (span.offset > MAX_EXPRESSION_LENGTH / 2 || span.error.startsWith('Unterminated'));

/** Tells an expression that is past the limit from a stray `{{`, which is only text. */
function readLongSpan(text: string, start: number, at: number, state: ParseState) {
  if (state.longReads >= MAX_LONG_READS) return undefined;
  const span = text.includes('}}', start) && readSpan(text.slice(start), start, at, state);
  if (span && 'node' in span) return { ...span, isTooLong: true };
  state.longReads++;
  return undefined;
}

/** Only a parser can tell where `{{ { a: { b: '}}' }} }}` ends; the first closer is a shortcut. */
function readBraces(text: string, closer: string, { expressions }: ParseState): Found | BadSyntax {
  const from = closer.length;
  const first = text.indexOf(closer, from);
  const known = first === -1 ? undefined : expressions.known(text.slice(from, first));
  if (known) return { expression: known, end: first + closer.length };
  const found = expressions.leading(text.slice(from));
  if ('error' in found) return { error: found.error, offset: from + found.offset };
  if (!text.startsWith(closer, from + found.end))
    return { error: `Expected ${closer}`, offset: from + found.end };
  return { expression: found.expression, end: from + found.end + closer.length };
}
