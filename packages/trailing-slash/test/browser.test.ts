import { describe, expect } from 'vitest';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import { useBrowser } from '@plainpages/shared/testing';
import { multiPage, page } from './site.ts';

const { browserTest, open, openLive } = useBrowser();
const withScript = (text) => page(text, '<script type="module" src="./main.js"></script>');
const FILES = {
  'index.html': withScript('home'),
  'about.html': withScript('about'),
  '404.html': withScript('lost'),
  'main.js': 'document.title = "root script"',
  'nested/index.html': withScript('nested'),
  'nested/main.js': 'document.title = "nested script"',
};

describe.each(['dev', 'preview'])('%s', (kind) => {
  browserTest.each([
    [{}, '/nested', '/nested/', 'nested', 'nested script'],
    [{ redirect: false }, '/nested', '/nested', 'nested', 'nested script'],
    [{ mode: 'never' }, '/nested/', '/nested', 'nested', 'nested script'],
    [{ mode: 'always' }, '/about', '/about/', 'about', 'root script'],
    [{}, '/nested/a/b', '/nested/a/b', 'lost', 'root script'],
  ])(
    'with %j, %s reaches its page, whose relative script loads',
    async (options, url, final, text, title) => {
      const { origin } = await multiPage(FILES).start(kind, () => ({
        plugins: [trailingSlash(options)],
      }));
      const tab = await open(origin + url);
      expect([tab.url(), await tab.textContent('body'), await tab.title()]).toEqual([
        origin + final,
        text,
        title,
      ]);
    },
  );
});

browserTest('a page at a clean URL reloads when its file changes', async () => {
  const project = multiPage(FILES);
  const { origin } = await project.start('dev', () => ({
    base: '/sub/',
    plugins: [trailingSlash({ mode: 'always' })],
  }));
  const tab = await openLive(`${origin}/sub/about`);
  project.write({ 'about.html': withScript('changed') });
  await tab.waitForFunction('document.body.textContent === "changed"');
  expect(tab.url()).toBe(`${origin}/sub/about/`);
});
