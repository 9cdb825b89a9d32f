import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, onTestFinished, test } from 'vitest';
import { CHROMIUM_FLAGS, findChromium, NO_CHROMIUM } from './chromium.mjs';

/**
 * Gives a test file its Chromium. `browserTest` is `test`, but skipped with a note where there is
 * no Chromium, and failing there under CI. `open` opens a tab that closes when the test ends.
 */
export function useBrowser() {
  const executablePath = findChromium();
  const skip = !executablePath && !process.env.CI;
  if (skip) console.warn(`Skipping browser tests. ${NO_CHROMIUM}`);
  let launched: Promise<Browser> | undefined;
  afterAll(async () => (await launched)?.close());

  async function open(url?: string, options: BrowserContextOptions = {}): Promise<Page> {
    if (!executablePath) throw new Error(NO_CHROMIUM);
    launched ??= import('playwright-core').then(({ chromium }) =>
      chromium.launch({ executablePath, args: CHROMIUM_FLAGS }),
    );
    const context = await (await launched).newContext(options);
    onTestFinished(() => context.close());
    const page = await context.newPage();
    if (url) await page.goto(url);
    return page;
  }

  /** Opens a page of a dev server, and waits until it would hear of a change. */
  async function openLive(url: string): Promise<Page> {
    const page = await open();
    const connected = page.waitForEvent(
      'console',
      (message) => message.text() === '[vite] connected.',
    );
    await Promise.all([connected, page.goto(url)]);
    return page;
  }

  return { browserTest: test.skipIf(skip), open, openLive };
}
