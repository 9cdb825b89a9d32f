import { expect } from 'vitest';
import { useBrowser } from '@plainpages/shared/testing';
import { problemsOf, serve } from './serve.ts';

const { browserTest, open } = useBrowser();

browserTest.for(['dev', 'preview'])('each tea has its URL and timer in %s', async (mode) => {
  const { origin, get, warnings } = await serve('spa', mode);
  const page = await open();
  const problems = problemsOf(page);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.clock.install();
  await page.goto(`${origin}/oolong`);
  const timer = () => page.getByRole('timer').textContent();

  await expect.poll(timer).toBe('3:00');
  await page.getByRole('link', { name: 'Black' }).click();
  await expect.poll(timer).toBe('4:00');
  await page.getByRole('button', { name: 'Start' }).click();
  await page.getByRole('button', { name: 'Reset' }).waitFor();
  await page.clock.fastForward('04:01');
  await expect.poll(timer).toBe('Ready');
  await page.goBack();
  await expect.poll(timer).toBe('3:00');

  expect((await get('/robots.txt')).text).toContain('GPTBot');
  if (mode === 'preview') {
    expect((await get('/')).text).toMatch(
      /<title>.*rel="stylesheet".*rel="preload".*"description"/s,
    );
    const hints = await page
      .locator('link[rel=preload]')
      .evaluateAll((links) => links.map((link) => link.href));
    expect(hints.toSorted()).toEqual([
      expect.stringMatching(/lora-latin-400-normal.*\.woff2$/),
      `${origin}/teapot.svg`,
    ]);
    expect(requests.filter((url) => /\.(?:woff2?|svg)$/.test(url)).toSorted()).toEqual(
      hints.toSorted(),
    );
  }
  expect([...problems, ...warnings]).toEqual([]);
});
