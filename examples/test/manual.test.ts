import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from './serve.ts';

const inRepository = (path) => new URL(`../../${path}`, import.meta.url);
const hrefsOf = (html) => [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)].map(([, url]) => url);

// A broken link or fragment in any of the project's Markdown files fails this build.
test('the README and the manual build as a site, and each page is in its sidebar', async () => {
  vi.stubEnv('DOCS_REPOSITORY', 'https://git.example/blob/main/docs/site/');
  onTestFinished(() => vi.unstubAllEnvs());
  const { get, warnings } = await serve('../docs/site', 'preview');
  expect(warnings).toEqual([]);

  const { text: home } = await get('/');
  expect(hrefsOf(home)).toContain('https://git.example/blob/main/LICENSE');
  const sidebar = hrefsOf(/<nav aria-label="Pages"[^]*?<\/nav>/.exec(home)[0]);
  const manual = readdirSync(inRepository('docs')).filter((name) => name.endsWith('.md'));
  const urlOf = (name) => `/docs/${name.replace('.md', '/')}`;
  expect(sidebar).toEqual(
    expect.arrayContaining([...manual.map(urlOf), '/CONTRIBUTING/', '/packages/capo/']),
  );
  const readme = readFileSync(inRepository('README.md'), 'utf8');
  const listed = [...readme.matchAll(/^\| \[.*?\]\(docs\/([\w-]+\.md)\)/gm)].map(
    ([, name]) => name,
  );
  expect(listed).toContain('pages.md');
  const order = [...new Set(listed.map(urlOf))];
  expect(sidebar.filter((url) => order.includes(url))).toEqual(order);

  const index = JSON.parse((await get('/pagefind/pagefind-entry.json')).text);
  expect(index.languages.en.page_count).toBe(sidebar.length);
});

test('in dev, a page of the manual has its sidebar and its links', async () => {
  const { get, warnings } = await serve('../docs/site', 'dev');
  const { text } = await get('/packages/preset/');
  expect(text).toMatch(/href="\/packages\/preset\/" aria-current="page"/);
  expect(hrefsOf(/<article[^]*<\/article>/.exec(text)[0])).toEqual(
    expect.arrayContaining(['/', '/docs/pages/', '/packages/capo/']),
  );
  expect(warnings).toEqual([]);
});
