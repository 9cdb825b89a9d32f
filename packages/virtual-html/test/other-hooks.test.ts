import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { document, pagesIn, site } from './support.ts';

const HEAD = `  <link rel="canonical" href="/src/">
  <link rel="stylesheet" href="/src/site.css">
  <noscript><link rel="stylesheet" href="/plain.css"></noscript>
  <script type="module" src="/src/main.js"></script>
`;
const FILES = {
  'src/pages/index.html': document('<p>WORD home</p><img src="./a.png">', HEAD),
  'src/pages/deep/er/one.html': document('<p>WORD one</p>', HEAD),
  'src/pages/deep/er/two.ejs': document('<p>WORD <%= text %> %BASE_URL%</p>', HEAD),
  'src/pages/tabs.html': '<html>\n\t<head>\n\t</head>\n\t<body>WORD\n\t</body>\n</html>',
  'src/pages/no-head.html': '<!doctype html><html>\n <body>WORD</body></html>',
  'src/pages/no-body.html': '<html><head></head>WORD</html>',
  'src/pages/bare.html': '<!doctype html><title>T</title>WORD',
  'src/pages/fragment.html': '<li>WORD $& $1</li>',
  'src/pages/a.png': 'a '.repeat(3000),
  'src/b.png': 'b '.repeat(3000),
  'src/site.css': '.site { color: red }',
  'src/main.js': 'console.log("main")',
  'public/plain.css': '',
};
const PATHS = Object.keys(FILES)
  .filter((file) => /pages.*(?:html|ejs)$/.test(file))
  .map((file) => file.replace('src/pages', '').replace('.ejs', '.html'))
  .toSorted();
const OPTIONS = { data: { text: '%MODE% __VITE_ASSET__x__' } };
const ORDERS = ['pre', undefined, 'post'];
const PLACES = ['head', 'head-prepend', 'body', 'body-prepend', undefined];

/** Plugins of every order that return every form of result, and the calls that they got. */
function others() {
  const calls = [];
  const plugins = ORDERS.flatMap((order) => {
    const tags = PLACES.map((injectTo) => ({
      tag: injectTo?.startsWith('body') ? 'div' : 'template',
      attrs: { id: `${order} ${injectTo} "<&'`, hidden: true, inert: false },
      children: [
        { tag: 'meta', attrs: { name: 'a' } },
        { tag: 'b', children: 'text' },
      ],
      injectTo,
    }));
    const added = order === 'pre' ? '<img src="/src/b.png"> %BASE_URL%' : '';
    const results = [
      (html, { path }) => html.replace('WORD', () => `${order} at ${path} ${added} WORD`),
      () => tags,
      (html) => ({ html: html.replace('WORD', 'both WORD'), tags: tags.slice(0, 1) }),
    ];
    return results.map((result, index) => ({
      name: `plainpages:${order}-${index}`,
      enforce: ORDERS[index],
      transformIndexHtml: {
        order,
        async handler(html, context) {
          const name = `${order}-${index}`;
          calls.push({ name, order, html, ...context, canEmit: 'emitFile' in this });
          return result(html, context);
        },
      },
    }));
  });
  return { calls, plugins };
}

/** Vite names and splits its chunks by their entries, so only the kinds of its tags are compared. */
const comparable = (html) =>
  html
    .replace(/assets\/[\w-]+\.(js|css)/g, 'assets/built.$1')
    .replace(/(.*(?:assets\/built\.js).*\n)+/g, '$1')
    .replace(
      /<(?:link rel="modulepreload"|script type="module") crossorigin \w+=("[^"]*")\S*/,
      '$1',
    );

