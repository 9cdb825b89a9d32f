import { symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { virtualHtml } from '../src/index.ts';
import { bodyOf, document, pagesIn, site } from './support.ts';

const pages = (...names) =>
  Object.fromEntries(names.map((name) => [`src/pages/${name}`, document(name)]));

describe('pagesDir', () => {
  test('files are pages, apart from those that start with an underscore', async () => {
    const project = site({
      ...pages('index.html', 'a/b.htm', 'UP.HTML', '_part.html', '_dir/x.html'),
      'src/pages/main.js': '',
    });
    expect(pagesIn(await project.build())).toEqual(['UP.html', 'a/b.html', 'index.html']);
    const { get } = await project.dev();
    for (const url of ['/a/b.html', '/a/b', '/a/b?x=1', '/UP.html', '/'])
      expect((await get(url)).status, url).toBe(200);
    for (const url of ['/_part.html', '/_dir/x', '/nothing'])
      expect((await get(url)).status, url).toBe(404);
    expect((await get('/')).headers['content-type']).toBe('text/html; charset=utf-8');
  });

  test('several folders, with files and ignore, in Windows spelling', async () => {
    const files = {
      'a/one.html': '1',
      'a/drafts/x.html': 'x',
      'a/note.md': 'n',
      'b/c/two.html': '2',
    };
    const project = site(files, {
      pagesDir: ['a', 'b\\c'],
      files: '**/*.html',
      ignore: ['drafts\\**'],
    });
    expect(pagesIn(await project.build())).toEqual(['one.html', 'two.html']);
  });

  test.each([
    ['preserve', ['404.html', 'about.html', 'docs/index.html', 'index.html']],
    ['directory', ['404.html', 'about/index.html', 'docs/index.html', 'index.html']],
    ['file', ['404.html', 'about.html', 'docs.html', 'index.html']],
  ])('format %s', async (format, expected) => {
    const project = site(pages('index.html', '404.html', 'about.html', 'docs/index.html'), {
      format,
    });
    expect(pagesIn(await project.build())).toEqual(expected);
    for (const path of expected) await project.page(path);
  });

  test.each(['a b.html', 'c#.html', '100%.html', 'é/日本.html', 'v1.2.html', '%41.html'])(
    'the name %s',
    async (name) => {
      const head = '<style>p{color:red}</style><script type="module">console.log(1)</script>';
      const project = site({ [`src/pages/${name}`]: document('here', head) });
      expect(await project.page(name)).toBe('here');
      const { get } = await project.dev();
      const { text } = await get(`/${name.split('/').map(encodeURIComponent).join('/')}`);
      const inline = [...text.matchAll(/<script type="module" src="([^"]+)"><\/script>/g)].at(
        -1,
      )[1];
      const { pathname, search } = new URL(inline.replaceAll('&amp;', '&'), 'http://localhost');
      expect((await get(pathname + search, { headers: { accept: '*/*' } })).text).toContain(
        'console.log(1)',
      );
    },
  );

  test('a linked folder is followed, and a link to an ancestor ends', async () => {
    const project = site({ ...pages('index.html'), '../docs/a.html': document('linked') });
    symlinkSync(`${project.root}/../docs`, `${project.root}/src/pages/docs`);
    symlinkSync(`${project.root}/src/pages`, `${project.root}/src/pages/loop`);
    expect(pagesIn(await project.build())).toEqual(['docs/a.html', 'index.html']);
    expect(await project.page('docs/a.html')).toBe('linked');
  });

  test('two sources for one URL are an error that names both', async () => {
    const project = site(pages('about.html', 'about/index.html'), { format: 'directory' });
    const message =
      'src/pages/about.html and src/pages/about/index.html are both the page /about/index.html';
    await expect(project.build()).rejects.toThrow(message);
    expect((await (await project.dev()).get('/about/')).text).toContain(message);
  });

  test('a folder with only a README is no site', async () => {
    const project = site({
      'index.html': document('app'),
      'src/pages/README.md': '# Pages',
      'src/pages/Home.tsx': '',
    });
    expect(pagesIn(await project.build())).toEqual(['index.html']);
    expect(bodyOf((await (await project.dev()).get('/README')).text)).toBe('app');
  });

  test("the user's inputs and a root index.html are kept", async () => {
    const files = {
      ...pages('a.html'),
      'index.html': document('root'),
      'worker.js': 'console.log(1)',
    };
    expect(pagesIn(await site(files).build())).toEqual(['a.html', 'index.html']);
    const project = site(
      files,
      {},
      {
        plugins: [
          {
            name: 'input',
            config: ({ root }) => ({
              build: { rollupOptions: { input: { worker: `${root}/worker.js` } } },
            }),
          },
        ],
      },
    );
    expect(Object.keys(await project.build())).toEqual([
      'a.html',
      expect.stringMatching(/^assets\/worker-/),
    ]);
  });

  test('a page replaces the root index.html', async () => {
    expect(
      await site({ ...pages('index.html'), 'index.html': document('root') }).page('index.html'),
    ).toBe('index.html');
  });
});

