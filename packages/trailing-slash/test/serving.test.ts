import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import { fileIn, multiPage, page, pagesNamed } from './site.ts';

const SITE = pagesNamed(['index.html', 'about.html', 'docs/index.html']);
const SPA = pagesNamed(['index.html']);

describe.each(['dev', 'preview'])('%s', (kind) => {
  const start = (files, options = {}, { plugins = () => [], ...config } = {}) =>
    multiPage(files).start(kind, () => ({
      ...config,
      plugins: [...plugins(), trailingSlash(options)],
    }));
  const hook = kind === 'dev' ? 'configureServer' : 'configurePreviewServer';

  test('a redirect keeps the base and the query, is encoded once, and is not cached', async () => {
    const { get } = await start(
      { ...SITE, ...pagesNamed(['é #%41/index.html'], 'public/') },
      {},
      { base: '/my site/' },
    );
    const { status, headers } = await get('/my%20site/%C3%A9%20%23%2541?a=%2F&url=//x&b=c+d');
    expect([status, headers['cache-control']]).toEqual([308, 'no-store']);
    expect(headers.location).toBe('/my%20site/%C3%A9%20%23%2541/?a=%2F&url=//x&b=c+d');
    expect(fileIn(await get(headers.location))).toBe('é #%41/index.html');
  });

  test.each(['auto', 'always', 'never', 'ignore'])(
    'the base keeps its slash with %s',
    async (mode) => {
      const { get } = await start(SITE, { mode }, { base: '/sub/' });
      expect((await get('/sub?a=1')).headers.location).toBe('/sub/?a=1');
      expect(fileIn(await get('/sub/'))).toBe('index.html');
      expect((await get('/subway')).status).toBe(404);
    },
  );

  test('what exists decides, not how the path looks', async () => {
    const files = {
      ...pagesNamed(['v1.2/index.html', '@me/index.html']),
      'public/feed.json': '{}',
      'public/CNAME': 'x',
    };
    const { get } = await start(files, { mode: 'always' });
    expect((await get('/v1.2')).headers.location).toBe('/v1.2/');
    expect((await get('/@me')).headers.location).toBe('/@me/');
    expect((await get('/feed.json')).text).toBe('{}');
    expect((await get('/CNAME')).text).toBe('x');
    expect((await get('/feed.json/')).status).toBe(404);
    expect((await get('/nothing')).status).toBe(404);
  });

  test('`redirect: false` serves the page in place', async () => {
    const { get } = await start(SITE, { redirect: false });
    expect([fileIn(await get('/docs')), fileIn(await get('/about/'))]).toEqual([
      'docs/index.html',
      'about.html',
    ]);
  });

  test('`include` and `exclude` take a page in both its forms', async () => {
    const files = { ...SITE, ...pagesNamed(['docs/a.html', 'docs/b.html']) };
    const { get } = await start(files, {
      mode: 'always',
      include: '/docs/**',
      exclude: ['/docs/b/'],
    });
    const statuses = await Promise.all(
      ['/docs', '/docs/a', '/docs/b', '/about'].map(async (url) => (await get(url)).status),
    );
    expect(statuses).toEqual([308, 308, 200, 200]);
  });

  test('only GET and HEAD are answered, and a malformed escape is a 400', async () => {
    const { get } = await start(SITE);
    expect((await get('/docs', { method: 'HEAD' })).status).toBe(308);
    expect((await get('/docs', { method: 'POST' })).status).toBe(404);
    expect((await get('/docs%')).status).toBe(400);
    expect((await get('/%E0%A4%A')).status).toBe(400);
    expect((await get('/docs?a=%')).headers.location).toBe('/docs/?a=%');
  });

  test('a path with doubled or encoded separators is no page', async () => {
    const { get } = await start(SITE);
    for (const url of ['//docs', '/\\docs', '/%2Fdocs', '/docs%2F', '/docs/../docs', '/docs%00'])
      expect((await get(url)).status, url).toBe(404);
  });

  test('the host check comes first', async () => {
    const { get } = await start(SITE);
    expect((await get('/docs', { headers: { host: 'other.example' } })).status).toBe(403);
  });

  test.each(['', 'public/'])(
    './%s404.html answers a miss, also in a single-page app',
    async (folder) => {
      const { get } = await start(
        { ...SPA, ...pagesNamed(['404.html'], folder) },
        {},
        { base: '/sub/', appType: 'spa' },
      );
      for (const url of ['/sub/a/b', '/sub/a.html', '/sub/a/?b']) {
        const reply = await get(url);
        expect([reply.status, reply.headers['content-type'], fileIn(reply)]).toEqual([
          404,
          'text/html',
          '404.html',
        ]);
      }
      expect(await get('/sub/a', { method: 'HEAD' })).toMatchObject({ status: 404, text: '' });
    },
  );

  test('404.html answers a URL that the host refuses', async () => {
    const { get } = await start({ ...SITE, ...pagesNamed(['404.html']) }, { host: 'nginx' });
    const reply = await get('/about');
    expect([reply.status, fileIn(reply)]).toEqual([404, '404.html']);
  });

  test.each([
    ['one entry', SPA, {}, {}, 200],
    ['one entry and a base', SPA, {}, { base: '/users/' }, 200],
    ['one entry and a host', SPA, { host: 'netlify' }, {}, 404],
    [
      'one entry, a host and an excluded path',
      SPA,
      { host: 'netlify', exclude: '/users/**' },
      {},
      200,
    ],
    ['several entries', SITE, {}, {}, 404],
    ["several entries and appType 'spa'", SITE, {}, { appType: 'spa' }, 200],
  ])('the history fallback with %s', async (_, files, options, config, status) => {
    const reply = await (await start(files, options, config)).get('/users/7');
    expect([reply.status, fileIn(reply)]).toEqual([
      status,
      status === 200 ? 'index.html' : undefined,
    ]);
  });

  test.each([
    [['index.html'], 200],
    [['index.html', 'about.html'], 404],
  ])('with the inputs %j under environments.client, a miss is a %i', async (names, status) => {
    const project = createProject(pagesNamed(names));
    const input = names.map((name) => `${project.root}/${name}`);
    const config = () => ({
      plugins: [trailingSlash()],
      environments: { client: { build: { rollupOptions: { input } } } },
    });
    if (kind === 'preview') await project.build(config());
    expect((await (await project[kind](config())).get('/nope')).status).toBe(status);
  });

  test('other plugins may answer or rewrite a miss, early or late', async () => {
    const other = {
      name: 'other',
      [hook]({ middlewares }) {
        middlewares.use((request, _, next) => {
          if (request.url === '/app/7') request.url = '/index.html';
          next();
        });
        return () => middlewares.use('/late', (_, response) => response.end('[late]'));
      },
    };
    const { get } = await start(
      { ...SITE, ...pagesNamed(['404.html']) },
      {},
      { plugins: () => [other] },
    );
    expect([fileIn(await get('/app/7')), fileIn(await get('/late'))]).toEqual([
      'index.html',
      'late',
    ]);
  });

  test('a custom app answers its own misses', async () => {
    const { get, server } = await start(SITE, { host: 'nginx' }, { appType: 'custom' });
    server.middlewares.use((request, response) => response.end(`[${request.url}]`));
    expect(fileIn(await get('/users/7'))).toBe('/users/7');
  });

  test('proxied paths pass untouched, even where a page has the same path', async () => {
    const backEnd = createServer((request, response) => response.end(`[${request.url}]`));
    await once(backEnd.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void backEnd.close());
    const target = `http://127.0.0.1:${backEnd.address().port}`;
    const { get } = await start(
      SITE,
      { host: 'nginx' },
      { server: { proxy: { '/docs': target, '^/ab.ut': target } } },
    );
    for (const url of ['/docs', '/docs/%', '/about?a']) expect(fileIn(await get(url))).toBe(url);
  });
});