describe.each([
  { base: '/' },
  { base: '/sub/' },
  { base: './' },
  { base: 'https://cdn.example/site/' },
  { build: { cssCodeSplit: false } },
])('with %o', (config) => {
  test('other plugins do to shared pages what they do to whole ones', async () => {
    const outputs = [];
    for (const shareBuilds of ['auto', false]) {
      const { calls, plugins } = others();
      const entries = [];
      const counter = {
        name: 'counter',
        moduleParsed: ({ id }) => void (id.endsWith('.html') && entries.push(id)),
      };
      const all = { ...config, plugins: [plugins, counter] };
      const project = site(FILES, { ...OPTIONS, shareBuilds }, all);
      const output = await project.build();
      outputs.push(pagesIn(output).map((path) => [path, comparable(output[path])]));

      expect(project.warnings).toEqual([]);
      for (const path of PATHS) {
        const own = calls.filter((call) => call.path === path);
        expect(own.map(({ name }) => name)).toEqual(
          ORDERS.flatMap((order) => [0, 1, 2].map((index) => `${order}-${index}`)),
        );
        for (const { html, order, filename, chunk, bundle, canEmit } of own) {
          expect(html).toContain('WORD');
          expect(html).not.toMatch(/plainpages|vite-ignore/i);
          expect([filename, canEmit]).toEqual([project.root + path, true]);
          expect([Boolean(bundle), Boolean(chunk)]).toEqual([order !== 'pre', order !== 'pre']);
          if (chunk && html.includes('canonical'))
            expect([chunk.fileName, ...chunk.imports].some((file) => html.includes(file))).toBe(
              true,
            );
        }
      }
      expect(calls).toHaveLength(PATHS.length * 9);
      expect(output['deep/er/two.html']).toContain(`WORD ${OPTIONS.data.text} `);
      expect(output['deep/er/two.html']).not.toContain('%BASE_URL%');
      expect(output['deep/er/one.html']).toMatch(/<img src="[^"]*assets\/b-/);
      const isShared = !entries.includes(`${project.root}/deep/er/two.html`);
      expect(isShared).toBe(shareBuilds === 'auto');
    }
    expect(outputs[0]).toEqual(outputs[1]);
  });
});

test('in dev, each hook sees the page once, with no marks', async () => {
  const { calls, plugins } = others();
  const { get } = await site(FILES, OPTIONS, { plugins }).dev();
  const { text } = await get('/deep/er/two.html');
  expect(calls.map(({ path }) => path)).toEqual(Array(9).fill('/deep/er/two.html'));
  expect(calls.map(({ html }) => html).join()).not.toMatch(/plainpages|vite-ignore/i);
  expect(text).toContain(`WORD ${OPTIONS.data.text} /</p>`);
});

test.each(['auto', false])(
  'tags that a hook adds get the nonce, and an import map goes first (shareBuilds: %s)',
  async (shareBuilds) => {
    const adder = {
      name: 'adder',
      transformIndexHtml() {
        const id = this.emitFile({ type: 'asset', fileName: 'made.js', source: '' });
        return [
          { tag: 'script', attrs: { type: 'importmap' }, children: '{}', injectTo: 'head' },
          { tag: 'script', attrs: { src: `__VITE_ASSET__${id}__` }, injectTo: 'body' },
        ];
      },
    };
    const config = { html: { cspNonce: 'N' }, plugins: [adder] };
    const output = await site(FILES, { ...OPTIONS, shareBuilds }, config).build();
    expect(output['index.html']).toMatch(
      /<script type="importmap" nonce="N">[^]*type="module"[^]*<script src="\/made.js" nonce="N">/,
    );
  },
);

test.each(['auto', false])(
  'a transform gets each page that its filter accepts (shareBuilds: %s)',
  async (shareBuilds) => {
    const seen = {};
    const watcher = (name, rest, more) => {
      const handler = (code, id) => {
        if (!id.endsWith('.html') || !code.includes('<')) return undefined;
        (seen[name] ??= []).push(id.replace(/.*\/site/, ''));
        expect(code).not.toMatch(/plainpages/);
        return { code: code.replace('WORD', `${name} WORD`), map: null };
      };
      return { name, transform: rest ? { ...rest, handler } : handler, ...more };
    };
    const plugins = [
      watcher('plain'),
      watcher('first', { order: 'pre' }, { enforce: 'post' }),
      watcher('one', { filter: { id: '**/one.html' } }),
      watcher('home', { filter: { code: { include: 'home', exclude: /two/ } } }),
      watcher('css', { filter: { id: { include: [/\.css/] } } }),
      watcher('late', undefined, { enforce: 'post' }),
      { name: 'host', applyToEnvironment: () => watcher('inner') },
    ];
    const output = await site(FILES, { ...OPTIONS, shareBuilds }, { plugins }).build();
    for (const paths of Object.values(seen)) paths.sort();
    expect(seen).toEqual({
      plain: PATHS,
      first: PATHS,
      inner: PATHS,
      one: ['/deep/er/one.html'],
      home: ['/index.html'],
    });
    expect(output['deep/er/one.html']).toContain('<p>first plain one inner WORD');
  },
);

test("hooks still run on the project's own entries, and in a later project without us", async () => {
  const stamp = { name: 'stamp', transformIndexHtml: (html, { path }) => html + path };
  const files = { 'index.html': document(), 'src/pages/a.html': document() };
  const project = site(files, {}, { plugins: [stamp] });
  await project.build();
  expect(await project.build()).toEqual({
    'index.html': `${document()}/index.html`,
    'a.html': `${document()}/a.html`,
  });
  const { build } = await import('vite');
  await build(project.configure({ plugins: [stamp] }));
  expect(project.read('dist')).toEqual({ 'index.html': `${document()}/index.html` });
});