describe('the pages map', () => {
  test('each kind of value gives a page', async () => {
    const files = {
      'src/t.html': document('<%= title %> <%= users.join("|") %>'),
      '../out/side.html': document('outside'),
      'src/main.js': 'console.log("main")',
    };
    const project = site(files, {
      data: { users: ['g'] },
      pages: async () => ({
        'a/b': '../out/side.html',
        'd/': { template: '/src/t.html', title: 'T', data: { users: ['a', 'b'] } },
        t2: { template: 'src\\t.html', data: { title: '<b>' } },
        own: {
          template: 'src/t.html',
          render: (_, data, file) => document(`${data.users} ${file.slice(-10)}`),
        },
        app: { entry: 'src/main.js', title: 'A<b>' },
        raw: { html: document('raw') },
      }),
    });
    expect(await project.page('a/b.html')).toBe('outside');
    expect(await project.page('d/index.html')).toBe('T a|b');
    expect(await project.page('t2.html')).toBe('&lt;b&gt; g');
    expect(await project.page('own.html')).toBe('g src/t.html');
    expect(await project.page('app.html')).toBe('<div id="app"></div>');
    expect(await project.page('raw.html')).toBe('raw');
    expect(project.read('dist')['app.html']).toMatch(
      /<title>A&lt;b&gt;<\/title>[^]*<script type="module" crossorigin/,
    );
    expect((await (await project.dev()).get('/d/?x=1')).status).toBe(200);
  });

  test('a script beside the file is added unless the page has a module', async () => {
    const files = {
      'a/a.html': document(),
      'a/a.ts': 'console.log("beside" as string)',
      'b/b.html': document('<script type="module">console.log(1)</script>'),
      'b/b.js': 'console.log("unwanted")',
    };
    const project = site(files, { pages: { a: 'a/a.html', b: 'b/b.html' } });
    const output = Object.values(await project.build()).join();
    expect(output).toContain('beside');
    expect(output).not.toContain('unwanted');
    expect((await (await project.dev()).get('/a')).text).toContain('src="/a/a.ts"');
  });

  test('a build leaves the sources as they were', async () => {
    const project = site(
      { 'blog/precious.txt': 'keep', 'src/a.html': document() },
      { pages: { 'blog/post': 'src/a.html', 'src/': 'src/a.html' } },
      { build: { outDir: '../out' } },
    );
    const before = project.read('.');
    expect(pagesIn(await project.build())).toEqual(['blog/post.html', 'src/index.html']);
    expect(project.read('.')).toEqual(before);
  });

  test('indexPage is also the root, in dev and in the build', async () => {
    const project = site(
      { 'i.html': document('index'), 'l.html': document('login') },
      { pages: { index: 'i.html', login: 'l.html' }, indexPage: 'login' },
    );
    expect([await project.page('index.html'), await project.page('login.html')]).toEqual([
      'login',
      'login',
    ]);
  });

  test('a template in public/ does not overwrite its page', async () => {
    const project = site(
      { 'public/index.html': document('<%= title %>') },
      { pages: { index: { template: 'public/index.html', title: 'Built' } } },
    );
    expect(await project.page('index.html')).toBe('Built');
  });

  test('true takes all HTML under the root by its path', async () => {
    const names = [
      'src/a/index.html',
      'src/b/index.html',
      'x.md',
      'skip/y.html',
      'node_modules/m/z.html',
      '.cache/z.html',
      'dist/old.html',
      'src/layouts/l.html',
      'src/components/c.html',
    ];
    const project = site(
      {
        ...Object.fromEntries(names.map((name) => [name, document(name)])),
        'public/p.html': 'as is',
      },
      { pages: true, extraGlobPattern: ['*.md', '!skip/**'] },
    );
    const output = await project.build();
    expect(pagesIn(output)).toEqual(['p.html', 'src/a/index.html', 'src/b/index.html', 'x.html']);
    expect(output['p.html']).toBe('as is');
  });

  test.each([
    [{ pages: { '../up': { html: '' } } }, 'has a key that leads outside the site'],
    [
      { pages: { a: 'abuot.html' } },
      /The page "a" names this file, which does not exist\.\nDid you mean "about.html"\?/,
    ],
    [
      { pages: { about: 'about.html' }, indexPage: 'abuot' },
      /"indexPage" is "abuot".*\nDid you mean "about"/,
    ],
    [{ pagesDir: 'nowhere' }, '"pagesDir" names no folder that exists: nowhere'],
    [{ pages: { about: 'about.html' }, only: 'x/**' }, '"only" matches no page'],
  ])('%j fails', async (options, message) => {
    await expect(site({ 'about.html': '' }, options).build()).rejects.toThrow(message);
  });
});

