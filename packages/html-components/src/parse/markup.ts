import { scan, STANDARD_ELEMENTS, VOID_ELEMENTS } from '@plainpages/shared';
import type { EndTag, Range, ScanOptions, StartTag } from '@plainpages/shared';
import { MAX_ELEMENT_NESTING } from '../limits.ts';
import { CLOSES_PARAGRAPH, IMPLIED_ENDS, PARAGRAPH_END, type ImpliedEnd } from './elements.ts';

/**
 * What a template needs of an element: only its start `tag`, or the whole `element` with its
 * content. A `boundary` is an element that leaves no tag, so nothing in it ends one outside it.
 */
export type Role = 'tag' | 'element' | 'boundary';

/** A run of source. A `text` may hold expressions and any tags that the template has no use for. */
export interface Run extends Range {
  type: 'text' | 'verbatim' | 'comment';
}

export interface Element extends Range {
  type: Role;
  tag: StartTag;
  /** Its attributes as written. `tag.attributes` is another list once one has been taken off. */
  written: StartTag['attributes'];
  /** Empty for a `tag`, whose content is the pieces that follow it. */
  pieces: Piece[];
  /** Where its end tag starts. Without one, this is `end`. */
  contentEnd: number;
  /** Whether no other element lies between it and the one that holds it as a piece. */
  isDirect: boolean;
  /** Whether an end tag or `/>` closed it. */
  isClosed: boolean;
}

export type Piece = Run | Element;

export interface MarkupReader extends ScanOptions {
  roleOf(tag: StartTag): Role | undefined;
  respell?: ((tag: StartTag | EndTag) => void) | undefined;
  closed(element: Element): void;
  tooDeep(at: number): never;
}

interface Open {
  name: string;
  element: Element | undefined;
  /** Where the pieces inside it go. */
  pieces: Piece[];
}

/** Finds the elements that a template has a use for. Nothing is moved, and the pieces leave no gap. */
export function readMarkup(source: string, reader: MarkupReader): Piece[] {
  const top: Open = { name: '', element: undefined, pieces: [] };
  const open = [top];
  let at = reader.from ?? 0;
  /** How many of each name are open, so that a tag which ends none costs no search. */
  const counts = new Map<string, number>();

  const flush = (end: number) => {
    if (end > at) open.at(-1)!.pieces.push({ type: 'text', start: at, end });
    at = end;
  };
  /** Closes `open[depth]` with what lies from `start` to `end`, and all inside it with nothing. */
  const close = (depth: number, start: number, end: number, isClosed: boolean) => {
    while (open.length > depth) {
      const { name, element } = open.at(-1)!;
      counts.set(name, counts.get(name)! - 1);
      if (element) {
        const isOwn = open.length === depth + 1;
        element.contentEnd = start;
        element.end = isOwn ? end : start;
        element.isClosed = isOwn && isClosed;
        if (element.type !== 'tag') {
          flush(start);
          at = element.end;
        }
        reader.closed(element);
      }
      open.pop();
    }
  };
  const closeImplied = ({ closes, within }: ImpliedEnd, start: number) => {
    let found = 0;
    for (let depth = open.length - 1; depth > 0; depth--) {
      const { name, element } = open[depth]!;
      if (element?.type === 'boundary' || within.has(name)) break;
      if (closes.has(name)) found = depth;
    }
    if (found) close(found, start, start, false);
  };

  for (const token of scan(source, reader)) {
    const { start, end } = token;
    if (token.type === 'end') {
      reader.respell?.(token);
      if (!counts.get(token.name)) continue;
      let depth = open.length - 1;
      while (open[depth]!.name !== token.name) depth--;
      close(depth, start, end, true);
    } else if (token.type === 'start') {
      reader.respell?.(token);
      const { name } = token;
      const implied = IMPLIED_ENDS.get(name);
      if (implied) closeImplied(implied, start);
      if (CLOSES_PARAGRAPH.has(name) && counts.get('p')) closeImplied(PARAGRAPH_END, start);
      if (open.length > MAX_ELEMENT_NESTING) reader.tooDeep(start);

      const parent = open.at(-1)!;
      const type = reader.roleOf(token);
      let element: Element | undefined;
      if (type) {
        const isDirect = parent === top || (parent.element?.type ?? 'tag') !== 'tag';
        element = {
          type,
          tag: token,
          written: token.attributes,
          pieces: [],
          start,
          contentEnd: end,
          end,
          isDirect,
          isClosed: true,
        };
        flush(start);
        parent.pieces.push(element);
        at = end;
      }
      open.push({
        name,
        element,
        pieces: element && type !== 'tag' ? element.pieces : parent.pieces,
      });
      counts.set(name, (counts.get(name) ?? 0) + 1);
      if (isEmpty(token, type)) close(open.length - 1, end, end, true);
    } else {
      flush(start);
      open.at(-1)!.pieces.push({ type: 'comment', start, end });
      at = end;
    }
  }
  close(1, source.length, source.length, false);
  flush(source.length);
  return top.pieces;
}

/** Browsers ignore the slash in `<div />`, and so do we where the element is theirs. */
const isEmpty = ({ name, selfClosing, foreign }: StartTag, role: Role | undefined) =>
  VOID_ELEMENTS.has(name) ||
  (selfClosing && (foreign || role === 'boundary' || !STANDARD_ELEMENTS.has(name)));

export const isElement = (piece: Piece): piece is Element => 'tag' in piece;

/** White space as HTML has it: a no-break space is content. */
export const isBlank = (text: string): boolean => !/[^ \t\n\r\f]/.test(text);

/** Whether a piece shows nothing. */
export const isFiller = (piece: Piece, source: string): boolean =>
  piece.type === 'comment' || (!isElement(piece) && isBlank(source.slice(piece.start, piece.end)));
