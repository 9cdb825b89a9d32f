import { stripVTControlCharacters } from 'node:util';
import type { Logger, ResolvedConfig } from 'vite';
import type { Plan } from '../shared-build/plan.ts';

/** Past this many pages a site is large, and Vite's line for each file is left out. */
export const MANY_PAGES = 100;

/** `toLocaleString` would load locale data, which takes as long as fifty pages do. */
export const countPages = (count: number) =>
  `${String(count).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${count === 1 ? 'page' : 'pages'}`;

/** One line that counts up, on a terminal only, and only once the work has taken a while. */
export function createProgress(total: number, { logLevel = 'info' }: ResolvedConfig) {
  const isShown = process.stdout.isTTY && !process.env.CI && logLevel === 'info';
  const write = (text: string) => process.stdout.write(`\r\u001B[2K${text}`);
  let done = 0;
  let due = performance.now() + 300;
  let hasWritten = false;
  return {
    step(): void {
      done++;
      if (!isShown || performance.now() < due) return;
      due = performance.now() + 100;
      hasWritten = true;
      write(`rendering pages (${done}/${total})`);
    },
    end: (): void => void (hasWritten && write('')),
  };
}

/** Drops Vite's line for each HTML file from the log, until the returned function is called. */
function hidePageLines(logger: Logger): () => void {
  const { info } = logger;
  logger.info = (message, options) => {
    const kept = message
      .split('\n')
      .filter((line) => !/\.html\s+[\d,.]+ kB/.test(stripVTControlCharacters(line)));
    if (kept.length > 0) info.call(logger, kept.join('\n'), options);
  };
  return () => void (logger.info = info);
}

/** The last line of a build: how many pages it made, and in what time. */
export function createSummary() {
  let startedAt = 0;
  let count = 0;
  let showPageLines: (() => void) | undefined;
  return {
    start: (): void => void (startedAt = performance.now()),
    note({ pages, others }: Plan, logger: Logger): void {
      count = pages.length + others.length;
      if (pages.length > MANY_PAGES) showPageLines ??= hidePageLines(logger);
    },
    /** `isWhole` is false if the build failed after its pages were made. */
    print(logger: Logger, isWhole: boolean): void {
      showPageLines?.();
      showPageLines = undefined;
      const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
      if (count > 0 && isWhole) logger.info(`✓ ${countPages(count)} in ${seconds}s`);
      count = 0;
    },
  };
}