test.each([
  [{ pageDir: 'x' }, 'the option "pageDir" is unknown.\nDid you mean "pagesDir"?'],
  [{ format: 'folder' }, `"format" must be 'preserve', 'directory' or 'file', not 'folder'`],
  [{ site: 'example.com' }, '"site" must be an absolute URL'],
  [{ pages: { a: { template: 1 } } }, '"pages.a.template" must be a string'],
  [{ pages: { a: {} } }, '"pages.a" must be a path, { template }, { html } or { entry }'],
  [{ injectCode: { '*': { pos: 0, find: 'a' } } }, '"injectCode.*.replacement" must be a string'],
])('the options %j fail at start-up', (options, message) => {
  expect(() => virtualHtml(options)).toThrow(message);
});

test('only builds the chosen pages, and leaves the rest of outDir', async () => {
  const project = site({
    ...pages('a.html', 'blog/b.html'),
    'src/pages/blog/all.ejs': '<%= pages.length %>',
  });
  await project.build();
  project.write({
    'src/pages/a.html': document('new'),
    'src/pages/blog/b.html': document('new'),
    'src/pages/c.html': '',
  });
  vi.stubEnv('PLAINPAGES_ONLY', 'src/pages/blog/*.{html,ejs}, none.html');
  const output = await project.build().finally(() => vi.unstubAllEnvs());
  expect(Object.values(output).map(bodyOf)).toEqual(['a.html', '4', 'new']);
});

