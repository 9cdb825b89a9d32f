import sharp from 'sharp';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`;
const bodyOf = (html) => /<body>([^]*)<\/body>/.exec(html)[1].trim();
const printing = (expression) =>
  `<script build>const text = await ${expression}</script><layout name="base" />{{{ text }}}`;
const find = (name) => `pages.find((p) => p.file.includes('${name}'))`;

const SITE = {
  'public/logo.svg': svg('logo'),
  'src/layouts/base.html': '<!doctype html><html><head></head><body><slot></slot></body></html>',
  'src/layouts/post.html': '<layout name="base" />FRAME<slot name="side"></slot><slot></slot>',
  'src/components/x-note.html':
    '<b><slot></slot></b><style>b { color: teal }</style><script type="module">console.log("note")</script>',
  'src/data/count.js': 'export default () => (globalThis.renders = { n: 0 })',
  'src/data/posts.js':
    'export default ({ pages }) => pages.filter((p) => p.data.cover).map((p) => Object.assign(p, { n: 1 }))',
  'src/pages/posts/a b.svg': svg('cover'),
  'src/pages/posts/cv.pdf': 'pdf',
  'src/pages/posts/one.md': `---
layout: post
cover: ./a b.svg
---
<x-note>Render {{ ++count.n }} of {{ page.url }} \\{{ x }}</x-note> ![](a%20b.svg) ![](/logo.svg)
[a](two.html#x) [b](cv.pdf) [c](#top) [d](/posts/two/) [e](../up?q)`,
  'src/pages/posts/two.html':
    '<layout name="post" /><page-head><title>T</title></page-head><i slot="side">side</i><p>two</p>',
  'src/pages/whole.html':
    '<!doctype html><html><head><title>T</title></head><body id=a>whole</body></html>',
  'src/data/items.yaml': '[{ id: a, text: first }]',
  'src/pages/[id].html': '---\neach: items\n---\n<p>{{ item.text }}</p>',
  'src/pages/item.html': printing(`${find('[id]')}.content()`),
  'src/pages/index.html': printing('posts[0].content()'),
  'src/pages/rest.html': printing(
    `Promise.all([${find('two')}, ${find('whole')}].map((p) => p.content())).then(String)`,
  ),
  'src/pages/cover.html':
    '<layout name="base" /><img src="{{ posts[0].asset(posts[0].data.cover) }}">',
  'src/pages/feed.json.ejs': `<%- JSON.stringify({
    html: await posts[0].content({ absolute: true }),
    cover: new URL(posts[0].asset(posts[0].data.cover), page.canonical),
  }) %>`,
};

const configOf = (options, base = '/sub/') => ({
  base,
  build: { assetsInlineLimit: 0 },
  plugins: [
    plainPages({
      site: 'https://example.com',
      trailingSlash: { mode: 'always' },
      capo: false,
      robotsTxt: false,
      ...options,
    }),
  ],
});
const urlsIn = (html) => html.match(/(?<=(?:src|href)=")[^"]*/g);