test("Vite's own URLs and modules pass untouched", async () => {
  const project = multiPage({
    'index.html': page('<script type="module">console.log(7)</script>'),
    'part.html': '<p>part</p>',
  });
  const { get } = await project.start('dev', () => ({
    plugins: [trailingSlash({ host: 'cloudflare-pages' })],
  }));
  const proxy = /src="([^"]*html-proxy[^"]*)"/.exec((await get('/')).text)[1];
  const headers = { accept: '*/*' };
  expect((await get(proxy, { headers })).text).toContain('console.log(7)');
  expect((await get('/part.html?import&raw', { headers })).text).toContain('export default');
  expect((await get('/@vite/client', { headers })).status).toBe(200);
  expect((await get('/part/', { headers: { accept: 'text/x-vite-ping' } })).status).toBe(204);
});

test('a 404 page that `server.fs` denies is not served', async () => {
  const project = multiPage(pagesNamed(['index.html', '404.html']));
  const { get } = await project.start('dev', () => ({
    plugins: [trailingSlash()],
    server: { fs: { deny: ['404.html'] } },
  }));
  expect(await get('/nothing')).toMatchObject({ status: 404, text: 'Not found' });
});

test('a page that is added or removed needs no restart', async () => {
  const project = multiPage(SITE);
  const { get } = await project.start('dev', () => ({ plugins: [trailingSlash()] }));
  expect((await get('/new')).status).toBe(404);
  project.write(pagesNamed(['new/index.html']));
  expect((await get('/new')).status).toBe(308);
  project.remove('new');
  expect((await get('/new')).status).toBe(404);
});

test('preview follows `outDir`', async () => {
  const config = () => ({ plugins: [trailingSlash()], build: { outDir: 'www' } });
  expect((await (await multiPage(SITE).start('preview', config)).get('/docs')).status).toBe(308);
});
