import { describe, expect, test } from 'vitest';
import robotsTxt from '@plainpages/vite-plugin-robots-txt';
import { createProject } from '@plainpages/shared/testing';
import { buildSite, page } from './site.ts';

const DEFAULT = 'User-agent: *\nAllow: /\n';
const SITEMAP = 'https://example.com/sitemap.xml';
const dev = (options, config = {}, files = {}) =>
  createProject({ 'index.html': page(), ...files }).dev({
    appType: 'mpa',
    ...config,
    plugins: [robotsTxt(options)],
  });

describe('dev', () => {
  test('serves UTF-8 text that is not stored, unless `noStoreInDev` is off', async () => {
    const { headers, text } = await (
      await dev({ footerComment: ({ command }) => `é ${command}` })
    ).get('/robots.txt?a');
    expect(headers).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
    });
    expect(text).toBe(`${DEFAULT}\n# é serve\n`);
    expect(
      (await (await dev({ noStoreInDev: false })).get('/robots.txt')).headers,
    ).not.toHaveProperty('cache-control');
  });

  test('answers GET and HEAD of exactly that path', async () => {
    const { get } = await dev();
    expect(await get('/robots.txt', { method: 'HEAD' })).toMatchObject({ status: 200, text: '' });
    expect((await get('/robots.txt', { method: 'POST' })).status).toBe(404);
    for (const url of ['/robots.txt.bak', '/robots.txt/x', '/a/robots.txt'])
      expect((await get(url)).status).toBe(404);
    expect((await get('/robots.txt', { headers: { host: 'other.example' } })).status).toBe(403);
  });

  test("serves it at the origin's root and under the base", async () => {
    const { get } = await dev({}, { base: '/b/' });
    expect([(await get('/robots.txt')).text, (await get('/b/robots.txt')).text]).toEqual([
      DEFAULT,
      DEFAULT,
    ]);
  });

  test("reports a callback's bad result, and goes on serving", async () => {
    const { get } = await dev({ sitemaps: () => ['/s.xml'] });
    expect(await get('/robots.txt')).toMatchObject({
      status: 500,
      text: expect.stringContaining('absolute URL'),
    });
    expect((await get('/')).status).toBe(200);
  });
});

describe('build', () => {
  test('emits into `outDir` under `filename`, and writes nowhere else', async () => {
    const { read } = await buildSite(
      { filename: '/meta\\bots.txt' },
      {},
      { build: { outDir: 'www' } },
    );
    expect(Object.keys(read('.'))).toEqual(['index.html', 'www/index.html', 'www/meta/bots.txt']);
  });

  test.each([{ ssr: 'main.js' }, { lib: { entry: 'main.js', formats: ['es'], fileName: 'main' } }])(
    'emits nothing for %j',
    async (build) => {
      const project = createProject({ 'main.js': 'export default 1' });
      await project.build({
        build,
        plugins: [robotsTxt({ sitemap: { site: 'https://example.com' }, outputDir: 'static' })],
      });
      expect(Object.keys(project.read('.'))).toEqual([
        expect.stringMatching(/^dist\/main\.m?js$/),
        'main.js',
      ]);
    },
  );

  test.each([
    ['/b/', 1],
    ['./', 0],
    ['https://cdn.example.com/', 0],
  ])('with the base %s, warns %i times', async (base, count) => {
    const { warnings } = await buildSite({}, {}, { base });
    expect(warnings).toEqual(
      Array(count).fill(expect.stringMatching(/origin's root.*\/b\/robots\.txt/)),
    );
  });

  test('`outputDir` gets a copy', async () => {
    expect((await buildSite({ outputDir: 'static\\meta' })).read('static')).toEqual({
      'meta/robots.txt': DEFAULT,
    });
  });

  test("a copy in the public folder is not taken for the author's by the next build", async () => {
    const { build, read, warnings } = await buildSite({
      outputDir: 'public',
      policies: [{ disallow: '/' }],
    });
    expect((await build({ plugins: [robotsTxt({ outputDir: 'public' })] }))['robots.txt']).toBe(
      DEFAULT,
    );
    expect(read('public')['robots.txt']).toMatch(/^# Generated .*\nUser-agent: \*\nAllow: \/\n$/);
    expect(warnings).toEqual([]);
  });
});

describe('a hand-written public/robots.txt', () => {
  const OWN = `# Mine, é\nUser-agent: *\nDisallow: /private\nsitemap: ${SITEMAP} # main\n`;

  test.each([
    ['UTF-8', OWN, '\n'],
    ['a byte order mark', `\uFEFF${OWN}`, '\n'],
    ['UTF-16', Buffer.from(`\uFEFF${OWN}`, 'utf16le'), '\n'],
    ['no last line end', OWN.trimEnd(), '\n'],
    ['CRLF', OWN.replaceAll('\n', '\r\n'), '\r\n'],
  ])('is the output, with the missing sitemaps: %s', async (_, own, lineEnd) => {
    const [options, files] = [
      { sitemaps: [SITEMAP, 'https://example.com/news.xml'] },
      { 'public/robots.txt': own },
    ];
    const wanted = `${OWN}\nSitemap: https://example.com/news.xml\n`.replaceAll('\n', lineEnd);
    const { robots, warnings } = await buildSite(options, files);
    expect([robots, warnings]).toEqual([wanted, []]);
    expect((await (await dev(options, {}, files)).get('/robots.txt')).text).toBe(wanted);
  });

  test('loses to a policy, with a warning, and is never changed', async () => {
    const { robots, warnings, read } = await buildSite(
      { policies: [{ allow: '/' }], outputDir: 'public' },
      { 'public/robots.txt': OWN },
    );
    expect([robots, read('public')['robots.txt']]).toEqual([DEFAULT, OWN]);
    expect(warnings).toEqual([
      expect.stringContaining('public/robots.txt is not used'),
      expect.stringContaining('did not replace it'),
    ]);
  });

  test('keeps its rules beside `blockAiTraining`, and its last group is closed first', async () => {
    const { robots } = await buildSite(
      { blockAiTraining: true },
      { 'public/robots.txt': 'User-agent: *\nCrawl-delay: 1\n' },
    );
    expect(robots).toMatch(
      /^User-agent: \*\nCrawl-delay: 1\n\nDisallow:\n\nUser-agent: AI2Bot\n[^]*\nDisallow: \/\n$/,
    );
  });

  test('is named if it is not UTF-8', async () => {
    await expect(
      buildSite({}, { 'public/robots.txt': Buffer.from(OWN, 'latin1') }),
    ).rejects.toThrow('public/robots.txt: The file is not valid UTF-8');
  });
});
