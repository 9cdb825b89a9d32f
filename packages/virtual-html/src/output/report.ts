import { stripVTControlCharacters } from 'node:util';
import type { Logger, ResolvedConfig } from 'vite';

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
export function hidePageLines(logger: Logger): () => void {
  const { info } = logger;
  logger.info = (message, options) => {
    const kept = message
      .split('\n')
      .filter((line) => !/\.html\s+[\d,.]+ kB/.test(stripVTControlCharacters(line)));
    if (kept.length > 0) info.call(logger, kept.join('\n'), options);
  };
  return () => void (logger.info = info);
}
