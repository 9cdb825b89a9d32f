import { randomFill } from 'node:crypto';
import { promisify } from 'node:util';

/** Where a text lies in a store, as UTF-8. */
export interface Stored {
  slab: Buffer;
  start: number;
  end: number;
}

const SLAB_BYTES = 2 ** 21;
const newSlab = (bytes: number) => Buffer.from(new SharedArrayBuffer(bytes));

/**
 * Holds the text of thousands of pages outside the JavaScript heap, whose collector would otherwise
 * copy each of them twice. Fresh memory is slow to touch, so a finished page takes the place of
 * the rendered ones that have been read. It is shared memory, for the thread that helps to write.
 */
export class TextStore {
  #slab: Buffer = Buffer.alloc(0);
  #used = 0;
  #reading: Buffer | undefined;
  #free: Buffer[] = [];
  #coming: Promise<Buffer> | undefined;

  add(text: string): Stored {
    // UTF-8 takes at most three bytes for each UTF-16 unit; a large text is worth measuring.
    const most = text.length < SLAB_BYTES / 16 ? text.length * 3 : Buffer.byteLength(text);
    if (this.#used + most > this.#slab.length) {
      const free = most <= SLAB_BYTES ? this.#free.pop() : undefined;
      this.#slab = free ?? newSlab(Math.max(most, SLAB_BYTES));
      this.#used = 0;
    }
    const start = this.#used;
    this.#used += this.#slab.write(text, start);
    return { slab: this.#slab, start, end: this.#used };
  }

  /**
   * Await this between texts. The first touch of a slab is slow, above all in a virtual
   * machine, so the thread pool fills the next one ahead of time, with the one thing it can: noise.
   */
  async prepare(): Promise<void> {
    if (this.#free.length > 0 || this.#used < SLAB_BYTES / 8) return;
    this.#coming ??= promisify(randomFill)(newSlab(SLAB_BYTES)) as Promise<Buffer>;
    if (this.#used < SLAB_BYTES * 0.9) return;
    this.#free.push(await this.#coming);
    this.#coming = undefined;
  }

  /** Reads a text for the last time. Texts must be taken in the order in which they were added. */
  take(stored: Stored): string {
    if (this.#reading && this.#reading !== stored.slab) this.#free.push(this.#reading);
    this.#reading = stored.slab;
    return textOf(stored);
  }
}

export const textOf = ({ slab, start, end }: Stored): string => slab.toString('utf8', start, end);
