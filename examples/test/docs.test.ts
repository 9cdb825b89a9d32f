import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';
import { problemsOf, serve } from './serve.ts';

const { browserTest, open } = useBrowser();

browserTest('the docs starter works by keyboard, wide and narrow, under a base', async () => {
  const { origin, warnings } = await serve('docs', 'preview', { base: '/manual/' });
  const page = await open();
  const problems = problemsOf(page);
  const texts = (selector) => page.locator(selector).allInnerTexts();
  const focused = () => page.locator(':focus').innerText();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.goto(`${origin}/manual/guide/writing/`);

  expect(await texts('#siteSidebar :is(h2, a)')).toEqual(
    'Introduction,Guide,Writing,Publishing,Reference,Front matter,Keyboard'.split(','),
  );
  expect(await texts('[aria-current=page]')).toEqual(['Writing']);
  expect(await texts('#pageContents [data-depth="3"]')).toEqual(['For advice', 'For danger']);
  expect(await texts('main nav a')).toEqual(['Previous\nIntroduction', 'Next\nPublishing']);

  // The skip link comes first, shows itself, and leads past the sidebar.
  await press('Tab');
  expect(await focused()).toBe('Skip to content');
  expect((await page.locator(':focus').boundingBox()).y).toBeGreaterThan(0);
  await press('Enter', 'Tab');
  expect(await page.locator('main :focus').count()).toBe(1);

  // Search shows a page's code as text, and leaves out the sidebar and the 404 page.
  const search = async (query, status) => {
    await page.getByRole('searchbox').clear();
    await expect.poll(() => texts('#siteSearch [role=status]')).toEqual(['']);
    await page.getByRole('searchbox').fill(query);
    await expect.poll(() => texts('#siteSearch [role=status]')).toEqual([status]);
  };
  await press('/');
  await search('popovertarget', '1 page found');
  expect((await texts('#siteSearch li'))[0]).toMatch(/^Writing › Code\n.*<button popovertarget/);
  await search('introduction', '1 page found');
  await search('"page not found"', 'No pages found');
  await press('Escape');
  expect(await page.getByRole('dialog').count()).toBe(0);
  await press('Control+k');
  await search('narrow', '1 page found');
  await press('ArrowDown');
  expect(await focused()).toMatch(/^Keyboard › On a narrow screen/);
  await press('Enter');
  await page.waitForURL(`${origin}/manual/reference/keyboard/#on-a-narrow-screen`);

  // The system chooses the colours, of code too, until the reader does.
  await page.goto(`${origin}/manual/guide/writing/`);
  const colours = () =>
    page
      .locator('body, .shiki .line span')
      .evaluateAll((all) => all.slice(0, 2).map((each) => getComputedStyle(each).color));
  const light = await colours();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect((await colours()).filter((colour, at) => colour === light[at])).toEqual([]);
  await page.getByRole('button', { name: 'light and dark' }).click();
  await page.reload();
  expect(await colours()).toEqual(light);

  await page.setViewportSize({ width: 320, height: 640 });
  const shown = () => page.locator('.panel:visible').evaluateAll((all) => all.map(({ id }) => id));
  expect(await shown()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  await page.getByRole('button', { name: 'Menu' }).press('Enter');
  await press('Tab');
  expect([await shown(), await focused()]).toEqual([['siteSidebar'], 'Introduction']);
  await press('Escape');
  expect([await shown(), await focused()]).toEqual([[], 'Menu']);
  await page.getByRole('button', { name: 'On this page' }).click();
  await page.getByRole('link', { name: 'Code' }).click();
  expect(await shown()).toEqual([]);
  const bar = await page.locator('.panel-buttons').boundingBox();
  expect((await page.locator('#code').boundingBox()).y).toBeGreaterThan(bar.y + bar.height);

  expect(problems).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('will be at /manual/robots.txt')]);
});

browserTest('in dev, its search box says how to try search', async () => {
  const { origin, warnings } = await serve('docs', 'dev');
  const page = await open(origin);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.keyboard.type('a/b');
  expect(await page.getByRole('searchbox').inputValue()).toBe('a/b');
  await expect.poll(() => page.getByRole('status').innerText()).toContain('npm run preview');
  expect(warnings).toEqual([]);
});

test('a manual from elsewhere gets sections, titles and ids of its own', async () => {
  const headings = ['Main', 'Search', 'Theme', 'Sidebar', 'Contents'].map((text) => `## ${text}`);
  const project = createProject({
    'src/pages/404.md': '# Not found',
    'src/pages/index.md': `# Home\n${headings.join('\n')}`,
    'src/pages/api/a.md': '---\ntitle: Only a title\n---\nText',
    'src/pages/api/index.md': '# API',
    'src/pages/guide/hosts/bare.md': 'No title',
    'src/pages/guide/start.md': '# Start',
  });
  cpSync(new URL('../docs/src', import.meta.url), `${project.root}/src`, {
    recursive: true,
    filter: (path) => !path.endsWith('pages'),
  });
  const output = await project.build({ plugins: [plainPages()] });
  const all = (pattern, text) => Array.from(text.matchAll(pattern), ([, found]) => found);

  const [sidebar] = /<nav aria-label="Pages"[^]*?<\/nav>/.exec(output['index.html']);
  expect(all(/>([^<]+)<\/(?:a|h2)>/g, sidebar).join()).toBe(
    'Home,Guide,Start,guide/hosts,guide/hosts/bare.md,api,API,Only a title',
  );
  const titlesOf = (path) => all(/<h1[^>]*>([^<]*)/g, output[path]);
  expect(['index.html', 'api/a.html'].map(titlesOf)).toEqual([['Home'], ['Only a title']]);
  const ids = all(/ id="([^"]+)"/g, output['index.html']);
  expect(ids).toEqual([...new Set(ids)]);
});