describe.each(['dev', 'preview'])('%s', (mode) => {
  const start = async (files, options = {}, config = {}) => {
    const project = site(files, options, config);
    if (mode === 'preview') await project.build();
    const { get } = await project[mode]();
    return async (url, init) => {
      const { status, text } = await get(url, init);
      return `${status} ${bodyOf(text)}`;
    };
  };

  test('a shell answers any one segment, but no page, file or asset', async () => {
    const get = await start(
      { ...pages('posts/[id].html', 'posts/new.html', '404.html'), 'public/posts/a.txt': 'text' },
      {},
      { base: '/b/' },
    );
    expect(await get('/b/posts/7')).toBe('200 posts/[id].html');
    expect(await get('/b/posts/7/')).toBe('200 posts/[id].html');
    expect(await get('/b/posts/new')).toBe('200 posts/new.html');
    expect(await get('/b/posts/a.txt')).toBe('200 text');
    expect(await get('/b/posts/a.png')).toBe('404 404.html');
    expect(await get('/b/posts/7/8')).toBe('404 404.html');
  });

  test('rewrites and urlTransformer choose the page', async () => {
    const get = await start(pages('app.html', 'app/help.html', 'en.html'), {
      rewrites: [
        { from: /^\/app\//, to: '/app.html' },
        { from: /^\/to\/(\w+)/, to: ({ match }) => `/${match[1]}.html` },
      ],
      urlTransformer: (url, request) => (url === '/é' ? `/${request.headers['x-language']}` : url),
    });
    expect(await get('/app/x/y?z=1')).toBe('200 app.html');
    expect(await get('/app/help')).toBe('200 app/help.html');
    expect(await get('/to/en')).toBe('200 en.html');
    expect(await get('/%C3%A9?q', { headers: { 'x-language': 'en' } })).toBe('200 en.html');
    expect(await get('/app/x', { method: 'POST' })).toMatch(/^404/);
  });

  test('odd URLs reach nothing outside the site', async () => {
    const get = await start({ ...pages('[any].html'), '../secret.html': 'hidden' });
    for (const url of [
      '/../secret.html',
      '/%2e%2e/secret.html',
      '/..%2fsecret.html',
      '/%00',
      '/%E0%A4%A',
    ]) {
      expect(await get(url), url).not.toContain('hidden');
    }
    expect(await get('/x', { headers: { host: 'other.example' } })).toMatch(/^403/);
  });
});

test('a page that server.fs denies is not served', async () => {
  const { get } = await site(
    pages('secret.html'),
    {},
    { server: { fs: { deny: ['**/secret.*'] } } },
  ).dev();
  expect((await get('/secret')).status).toBe(403);
});

test('an explicit single-page app falls back to its virtual index', async () => {
  const { get } = await site(pages('index.html'), {}, { appType: 'spa' }).dev();
  expect(bodyOf((await get('/deep/link')).text)).toBe('index.html');
});

test('library and SSR builds have no pages', async () => {
  const files = { ...pages('index.html'), 'main.js': 'export const a = 1' };
  const library = await site(
    files,
    {},
    { build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'lib' } } },
  ).build();
  const server = await site(files, {}, { build: { ssr: 'main.js' } }).build();
  expect([Object.keys(library), Object.keys(server)]).toEqual([['lib.mjs'], ['main.mjs']]);
});

describe('a file in a language with no engine', () => {
  const files = {
    'src/pages/index.html': document('Home'),
    'src/pages/about.mdx': '# About',
    'src/pages/blog/post.njk': '{{ title }}',
    'src/pages/_part.njk': 'private',
    'src/pages/_parts/nav.njk': 'private',
    'src/pages/notes.txt': 'no page anywhere',
  };

  test('is counted in one warning', async () => {
    const project = site(files);
    expect(pagesIn(await project.build())).toEqual(['index.html']);
    expect(project.warnings).toEqual([
      expect.stringMatching(/src\/pages\/about\.mdx \(and 1 more like it\) is not a page.*"\.mdx"/),
    ]);
  });

  test('is not named once it has an engine or is ignored', async () => {
    const project = site(files, { engines: { '.njk': () => document('') }, ignore: '*.mdx' });
    expect(pagesIn(await project.build())).toEqual(['blog/post.html', 'index.html']);
    expect(project.warnings).toEqual([]);
  });
});
