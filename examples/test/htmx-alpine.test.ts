import { expect } from 'vitest';
import { useBrowser } from '@plainpages/shared/testing';
import { problemsOf, serve } from './serve.ts';

const { browserTest, open } = useBrowser();

browserTest.for(['dev', 'preview'])('recipes are swapped in and scaled in %s', async (mode) => {
  const { origin, get, warnings } = await serve('htmx-alpine', mode);
  const page = await open();
  const problems = problemsOf(page);
  await page.goto(origin);
  const current = () => page.locator('[aria-current=true]').innerText();
  const ingredient = () => page.locator('article li').first().innerText();

  await expect.poll(current).toContain('Tomato lentils');
  const radius = await page
    .locator('article')
    .evaluate((card) => getComputedStyle(card).borderRadius);
  expect(radius).toBe('16px');

  await page.getByLabel('Under half an hour').check();
  await expect.poll(() => page.locator('nav a:visible').count()).toBe(2);
  await page.getByRole('link', { name: 'Lemon spaghetti' }).click();
  await expect.poll(ingredient).toBe('200 g spaghetti');
  expect(await current()).toContain('Lemon spaghetti');
  expect(page.url()).toBe(`${origin}/`);

  await page.getByLabel('Fewer people').click();
  await expect.poll(ingredient).toBe('100 g spaghetti');
  expect(await page.getByLabel('Fewer people').isDisabled()).toBe(true);

  expect((await get('/fragments/roast-squash/')).text.trim()).toMatch(/^<article .*<\/article>$/s);
  expect((await get('/recipes/roast-squash/')).text).toContain('<title>Roast squash with feta');
  expect([...problems, ...warnings]).toEqual([]);
});
