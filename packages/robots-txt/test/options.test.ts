import { expect, test } from 'vitest';
import byDefault, { robotsTxt } from '@plainpages/vite-plugin-robots-txt';
import { buildSite } from './site.ts';

test('the factory is the default and a named export', () => {
  expect(byDefault).toBe(robotsTxt);
});

test.each([
  [{ sitemaps: ['/s.xml'] }, '"sitemaps[0]" must be an absolute URL such as "https://example.com"'],
  [{ sitemaps: ['https://example.com/a\nDisallow:/'] }, '"sitemaps[0]" must be an absolute URL'],
  [{ sitemap: { site: 'example.com' } }, '"sitemap.site" must be an absolute URL'],
  [{ sitemap: {} }, '"sitemap.site" must be an absolute URL'],
  [{ sitemap: { site: 'https://example.com', lastmod: 'today' } }, 'a date such as "2025-01-31"'],
  [
    { policies: [{ disallow: ['admin'] }] },
    '"policies[0].disallow[0]" must be a path that starts with "/" or "*"',
  ],
  [{ policies: [{ allow: '/a\nDisallow: /' }] }, /"policies\[0\]\.allow" must be .* no line break/],
  [{ policies: [{ userAgent: 'a\rb' }] }, /"policies\[0\]\.userAgent" must be .* no line break/],
  [{ policies: [{ userAgent: [] }] }, '"policies[0].userAgent" must be'],
  [{ policies: [{ userAgent: ' ' }] }, '"policies[0].userAgent" must be'],
  [{ policies: [{ contentSignal: 'search=yes\n' }] }, '"policies[0].contentSignal" must be'],
  [{ policies: [{ contentSignal: { 'a\nb': true } }] }, '"policies[0].contentSignal" must be'],
  [{ policies: [{ crawlDelay: -1 }] }, '"policies[0].crawlDelay" must be a number of seconds'],
  [
    { policies: [{ disalow: '/' }] },
    /"policies\[0\]\.disalow" is unknown\.\nDid you mean .disallow/,
  ],
  [{ filename: 'a/../../robots.txt' }, '"filename" must be'],
  [{ filename: '' }, '"filename" must be'],
])('%j fails at start-up', (options, message) => {
  expect(() => robotsTxt(options)).toThrow(message);
});

test("a callback's result is checked as the option is", async () => {
  await expect(buildSite({ policyBuilder: () => [{ disallow: ['/a\n'] }] })).rejects.toThrow(
    '"policyBuilder()[0].disallow[0]" must be',
  );
  await expect(buildSite({ indexable: () => 'false' })).rejects.toThrow(
    '"indexable()" must be true or false',
  );
});
