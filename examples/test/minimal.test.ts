import { expect } from 'vitest';
import { useBrowser } from '@plainpages/shared/testing';
import { problemsOf, serve } from './serve.ts';

const { browserTest, open } = useBrowser();

browserTest.for(['dev', 'preview'])('the cards are filled and styled in %s', async (mode) => {
  const { origin, warnings } = await serve('minimal', mode);
  const page = await open();
  const problems = problemsOf(page);
  await page.goto(origin);

  const titles = page.locator('section h2');
  expect(await titles.allTextContents()).toEqual(['Add a page', 'Change a component', 'Publish']);
  expect(await page.locator('section p').last().textContent()).toContain('npm run build');
  const colour = () => titles.first().evaluate((title) => getComputedStyle(title).color);
  await expect.poll(colour).toBe('rgb(11, 107, 112)');
  expect((await page.locator('script').count()) > 0).toBe(mode === 'dev');
  expect([...problems, ...warnings]).toEqual([]);
});
