import { AsyncLocalStorage } from 'node:async_hooks';
import { PlainPagesError } from '@plainpages/shared';

/**
 * Knows which content waits for which, or for which data. Work is shared, so a cycle would not
 * recurse but hang: it has to be seen in this graph. Nodes are named as an error shows them.
 */
export class Waits {
  #running = new AsyncLocalStorage<string>();
  #runs = 0;
  #edges = new Set<[from: string, to: string]>();

  /** The node whose work is calling, if any. */
  get caller(): string | undefined {
    return this.#running.getStore();
  }

  async run<Result>(node: string, work: () => Promise<Result>): Promise<Result> {
    this.#runs++;
    try {
      return await this.#running.run(node, work);
    } finally {
      // On Node 20, every promise of the process is slower while it is on.
      if (--this.#runs === 0) this.#running.disable();
    }
  }

  /** Notes that each of `waiters` waits for each of `targets` until `start`'s promise settles. */
  async wait<Result>(
    waiters: readonly string[],
    targets: readonly string[],
    start: () => Promise<Result>,
  ): Promise<Result> {
    const edges = waiters.flatMap((from) => targets.map((to): [string, string] => [from, to]));
    for (const [from, to] of edges) {
      const way = this.#way(to, from, new Set());
      if (way) throw cycle([...way, to]);
    }
    for (const edge of edges) this.#edges.add(edge);
    try {
      return await start();
    } finally {
      for (const edge of edges) this.#edges.delete(edge);
    }
  }

  #way(start: string, end: string, seen: Set<string>): string[] | undefined {
    if (start === end) return [end];
    seen.add(start);
    for (const [from, to] of this.#edges) {
      const rest = from === start && !seen.has(to) && this.#way(to, end, seen);
      if (rest) return [start, ...rest];
    }
    return undefined;
  }
}

const cycle = (nodes: readonly string[]) =>
  new PlainPagesError({
    code: 'content-cycle',
    message: `The content of a page needs itself: ${nodes.join(' → ')}.`,
    hint: 'Leave that page out of the list, or call content() from a layout or from another page.',
  });
