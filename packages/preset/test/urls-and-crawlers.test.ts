import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, document as page } from '@plainpages/shared/testing';

const site = 'https://example.com';

describe.each(['dev', 'preview'])('in %s', (kind) => {
  async function start(files, options, config = {}) {
    const project = createProject(files);
    if (kind === 'preview') await project.build({ ...config, plugins: [plainPages(options)] });
    return project[kind]({ ...config, plugins: [plainPages(options)] });
  }

  test('a single-page app keeps its history fallback, and gets a robots.txt', async () => {
    const { get } = await start({ 'index.html': page('the app'), 'src/pages/Home.jsx': '' });
    for (const url of ['/users/7', '/users/', '/v1.2'])
      expect(await get(url)).toMatchObject({
        status: 200,
        text: expect.stringContaining('the app'),
      });
    expect((await get('/robots.txt')).text).toBe('User-agent: *\nAllow: /\n');
  });

  test.each([['index.html'], ['src/pages/api/index.html']])(
    '`server.proxy` works beside %s',
    async (file) => {
      const backEnd = createServer((request, response) => response.end(`proxied ${request.url}`));
      await once(backEnd.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => void backEnd.close());
      const proxy = { '/api': `http://127.0.0.1:${backEnd.address().port}` };
      const { get } = await start(
        { [file]: page('') },
        { trailingSlash: { mode: 'always' } },
        { server: { proxy } },
      );
      for (const url of ['/api', '/api/', '/api/users?a=1'])
        expect((await get(url)).text).toBe(`proxied ${url}`);
    },
  );
});

test.each([
  [undefined, ['/', '/about.html', '/docs/']],
  [{ host: 'github-pages', mode: 'always' }, ['/', '/about/', '/docs/']],
  [{ host: 'github-pages', mode: 'never' }, ['/', '/about', '/docs']],
  [{ host: 'cloudflare-pages' }, ['/', '/about', '/docs/']],
  [{ host: 'nginx', mode: 'always' }, ['/', '/about/', '/docs/']],
])(
  'with %j, `page.url`, the sitemap, dev and preview agree on %j',
  async (trailingSlash, paths) => {
    const names = ['index', 'about', 'docs/index', '404'];
    const project = createProject(
      Object.fromEntries(names.map((name) => [`src/pages/${name}.html`, page('({{ page.url }})')])),
    );
    const config = () => ({ base: '/repo/', plugins: [plainPages({ site, trailingSlash })] });
    const urls = paths.map((path) => `/repo${path}`);
    const built = await project.build(config());
    expect(built['sitemap.xml'].match(/(?<=<loc>)[^<]+/g)).toEqual(urls.map((url) => site + url));
    for (const { get } of [await project.dev(config()), await project.preview(config())])
      for (const url of urls)
        expect(await get(url)).toMatchObject({
          status: 200,
          text: expect.stringContaining(`(${url})`),
        });
  },
);
