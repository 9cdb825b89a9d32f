import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import { createProject } from '@plainpages/shared/testing';
import { SAMPLE_URLS } from '../src/hosts.ts';
import { expectRow, fileIn, multiPage, pagesNamed, ROWS, SAMPLE_FILES } from './site.ts';

describe.each(['/', '/sub/'])('under the base %s', (base) => {
  test.each([
    ['dev', ''],
    ['dev', 'public/'],
    ['preview', 'dist/'],
  ])('every cell of the table holds in %s, for pages in ./%s', async (kind, folder) => {
    const project = createProject(pagesNamed(SAMPLE_FILES, folder));
    for (const row of ROWS) {
      const { get, server } = await project[kind]({ base, plugins: [trailingSlash(row.options)] });
      await expectRow(get, row, base);
      await server.close();
    }
  });
});

test('Vercel adds no slash after a dot or under /.well-known', async () => {
  const project = multiPage(
    pagesNamed([
      'v1.2/index.html',
      'a.b-c/index.html',
      '.well-known/x/index.html',
      'v1.2/a/index.html',
    ]),
  );
  const { get } = await project.start('dev', () => ({
    plugins: [trailingSlash({ host: 'vercel', mode: 'always' })],
  }));
  for (const url of ['/v1.2', '/a.b-c', '/a.b-c/', '/.well-known/x', '/.well-known/x/'])
    expect((await get(url)).status, url).toBe(200);
  expect((await get('/v1.2/')).headers.location).toBe('/v1.2');
  expect((await get('/v1.2/a')).headers.location).toBe('/v1.2/a/');
});

test('a mode changes no answer of a host that has no such setting', async () => {
  const project = createProject(pagesNamed(SAMPLE_FILES, 'dist/'));
  const row = ROWS.find(({ options }) => options.host === 'github-pages');
  for (const mode of ['always', 'never', 'auto']) {
    const { get } = await project.preview({
      plugins: [trailingSlash({ host: 'github-pages', mode })],
    });
    await expectRow(get, row, '/');
  }
});

test('an index without its extension is answered as the host answers the index', async () => {
  const project = createProject(pagesNamed(SAMPLE_FILES, 'dist/'));
  const get = async (host, url) =>
    (await project.preview({ plugins: [trailingSlash({ host })] })).get(url);
  expect(fileIn(await get('github-pages', '/folder/index'))).toBe('folder/index.html');
  expect((await get('cloudflare-pages', '/index')).headers.location).toBe('/');
  expect((await get('nginx', '/folder/index')).status).toBe(404);
});

test.each([
  [{}, '/file.html', '/folder/'],
  [{ mode: 'auto' }, '/file', '/folder/'],
  [{ mode: 'always' }, '/file/', '/folder/'],
  [{ mode: 'never' }, '/file', '/folder'],
  [{ mode: 'never', exclude: ['/file', '/folder/'] }, '/file.html', '/folder/'],
  [{ host: 'github-pages', mode: 'always' }, '/file', '/folder/'],
  [{ host: 'github-pages', mode: 'never' }, '/file', '/folder/'],
  [{ host: 'vercel', mode: 'never' }, '/file.html', '/folder'],
  [{ host: 'nginx' }, '/file.html', '/folder/'],
])('with %j, the canonical paths are %s and %s', (options, file, folder) => {
  const { canonicalPath } = trailingSlash(options)[0].api.plainpages;
  const pages = ['/file.html', '/folder/index.html', '/index.html', '/feed.xml'];
  expect(pages.map((page) => canonicalPath(page))).toEqual([file, folder, '/', '/feed.xml']);
});

test('the table in docs/deploying.md is the one that the plugin uses', () => {
  const doc = readFileSync(new URL('../../../docs/deploying.md', import.meta.url), 'utf8');
  const lines = doc.slice(doc.indexOf('| Options')).split('\n\n')[0].split('\n');
  const [header, , ...rows] = lines.map((line) =>
    line
      .replaceAll('`', '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  expect(header).toEqual(['Options', 'Status', ...SAMPLE_URLS]);
  expect(rows).toEqual(
    ROWS.map(({ options, status, answers }) => [
      Object.entries(options)
        .map(([key, value]) => `${key}: ${JSON.stringify(value).replaceAll('"', "'")}`)
        .join(', ') || 'none',
      String(status),
      ...answers.map((cell) => (typeof cell === 'string' ? `→ ${cell}` : String(cell ?? '?'))),
    ]),
  );
});
