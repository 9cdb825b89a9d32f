import type { Logger } from 'vite';
import { withCode, type Coded } from '../errors.ts';

const MOST_SHOWN = 30;

/** Collects a build's warnings, to print each once with the number of pages that gave it. */
export function createWarnings(logger: Logger) {
  const seen = new Map<string, { first: string; last: string; count: number }>();
  return {
    add(message: Coded, page: string): void {
      const entry = seen.get(message);
      if (!entry) seen.set(message, { first: page, last: page, count: 1 });
      else if (entry.last !== page) Object.assign(entry, { last: page, count: entry.count + 1 });
    },
    flush(): void {
      const mostCommonFirst = [...seen].toSorted(([, a], [, b]) => b.count - a.count);
      for (const [message, { first, count }] of mostCommonFirst.slice(0, MOST_SHOWN)) {
        const pages = count === 1 ? first : `${count} pages, such as ${first}`;
        logger.warn(`[plainpages] ${message}${message.includes('\n') ? '\n' : ' '}(on ${pages})`);
      }
      if (seen.size > MOST_SHOWN)
        logger.warn(
          withCode('more-warnings', `[plainpages] And ${seen.size - MOST_SHOWN} more warnings.`),
        );
      seen.clear();
    },
  };
}

/** Prints a warning at once, and only the first time: for dev, and for what is about no one page. */
export const warnOnceWith = (logger: Logger) => (message: Coded) =>
  logger.warnOnce(`[plainpages] ${message}`);
