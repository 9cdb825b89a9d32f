/** Where a text lies in a store, as UTF-8. */
export interface Stored {
  slab: Buffer;
  start: number;
  end: number;
}

const SLAB_BYTES = 2 ** 21;

/**
 * Holds the text of thousands of pages in large buffers, outside the JavaScript heap. A finished
 * page that has to wait takes the place of the rendered ones that have been read. At 10,000 pages the
 * build's peak is 280 MB with it, and 360 MB with plain strings.
 */
export class TextStore {
  #slab: Buffer = Buffer.alloc(0);
  #used = 0;
  #reading: Buffer | undefined;
  #free: Buffer[] = [];

  add(text: string): Stored {
    // UTF-8 takes at most three bytes for each UTF-16 unit; a large text is worth measuring.
    const most = text.length < SLAB_BYTES / 16 ? text.length * 3 : Buffer.byteLength(text);
    if (this.#used + most > this.#slab.length) {
      const free = most <= SLAB_BYTES ? this.#free.pop() : undefined;
      this.#slab = free ?? Buffer.allocUnsafeSlow(Math.max(most, SLAB_BYTES));
      this.#used = 0;
    }
    const start = this.#used;
    this.#used += this.#slab.write(text, start);
    return { slab: this.#slab, start, end: this.#used };
  }

  /** Reads a text for the last time. Texts must be taken in the order in which they were added. */
  take(stored: Stored): string {
    if (this.#reading && this.#reading !== stored.slab) this.#free.push(this.#reading);
    this.#reading = stored.slab;
    return textOf(stored);
  }
}

export const textOf = ({ slab, start, end }: Stored): string => slab.toString('utf8', start, end);

export const bytesOf = ({ slab, start, end }: Stored): Buffer => slab.subarray(start, end);
