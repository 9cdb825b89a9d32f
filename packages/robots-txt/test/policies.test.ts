import * as fc from 'fast-check';
import robotsParser from 'robots-parser';
import { expect, test } from 'vitest';
import { accessFor } from '../src/access.ts';
import { composeRobots } from '../src/compose.ts';
import { buildSite } from './site.ts';

const SITE = 'https://example.com';
const read = (text) => robotsParser(`${SITE}/robots.txt`, text);
const robots = async (options, config) => (await buildSite(options, {}, config)).robots;

test.each([
  undefined,
  { policies: [] },
  { policyBuilder: () => [], sitemaps: () => {}, footerComment: () => {} },
])('everything is allowed with the options %o', async (options) => {
  const { robots, warnings } = await buildSite(options);
  expect([robots, warnings]).toEqual(['User-agent: *\nAllow: /\n', []]);
});

test('a parser reads what the options said', async () => {
  const text = await robots({
    policies: [
      { userAgent: 'Googlebot', allow: ['/'], disallow: ['/no-google', '/no-google'] },
      { userAgent: ['AI2Bot', 'Sogou web spider'], disallow: '/', crawlDelay: 1.5 },
      {
        allow: ['/'],
        disallow: ['/secret', '*.pdf$'],
        contentSignal: { search: true, aiTrain: false, 'ai-input': 'yes' },
      },
    ],
    sitemaps: [`${SITE}/sitemap.xml`, `${SITE}/sitemap-news.xml`, `${SITE}/sitemap.xml`],
  });
  const parsed = read(text);
  const may = (agent) =>
    ['/', '/no-google', '/secret/a', '/a.pdf'].map((path) => parsed.isAllowed(SITE + path, agent));
  expect(may('Googlebot')).toEqual([true, false, true, true]);
  expect(may('Sogou web spider')).toEqual([false, false, false, false]);
  expect(may('Bingbot')).toEqual([true, true, false, false]);
  expect(parsed.getCrawlDelay('AI2Bot')).toBe(1.5);
  expect(parsed.getSitemaps()).toEqual([`${SITE}/sitemap.xml`, `${SITE}/sitemap-news.xml`]);
  expect(text).toContain('User-agent: Googlebot\nDisallow: /no-google\nAllow: /\n\n');
  expect(text).toContain('User-agent: *\nContent-Signal: search=yes, ai-train=no, ai-input=yes\n');
});

test.each([
  [
    'production',
    'User-agent: *\nAllow: /\n\nSitemap: https://example.com/sitemap.xml\n\n# production build\n',
  ],
  ['staging', 'User-agent: *\nDisallow: /\n\n# staging build\n'],
])('callbacks decide by mode: %s', async (mode, text) => {
  const options = {
    policyBuilder: async ({ mode }) => [
      mode === 'production' ? { userAgent: '*', allow: ['/'], disallow: [] } : { disallow: ['/'] },
    ],
    sitemaps: ({ mode }) => (mode === 'production' ? [`${SITE}/sitemap.xml`] : []),
    footerComment: async ({ mode, command }) => `${mode} ${command}`,
  };
  expect(await robots(options, { mode })).toBe(text);
});

test('a callback runs once for a build, with the mode, the command and the root', async () => {
  const calls = [];
  const { root } = await buildSite({ indexable: (context) => calls.push(context) > 0 });
  expect(calls).toEqual([{ mode: 'production', command: 'build', root }]);
});

test('`policies` wins over `policyBuilder` unless it is empty', async () => {
  const policyBuilder = () => [{ disallow: '/built' }];
  expect(await robots({ policies: [{ disallow: '/given' }], policyBuilder })).toBe(
    'User-agent: *\nDisallow: /given\n',
  );
  expect(await robots({ policies: [], policyBuilder })).toBe('User-agent: *\nDisallow: /built\n');
});

test("a group with no rule does not take the next group's", async () => {
  const policies = [
    { userAgent: 'B' },
    { userAgent: 'C', crawlDelay: 2, disallow: [''] },
    { disallow: ['/'] },
  ];
  expect(await robots({ policies })).toBe(
    'User-agent: B\nDisallow:\n\nUser-agent: C\nDisallow:\nCrawl-delay: 2\n\nUser-agent: *\nDisallow: /\n',
  );
});

test('paths are encoded once', async () => {
  const text = await robots({
    policies: [{ disallow: ['/a b#c', '/é😀', '/%C3%A0', '/100%', '/*?q=$&'] }],
  });
  expect(text.match(/(?<=Disallow: ).*/g)).toEqual([
    '/a%20b%23c',
    '/%C3%A9%F0%9F%98%80',
    '/%C3%A0',
    '/100%25',
    '/*?q=$&',
  ]);
  expect(read(text).isAllowed(`${SITE}/é😀`)).toBe(false);
});

test('every line of the footer is a comment', async () => {
  expect(await robots({ footerComment: 'one\r\nDisallow: /\r\r# é\n' })).toBe(
    'User-agent: *\nAllow: /\n\n# one\n# Disallow: /\n#\n# é\n',
  );
});

test('a named group that opens what "*" closes gets a warning', async () => {
  const { warnings } = await buildSite({
    policies: [
      { disallow: ['/admin', '/*.pdf$'] },
      { userAgent: 'Opens', allow: '/', disallow: '/admin' },
      { userAgent: 'Closed', disallow: '/' },
      { userAgent: 'Meant', allow: ['/admin', '/*.pdf$'] },
    ],
  });
  expect(warnings).toEqual([
    expect.stringContaining('lets Opens crawl /*.pdf$, which "*" disallows'),
  ]);
});

test('`blockAiTraining` refuses training crawlers, but no search crawler and none with its own group', async () => {
  const parsed = read(
    await robots({ blockAiTraining: true, policies: [{ userAgent: 'ccbot', allow: '/' }] }),
  );
  const may = (agent) => parsed.isAllowed(`${SITE}/a`, agent);
  expect(
    ['GPTBot', 'ClaudeBot', 'Google-Extended', 'Applebot-Extended', 'AI2Bot'].filter(may),
  ).toEqual([]);
  const others = [
    'Googlebot',
    'Bingbot',
    'Applebot',
    'OAI-SearchBot',
    'Claude-SearchBot',
    'PerplexityBot',
    'CCBot',
  ];
  expect(others.filter(may)).toEqual(others);
});

test('a file of more than 500 KiB is an error', async () => {
  const disallow = Array.from({ length: 30_000 }, (_, at) => `/page-${at}`);
  await expect(robots({ policies: [{ disallow }] })).rejects.toThrow(
    /would have 6\d\d KiB.*500 KiB/,
  );
});

test('our matching of rules agrees with robots-parser', () => {
  const text = (...units) =>
    fc.string({ unit: fc.constantFrom(...units), maxLength: 4 }).map((rest) => `/${rest}`);
  const rules = fc.array(
    fc
      .tuple(text('a', 'b', '/', '*', 'é'), fc.constantFrom('', '$'))
      .map((parts) => parts.join('')),
    { maxLength: 3 },
  );
  const property = fc.property(
    rules,
    rules,
    text('a', 'b', '/', '%C3%A9'),
    (allow, disallow, path) => {
      const { text, groups } = composeRobots({ policies: [{ allow, disallow }], sitemaps: [] });
      expect(accessFor(groups, '*')(path)).toBe(read(text).isAllowed(SITE + path, 'Any'));
    },
  );
  fc.assert(property, { seed: 9309, numRuns: 3000 });
});
