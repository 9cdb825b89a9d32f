import { statSync } from 'node:fs';
import { expect, test } from 'vitest';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import { sitemapFiles } from '../src/sitemap.ts';
import { buildSite, page, textsOf } from './site.ts';

const site = 'https://example.com';
const canonical = (href) => page(`<link rel="canonical" href="${href}" vite-ignore>`);
const pathsIn = ({ built }) => textsOf(built['sitemap.xml']).map((url) => url.replace(site, ''));

test('lists each page by the URL that every host serves, and robots.txt lists it', async () => {
  const project = await buildSite(
    { sitemap: { site } },
    { 'b.html': page(), 'a/index.html': page() },
  );
  expect(pathsIn(project)).toEqual(['/', '/a/', '/b.html']);
  expect(project.robots).toBe(`User-agent: *\nAllow: /\n\nSitemap: ${site}/sitemap.xml\n`);
});

test.each([
  [`${site}/`, '/repo/', `${site}/repo/`],
  [`${site}/repo`, '/repo/', `${site}/repo/`],
  [`${site}/repo`, './', `${site}/repo/`],
  [site, 'https://cdn.example.com/', `${site}/`],
])('the site %s and the base %s give %s', async (site, base, home) => {
  const { built, robots } = await buildSite({ sitemap: { site } }, {}, { base });
  expect(textsOf(built['sitemap.xml'])).toEqual([home]);
  expect(robots).toContain(`Sitemap: ${home}sitemap.xml`);
});

test('leaves out what is not to be indexed', async () => {
  const project = await buildSite(
    {
      sitemap: { site, exclude: ['/drafts/**', '/thanks', 'old.html'] },
      policies: [{ disallow: ['/b/private', '/b/é', "/b/it's"], allow: '/b/private/open' }],
    },
    {
      ...Object.fromEntries(
        [
          '404',
          'users/[id]',
          '[lang]/index',
          'drafts/index',
          'drafts/a',
          'thanks/index',
          'old',
          'private/a',
          'é',
          "it's",
          'private/open',
        ].map((name) => [`${name}.html`, page()]),
      ),
      'part.html': '<p>part</p>',
      'hidden.html': page('<meta name="robots" content="NONE">'),
      'copy.html': canonical('/b/own.html'),
      'foreign.html': canonical('https://example.org/b/foreign.html'),
      'own.html': canonical(`${site}/b/own.html#top`),
      'clean.html': canonical('./clean'),
      'quoted.html': page('<!-- <meta name="robots" content="noindex"> -->'),
    },
    { base: '/b/' },
  );
  expect(pathsIn(project)).toEqual([
    '/b/',
    '/b/clean.html',
    '/b/own.html',
    '/b/private/open.html',
    '/b/quoted.html',
  ]);
});

test('obeys a hand-written robots.txt, and warns when nothing is left', async () => {
  const project = await buildSite(
    { sitemap: { site } },
    { 'public/robots.txt': 'user-agent: *\ndisallow: /' },
  );
  expect([pathsIn(project), project.warnings]).toEqual([
    [],
    [expect.stringContaining('sitemap.xml is empty')],
  ]);
});

test('replaces a sitemap in the public folder, with a warning', async () => {
  const project = await buildSite({ sitemap: { site } }, { 'public/sitemap.xml': '<urlset/>' });
  expect([pathsIn(project), project.warnings]).toEqual([
    ['/'],
    [expect.stringContaining('sitemap.xml is not used')],
  ]);
});

test.each([
  undefined,
  { mode: 'always' },
  { mode: 'never' },
  { host: 'netlify' },
  { host: 'nginx' },
  { host: 'vercel', mode: 'always' },
  { host: 'cloudflare-workers', mode: 'never' },
])(
  'with trailingSlash(%j), each odd name has a URL that answers 200 with its page',
  async (options) => {
    const names = [
      'a b.html',
      "q&a's <1>.html",
      'é/日本.html',
      '100%.html',
      'v1.2/index.html',
      'x[1].html',
      'both.html',
      'both/index.html',
    ];
    const files = Object.fromEntries(
      ['index.html', ...names].map((name, at) => [name, page('', `page ${at}`)]),
    );
    const config = () => ({ base: '/b/', plugins: options ? [trailingSlash(options)] : [] });
    const project = await buildSite({ sitemap: { site } }, files, config());
    const { get } = await project.preview({ ...config(), appType: 'mpa' });
    const replies = await Promise.all(pathsIn(project).map((path) => get(path)));
    expect(replies.map(({ status, text }) => `${status} ${text}`).toSorted()).toEqual(
      Object.values(files).map((html) => `200 ${html}`),
    );
  },
);

test('pages may link to the sitemap and to robots.txt', async () => {
  const files = { 'index.html': page('', '<a href="/sitemap.xml"></a><a href="/robots.txt"></a>') };
  const plugins = [trailingSlash({ fixLinks: true, checkLinks: 'error' })];
  const { built } = await buildSite({ sitemap: { site } }, files, { base: '/b/', plugins });
  expect(built['index.html']).toContain(
    '<a href="/b/sitemap.xml"></a><a href="/b/robots.txt"></a>',
  );
});

test('`lastmod` is a date, a function of the page, or the time of the source file', async () => {
  const dates = async (lastmod) => {
    const { built, root } = await buildSite({ sitemap: { site, lastmod } }, { 'a.html': page() });
    return [textsOf(built['sitemap.xml'], 'lastmod'), root];
  };
  expect((await dates(undefined))[0]).toEqual([]);
  expect((await dates('2025-01-31'))[0]).toEqual(['2025-01-31', '2025-01-31']);
  expect(
    (await dates(async ({ path }) => (path === '/a.html' ? new Date(0) : undefined)))[0],
  ).toEqual(['1970-01-01T00:00:00.000Z']);
  const [times, root] = await dates(true);
  expect(times).toEqual(
    ['index', 'a'].map((name) => statSync(`${root}/${name}.html`).mtime.toISOString()),
  );
  await expect(dates(() => '31/01/2025')).rejects.toThrow(
    /sitemap\.lastmod\(\/\w+\.html\)" must be a date/,
  );
});

const entries = (count, name = '') =>
  Array.from({ length: count }, (_, at) => ({ url: `${site}/${name}${at}` }));

test('past 50,000 URLs it becomes an index', () => {
  expect([...sitemapFiles(entries(50_000), `${site}/`).keys()]).toEqual(['sitemap.xml']);
  const files = sitemapFiles(entries(50_001), `${site}/b/`);
  expect(files.get('sitemap.xml')).toContain('<sitemapindex');
  expect(textsOf(files.get('sitemap.xml'))).toEqual([
    `${site}/b/sitemap-1.xml`,
    `${site}/b/sitemap-2.xml`,
  ]);
  expect(textsOf(files.get('sitemap-1.xml'))).toHaveLength(50_000);
  expect(textsOf(files.get('sitemap-2.xml'))).toEqual([`${site}/50000`]);
});

test('past 50 MiB it becomes an index', () => {
  const files = sitemapFiles(entries(27_000, 'a'.repeat(1950)), `${site}/`);
  const parts = [files.get('sitemap-1.xml'), files.get('sitemap-2.xml')];
  expect(50 * 2 ** 20 - Buffer.byteLength(parts[0])).toSatisfy((left) => left >= 0 && left < 2100);
  expect(parts.join('').split('<url>')).toHaveLength(27_001);
});