test('content() is the body alone, with its needs and with URLs that work elsewhere', async () => {
  const project = createProject(SITE);
  const built = await project.build(configOf());
  const cover = Object.keys(built).find((path) => built[path] === svg('cover'));
  const coverUrl = `/sub/${encodeURI(cover)}`;
  const home = built['index.html'];

  expect(bodyOf(home)).toMatch(/^<p><b [^>]*>Render \d of \/sub\/posts\/one\/ \{\{ x \}\}<\/b>/);
  const links = ['/sub/posts/two/#x', '/sub/posts/cv.pdf'];
  expect(urlsIn(bodyOf(home))).toEqual([
    coverUrl,
    '/sub/logo.svg',
    ...links,
    '#top',
    '/posts/two/',
    '/sub/posts/up?q',
  ]);
  const needs = urlsIn(home.split('<body>')[0]).map((url) => built[url.slice('/sub/'.length)]);
  expect(needs.join()).toMatch(/teal/);
  expect(needs.join()).toMatch(/note/);
  expect(bodyOf(built['rest/index.html'])).toBe('<p>two</p>,whole');
  expect(built['rest/index.html']).not.toMatch(/<link|<script|<title/);
  expect(urlsIn(built['cover/index.html'])).toEqual([coverUrl]);

  const feed = JSON.parse(built['feed.json']);
  const absolute = [
    coverUrl,
    '/sub/logo.svg',
    ...links,
    '/sub/posts/one/#top',
    '/sub/posts/two/',
    '/sub/posts/up?q',
  ];
  expect(urlsIn(feed.html)).toEqual(absolute.map((url) => `https://example.com${url}`));
  expect(feed.cover).toBe(`https://example.com${coverUrl}`);
  // Once as a page, and once for both of its readers.
  expect(globalThis.renders.n).toBe(2);
  expect(Object.values(built).join()).not.toMatch(/plainpages|[\uFDD0-\uFDEF]/);
  expect(project.warnings).toEqual([]);

  const { get, server } = await project.dev(configOf());
  const reloaded = [];
  const { hot } = server.environments.client;
  hot.send = (_, payload) => reloaded.push(...(payload?.pages ?? []));
  const read = async () => (await get('/sub/')).text;
  expect(await read()).toMatch(/x-note[^]*<body>[^]*src="\/sub\/src\/pages\/posts\/a%20b.svg"/);
  const served = JSON.parse((await get('/sub/feed.json')).text);
  const source = 'https://example.com/sub/src/pages/posts/a%20b.svg';
  expect([served.cover, urlsIn(served.html)[0]]).toEqual([source, source]);
  project.write({ 'src/components/x-note.html': '<u>new</u>' });
  await expect.poll(() => reloaded).toContain('/index.html');
  expect(await read()).toContain('<u>new</u>');
  project.write({ 'src/pages/posts/one.md': SITE['src/pages/posts/one.md'] + ' edited' });
  await expect.poll(read).toContain('edited');
  const readItem = async () => (await get('/sub/item/')).text;
  expect(await readItem()).toContain('first');
  project.write({ 'src/data/items.yaml': '[{ id: a, text: second }]' });
  await expect.poll(readItem).toContain('second');
});

test('a page is plain data to clone, copy, print and assign to', async () => {
  const project = createProject({
    'src/data/copies.js': 'export default ({ pages }) => pages.map((p) => ({ ...p }))',
    'src/data/index.js':
      'export default ({ pages }) => pages.map((p) => Object.assign(p, { title: "Own", content: "text" }))',
    'src/pages/a.html': `<script build>
      Object.assign(page, { title: 'Set', headings: 'none' });
      const all = structuredClone([pages, copies, index, page]);
    </script><h1>A</h1>{{{ JSON.stringify(all) }}}`,
  });
  const built = await project.build(configOf());
  const [pages, copies, index, page] = JSON.parse(built['a/index.html'].split('</h1>')[1]);
  const plain = { url: '/sub/a/', file: 'src/pages/a.html', title: 'A', data: {} };
  expect([pages, copies, index]).toEqual([
    [plain],
    [plain],
    [{ ...plain, title: 'Own', content: 'text' }],
  ]);
  expect(page).toMatchObject({ ...plain, title: 'Set', headings: 'none' });
});

