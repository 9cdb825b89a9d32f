import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePath, withBase } from '@plainpages/shared';
import { answer } from '../src/answer.ts';
import { canonicalPath } from '../src/canonical.ts';
import { HOSTS, MODES } from '../src/hosts.ts';
import { createMiddlewares } from '../src/middlewares.ts';
import { resolveOptions } from '../src/options.ts';

const settings = [undefined, ...HOSTS].flatMap((host) =>
  [undefined, ...MODES].flatMap((mode) =>
    [undefined, true, false].flatMap((cleanUrls) => {
      try {
        return resolveOptions({ host, mode, cleanUrls });
      } catch {
        return [];
      }
    }),
  ),
);
const anyOptions = fc.constantFrom(...settings);
const name = fc.constantFrom('a', 'index', 'v1.2', 'a.html', 'é b', '%41', '#?', '.well-known');
const stem = fc.array(name, { minLength: 1, maxLength: 2 }).map((parts) => `/${parts.join('/')}`);
const anyPage = fc
  .tuple(stem, fc.constantFrom('.html', '/index.html'))
  .map((parts) => parts.join(''));
const anyBase = fc.constantFrom('/', '/a/', '/x%20y/z/');

/** A site with several files around one stem, and a URL that is near it. */
const anyVisit = fc.record({
  options: anyOptions,
  base: anyBase,
  stem,
  endings: fc.subarray(['', '.html', '/index.html', '.html.html', '/index/index.html']),
  lead: fc.constantFrom('', '', '', '', '/', '/\\', '/%2F', '/%5C', '/..', '/.'),
  ending: fc.constantFrom('', '/', '//', '.html', '/index', '/index/', '/index.html', '.html/'),
  query: fc.oneof(
    fc.constant(''),
    fc.webQueryParameters().map((query) => `?${query}`),
  ),
});

/** What the first middleware does with a URL. */
const visit = (route, url) =>
  new Promise((resolve, reject) => {
    const request = { url };
    const response = {
      writeHead: (status, headers) => ({
        end: () => resolve({ status, location: headers.Location }),
      }),
    };
    route(request, response, (error) => (error ? reject(error) : resolve({ served: request.url })));
  });

test('redirects end, stay on the origin, and lose neither the base, the query nor the page', async () => {
  let redirected = 0;
  const property = fc.asyncProperty(
    anyVisit,
    async ({ options, base, stem, endings, lead, ending, query }) => {
      const site = new Set(['/index.html', ...endings.map((each) => stem + each)]);
      const files = {
        has: async (path) => site.has(path),
        sendNotFound: async (_path, _request, response) => response.writeHead(404, {}).end(),
      };
      const { route } = createMiddlewares(options, {
        base,
        files,
        isOurs: () => true,
        isSinglePageApp: false,
      });
      const url = base.slice(0, -1) + lead + withBase(stem + ending, '/') + query;
      const { location } = await visit(route, url);
      if (location === undefined) return;
      redirected++;
      expect(location).not.toMatch(/^\/[/\\]/);
      expect(new URL(location, 'http://site.invalid').origin).toBe('http://site.invalid');
      expect([location.startsWith(base), location.endsWith(query)]).toEqual([true, true]);

      // One hop is enough, and it ends on a page whose name differs only by its ending.
      const { served } = await visit(route, location);
      const file = decodePath(served.slice(base.length - 1, served.length - query.length));
      const core = (path) => path.replace(/(?:\/index|\.html|\/)+$/, '');
      expect([site.has(file), core(file), served.endsWith(query)]).toEqual([
        true,
        core(stem),
        true,
      ]);
    },
  );
  await fc.assert(property, { seed: 6596, numRuns: 10_000 });
  expect(redirected).toBeGreaterThan(200);
});

test('a canonical path is served with no redirect, on every host and in every mode', () => {
  const property = fc.property(anyOptions, anyPage, (options, page) => {
    expect(answer(canonicalPath(page, options), options.row, (path) => path === page)).toEqual({
      type: 'page',
      file: page,
    });
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test('pages that compete for a URL each get one that is served', () => {
  const has = (path) => ['/a.html', '/a/index.html'].includes(path);
  for (const options of settings)
    for (const page of ['/a.html', '/a/index.html'])
      expect(answer(canonicalPath(page, options, has), options.row, has).type).toBe('page');
});
