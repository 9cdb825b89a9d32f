import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

const document = (body) => `<!doctype html><title>T</title>${body}`;
const FILES = {
  'src/pages/tags/c++.html': document('{{ page.url }} <a href="/it\'s">a</a>'),
  "src/pages/it's.html": document('<a href="tags/c++.html">a</a>'),
  'src/pages/404.html': document('Lost'),
  'src/pages/fr/404.html': document('Perdu'),
};
const config = (host) => ({
  plugins: [
    plainPages({
      site: 'https://example.com',
      capo: false,
      trailingSlash: { host, mode: 'always', fixLinks: true },
    }),
  ],
});

test('on Workers, URLs are spelled as the host wants, and the nearest 404 page answers', async () => {
  const project = createProject(FILES);
  const output = await project.build(config('cloudflare-workers'));
  expect(output['sitemap.xml'].match(/(?<=example\.com)[^<]+/g)).toEqual([
    expect.stringMatching(/^\/it(?:'|&#39;|&apos;)s\/$/),
    '/tags/c%2B%2B/',
  ]);
  expect(output['tags/c++/index.html']).toMatch(/\/tags\/c%2B%2B\/ <a href="\/it(?:'|&#39;)s\/"/);
  expect(output["it's/index.html"]).toContain('href="/tags/c%2B%2B/"');
  for (const start of [project.dev, project.preview]) {
    const { get } = await start(config('cloudflare-workers'));
    const moved = await get('/tags/c++/?a');
    expect([moved.status, moved.headers.location]).toEqual([307, '/tags/c%2B%2B/?a']);
    expect((await get(moved.headers.location)).status).toBe(200);
    expect((await get('/fr/a/nope')).status).toBe(404);
    expect((await get('/fr/a/nope')).text).toContain('Perdu');
    expect((await get('/de/nope')).text).toContain('Lost');
  }
});

test('on another host, a page named 404 in a folder is a page like any other', async () => {
  const output = await createProject(FILES).build(config('netlify'));
  expect(output).toHaveProperty(['fr/404/index.html']);
  expect(output['sitemap.xml']).toContain('/tags/c++/');
});