test('a watching build keeps a content fresh in a page, an own entry and a feed', async () => {
  const create = { width: 100, height: 50, channels: 3, background: 'teal' };
  const post = (word) => `![](p.jpg) <x-note>${word}</x-note>\n\n\`\`\`js\nlet a\n\`\`\``;
  const reader = printing(`${find('a.md')}.content()`);
  const project = createProject({
    'src/layouts/base.html': SITE['src/layouts/base.html'],
    'src/components/x-note.html': SITE['src/components/x-note.html'],
    'src/pages/posts/a.md': post('first'),
    'src/pages/posts/p.jpg': await sharp({ create }).jpeg().toBuffer(),
    'src/pages/index.html': reader,
    'own.html': reader,
    'src/pages/feed.txt.ejs': `<%- await ${find('a.md')}.content({ absolute: true }) %>`,
  });
  project.install('sharp', 'shiki');
  const options = { images: true, highlight: true, htmlComponents: { splitAssets: false } };
  const rollupOptions = { input: `${project.root}/own.html` };
  const watcher = await build(
    project.configure({ ...configOf(options), build: { watch: {}, rollupOptions } }),
  );
  onTestFinished(() => watcher.close());
  let built;
  watcher.on('event', ({ code }) => code === 'END' && (built = project.read('dist')));
  const readers = ['index.html', 'own.html', 'feed.txt'];
  const typesIn = (path) =>
    urlsIn(built[path])
      .map((url) => url.replace(/^(?:https:..example.com)?.sub./, ''))
      .map((file) => file in built && file.split('.').at(-1));

  for (const [text, change] of [
    ['first</b>', {}],
    ['second</b>', { 'src/pages/posts/a.md': post('second') }],
    [
      'second!</b>',
      { 'src/components/x-note.html': SITE['src/components/x-note.html'].replace('</b>', '!</b>') },
    ],
  ]) {
    // A change that comes while the watcher is still starting is lost, so it is made until it shows.
    await expect
      .poll(() => built?.['index.html'].includes(text) || project.write(change), { interval: 500 })
      .toBe(true);
    for (const path of readers) expect(built[path]).toMatch(new RegExp(`${text}[^]*class="shiki`));
    expect(readers.map(typesIn)).toEqual([['js', 'css', 'webp'], ['js', 'css', 'webp'], ['webp']]);
    expect(built['own.html']).toContain('component-styles');
  }
});

test('a feed gets coloured code and made images, under a relative base too', async () => {
  const create = { width: 600, height: 300, channels: 3, background: 'teal' };
  const project = createProject({
    'src/pages/a.md': '![](p.jpg)\n\n```js\nlet a\n```',
    'src/pages/p.jpg': await sharp({ create }).jpeg().toBuffer(),
    'src/pages/feed.xml.ejs': `<a>x\vy\x01<%= await ${find('a.md')}.content({ absolute: true }) %></a>`,
  });
  project.install('sharp', 'shiki');
  const site = 'https://example.com/sub/';
  const built = await project.build(configOf({ site, images: true, highlight: true }, './'));
  const files = built['feed.xml'].match(/(?<=https:\/\/example.com\/sub\/)[\w./-]+/g);
  expect(files.map((path) => path in built && path.split('.')[1])).toEqual([
    'webp',
    'webp',
    'webp',
  ]);
  expect(Object.keys(built).filter((path) => path.endsWith('.jpg'))).toEqual([]);
  expect(built['feed.xml']).toMatch(/^<a>x y&lt;[^]*color:/);
});

test.each([
  [
    {
      'src/pages/a.html': printing(`${find('b.')}.content()`),
      'src/pages/b.html': printing(`${find('a.')}.content()`),
    },
    'src/pages/b.html → src/pages/a.html → src/pages/b.html',
  ],
  [
    {
      'src/data/all.js': 'export default ({ pages }) => Promise.all(pages.map((p) => p.content()))',
      'src/pages/a.md': '{{ all.length }}',
    },
    'the data "all" → src/pages/a.md → the data "all"',
  ],
  [
    {
      'src/data/all.js': 'export default ({ pages }) => pages[0].content().then(() => ["x"])',
      'src/pages/a.md': '{{ pages.length }}',
      'src/pages/[x].md': '---\neach: all\n---\n',
    },
    'the data "all" → src/pages/a.md → the data "all"',
  ],
])('a cycle is an error that shows it (%#)', async (files, cycle) => {
  const project = createProject({ 'src/layouts/base.html': '<slot></slot>', ...files });
  await expect(project.build(configOf())).rejects.toThrow(cycle);
});
