import { isRelativeBase, PlainPagesError } from '@plainpages/shared';
import type { CutPage } from '../assets/cut-page.ts';
import type { Piece } from '../assets/tag-pieces.ts';

import { TextStore, type Stored } from './text-store.ts';

/** An HTML entry that goes through Vite on behalf of many pages. */
export interface Carrier {
  path: string;
  html: string;
  /** What Vite made of it, cut at the marks: text, a mark's number, text and so on. */
  built?: (string | number)[];
}

/** A pooled piece: it is the text after mark `index` of its carrier, less so many characters at each end. */
interface Slot {
  carrier: Carrier;
  index: number;
  open: number;
  close: number;
}

/** A page, less what its carriers hold. */
export interface SharedPage {
  frame: Carrier;
  /** All of its own text. */
  text: Stored;
  /** What fills the holes: so many characters of `text`, a pooled piece, or `null` at a hole's end. */
  parts: (number | Slot | null)[];
}

const POOL_SIZE = 5000;
const MARK = /<!--plainpages:(\d+)-->| plainpages:(\d+)/;

/**
 * Lets Vite see each distinct frame, and each distinct asset, once. A frame's entry is the frame
 * with numbered holes, so Vite itself decides where its tags go; a pool's is a list of pieces.
 */
export class Carriers {
  readonly all: Carrier[] = [];
  #frames = new Map<string, Carrier>();
  #slots = new Map<string, Slot>();
  #pools = new Map<number, { carrier: Carrier; size: number }>();
  readonly texts = new TextStore();
  #hasRelativeBase: boolean;

  constructor(base: string) {
    this.#hasRelativeBase = isRelativeBase(base);
  }

  add(path: string, { texts, pieces }: CutPage): SharedPage {
    // Under a relative base, Vite's URLs depend on how deep the page lies.
    const depth = this.#hasRelativeBase ? path.split('/').length - 2 : 0;
    const frame: string[] = [];
    const parts: SharedPage['parts'] = [texts[0]!.length];
    let own = texts[0]!;
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index]!;
      const text = (piece.kind === 'local' ? piece.text : '') + texts[index + 1]!;
      if (piece.kind === 'pooled') parts.push(this.#slotFor(piece, depth));
      else if (piece.kind === 'frame') {
        frame.push(piece.text);
        parts.push(null);
      }
      parts.push(text.length);
      own += text;
    }
    const key = `${depth}\0${frame.join('\0')}`;
    let carrier = this.#frames.get(key);
    if (!carrier) {
      // It takes the path of its first page, so chunks and Vite's messages name a real one.
      carrier = {
        path,
        html: `${frame.map((text, hole) => holeMark(hole, text) + text).join('')}${mark(frame.length)}`,
      };
      this.#frames.set(key, carrier);
      this.all.push(carrier);
    }
    return { frame: carrier, text: this.texts.add(own), parts };
  }

  #slotFor({ open, text, close }: Extract<Piece, { kind: 'pooled' }>, depth: number): Slot {
    const key = `${depth} ${open}${text}${close}`;
    let slot = this.#slots.get(key);
    if (slot) return slot;
    let pool = this.#pools.get(depth);
    if (!pool || pool.size === POOL_SIZE) {
      const path = `${'/_'.repeat(depth)}/_plainpages-assets-${this.all.length}.html`;
      pool = {
        carrier: { path, html: `<!doctype html><html><head></head><body>${mark(0)}` },
        size: 0,
      };
      this.#pools.set(depth, pool);
      this.all.push(pool.carrier);
    }
    slot = { carrier: pool.carrier, index: pool.size++, open: open.length, close: close.length };
    // The key is a copy, where `text` is a slice that would keep its whole page in memory.
    pool.carrier.html += key.slice(key.indexOf(' ') + 1) + mark(pool.size);
    this.#slots.set(key, slot);
    return slot;
  }
}

const mark = (index: number) => `<!--plainpages:${index}-->`;

/** The hole before a lone `>` lies inside a start tag, where a comment cannot stand. */
const holeMark = (index: number, next: string) =>
  next === '>' ? ` plainpages:${index}` : mark(index);

const cutAtMarks = (html: string) =>
  html
    .split(MARK)
    .flatMap((part: string | undefined, at): (string | number)[] =>
      at % 3 === 0 ? [part!] : part === undefined ? [] : [Number(part)],
    );

/** Takes in what Vite made of a carrier. */
export function receive(carrier: Carrier, built: string): void {
  carrier.built = cutAtMarks(built);
  if (carrier.built.length === cutAtMarks(carrier.html).length) return;
  throw new PlainPagesError({
    code: 'shared-build-changed',
    message:
      'Another plugin removed the comments that mark where each page goes in a shared build.',
    hint: "Set shareBuilds to 'auto' or false.",
  });
}

/** Puts a page's `own` text back around what Vite built. */
export function fill({ frame, parts }: SharedPage, own: string): string {
  const holes = [''];
  let at = 0;
  for (const part of parts) {
    if (part === null) holes.push('');
    else
      holes[holes.length - 1] +=
        typeof part === 'number' ? own.slice(at, (at += part)) : builtText(part);
  }
  let html = '';
  for (const part of frame.built!) html += typeof part === 'string' ? part : holes[part];
  return html;
}

function builtText({ carrier, index, open, close }: Slot): string {
  const element = carrier.built![2 * index + 2] as string;
  return element.slice(open, element.length - close);
}