test('a hook that strips comments loses nothing, also in a frozen plugin', async () => {
  const minifier = () => ({
    name: 'minify',
    transformIndexHtml: (html) => html.replace(/<!--.*?-->/g, ''),
  });
  const files = { 'src/pages/a.html': document('a<!-- x -->'), 'src/pages/b.html': document('b') };
  for (const plugin of [minifier(), Object.freeze(minifier())]) {
    const project = site(files, {}, { plugins: [plugin] });
    expect(await project.build()).toEqual({ 'a.html': document('a'), 'b.html': document('b') });
    expect(project.warnings).toEqual(
      Object.isFrozen(plugin) ? [expect.stringContaining('"minify" cannot be wrapped')] : [],
    );
  }
});

test("a hook's error names its plugin and the page", async () => {
  const broken = {
    name: 'broken',
    transformIndexHtml: (_, { path }) => (path === '/tabs.html' ? JSON.parse('{') : undefined),
  };
  await expect(site(FILES, OPTIONS, { plugins: [broken] }).build()).rejects.toThrow(
    'The plugin "broken" failed on /tabs.html: ',
  );
});

const manyPages = Object.fromEntries(
  Array.from({ length: 101 }, (_, n) => [`src/pages/p${n}.html`, document(`page ${n}`)]),
);

test.each([
  ['first', (hook) => ({ plugins: [{ name: 'a', enforce: 'post', generateBundle: hook }] })],
  [
    'in rollupOptions',
    (hook) => ({ build: { rollupOptions: { plugins: [{ name: 'a', writeBundle: hook }] } } }),
  ],
  [
    'in the output',
    (hook) => ({
      build: { rollupOptions: { output: { plugins: [{ name: 'a', generateBundle: hook }] } } },
    }),
  ],
  [
    'for an environment',
    (hook) => ({
      plugins: [{ name: 'a', applyToEnvironment: () => ({ name: 'b', writeBundle: hook }) }],
    }),
  ],
  [
    'late',
    (hook) => ({
      plugins: [
        {
          name: 'plainpages:a',
          configResolved: ({ plugins }) => void plugins.push({ name: 'b', generateBundle: hook }),
        },
      ],
    }),
  ],
])('a plugin that is listed %s finds every finished page in the bundle', async (_, configWith) => {
  let pages;
  const hook = (__, bundle) => {
    pages = Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.html'));
    pages = pages.map(({ fileName, source }) => [`src/pages/${fileName}`, source]);
  };
  const { virtualHtml } = await import('../src/index.ts');
  const { plugins = [], ...config } = configWith(hook);
  const { build } = await import('vite');
  await build(site(manyPages).configure({ ...config, plugins: [plugins, virtualHtml()] }));
  expect(Object.fromEntries(pages)).toEqual(manyPages);
});

test('DEBUG tells the entries, and the time of each stage and hook', async () => {
  const lines = [];
  vi.stubEnv('DEBUG', 'vite:none,plainpages:*');
  const spy = vi.spyOn(process.stderr, 'write').mockImplementation((line) => lines.push(line));
  onTestFinished(() => (spy.mockRestore(), vi.unstubAllEnvs()));
  const plugins = [{ name: 'idle', transformIndexHtml() {} }];
  await site(FILES, OPTIONS, { plugins }).build();
  const text = lines.join('');
  expect(text).toMatch(/entries \/deep\/er\/one.html is the skeleton of 3 pages, with .*main.js/);
  expect(text).toMatch(/entries \S+ lists the distinct assets of all pages: 2/);
  expect(text).toMatch(/time The build: engines took [\d.]+ ms in 8 calls/);
  expect(text).toMatch(/time The build: plugin idle took [\d.]+ ms in 8 calls/);

  lines.length = 0;
  vi.stubEnv('DEBUG', 'plainpages:*,-plainpages:time');
  await site(FILES, { ...OPTIONS, shareBuilds: false }).build();
  expect(lines.join('')).toContain('because shareBuilds is false');
  expect(lines.join('')).not.toContain('took');
});

test('a plugin that adds code to every chunk leaves no script for the images behind', async () => {
  const banner = {
    name: 'banner',
    renderChunk: (code) => ({ code: `console.log("banner");${code}`, map: null }),
  };
  const config = { plugins: [banner], build: { sourcemap: true } };
  const output = await site(FILES, OPTIONS, config).build();
  expect(output['index.html']).toMatch(/<img src="\/assets\/a-/);
  expect(Object.keys(output).filter((path) => path.includes('plainpages'))).toEqual([]);
});
