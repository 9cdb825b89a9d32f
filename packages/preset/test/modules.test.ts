import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { createProject, useBrowser } from '@plainpages/shared/testing';
import { build, version } from 'vite';
import { imagetools } from 'vite-imagetools';
import { expect, onTestFinished, test } from 'vitest';
import { plainPages } from '../src/index.ts';

const { browserTest, open, openLive } = useBrowser();

const document = (body, head = '') =>
  `<!doctype html><html><head><title>t</title>${head}</head><body>${body}</body></html>`;
const bodyOf = (html) => /<body>([^]*)<\/body>/.exec(html)[1].trim();
const valuesIn = (html) => JSON.parse(/<pre>(.*?)<\/pre>/s.exec(html)[1].replaceAll('&quot;', '"'));

/** Four grey pixels. */
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAAAAABX3VL4AAAADklEQVR4nGNoaGBoaAAABgYCASzBUNcAAAAASUVORK5CYII=',
  'base64',
);

/** The same code serves as a data module and as a build script: both lie one folder below `src`. */
const CODE = `
import { EOL } from 'node:os';
import common, { computed } from 'common';
import { typed } from '@lib/typed.ts';
import sharp from 'sharp';
import { text } from '../lib/later.js';
import virtual from 'virtual:word';
import raw from '../lib/note.txt?raw';
import note from '../lib/note.txt?url';
import pdf from '../lib/c v.pdf';
import logo from '/logo.svg';
import small from '../lib/grey.png?w=1&format=webp';
import { later } from '../lib/later.js';
import '../lib/secret.css';
const items = import.meta.glob('../items/*.json', {
  eager: true, import: 'default' });
const lazy = import.meta.glob(['../items/*.json', '!**/b.json']);
const { MODE, BASE_URL, VITE_API, PROD } = import.meta.env;
const all = {
  plain: [EOL.length > 0, common.word, computed, typed, virtual, raw, await later('a'), Object.values(items),
    (await lazy['../items/a.json']()).default, (await import('../lib/typed.ts')).typed,
    MODE, BASE_URL, VITE_API, typeof PROD, __BUILD__.number, process.env.DEFINED, typeof process.env.PATH, typeof global.process,
    text.length, typeof sharp.versions.vips],
  urls: [note, pdf, logo, small],
};`;

const FILES = {
  '.env': 'VITE_API=abc',
  'tsconfig.json':
    '{ "compilerOptions": { "allowJs": true, "paths": { "@lib/*": ["./src/lib/*"] } } }',
  'node_modules/common/package.json': '{ "name": "common", "main": "main.js" }',
  'node_modules/common/main.js':
    'module.exports = { word: require("path").basename("/a/cjs"), ["comp" + "uted"]: 3 }',
  'public/logo.svg': '<svg/>',
  'src/lib/typed.ts': 'export const typed: string = "ts"; export const secret = "SECRET"',
  'src/lib/secret.css': '.SECRET { color: red }',
  'src/lib/later.js':
    'export const text = "__VITE_ASSET__abcdefgh__"; export const later = async (name) => (await import(`../items/${name}.json`)).default',
  'src/lib/note.txt': 'note',
  'src/lib/c v.pdf': 'pdf',
  'src/lib/grey.png': PNG,
  'src/items/a.json': '1',
  'src/items/b.json': '2',
  'src/data/all.js': `${CODE}\nexport default async () => (await import('node:os')) && all;`,
  'src/data/things.js': `import word from 'virtual:word'; import pdf from '../lib/c v.pdf';
    export default [{ slug: word, pdf }]`,
  'src/components/x-all.html': `<script build>${CODE}</script><pre>{{ JSON.stringify(all) }}</pre>`,
  'src/pages/data.html': document('<pre>{{ JSON.stringify(all) }}</pre>'),
  'src/pages/deep/script.html': document('<x-all />'),
  'src/pages/deep/[slug].html': `---\neach: things\n---\n${document(
    '<a href="{{ item.pdf }}"></a><img src="{{ all.urls[3] }}"><p style="background: url({{ all.urls[2] }})"></p>',
    '<link rel="icon" href="{{ all.urls[3] }}">',
  )}`,
  'src/pages/feed.xml.ejs':
    '<%= new URL(things[0].pdf, "https://example.com") %> <%= things[0].pdf %>',
  'src/pages/full.txt.ejs':
    '<%- await pages.find(({ url }) => url.includes("started")).content({ absolute: true }) %>',
  'index.html': document('<x-all />'),
};

function configFor({ root, install }, more = {}, options = {}) {
  install('sharp');
  let word;
  const virtual = {
    name: 'word',
    buildStart: () => void (word = 'started'),
    resolveId: (id) => (id === 'virtual:word' ? '\0word' : undefined),
    load: (id) => (id === '\0word' ? `export default "${word}"` : undefined),
  };
  return {
    base: '/r/',
    mode: 'staging',
    define: { __BUILD__: { number: 7 }, 'process.env': { DEFINED: 'yes' }, global: 'window' },
    // Vite 7 leaves tsconfig's paths to a plugin.
    resolve: version.startsWith('7')
      ? { alias: { '@lib': `${root}/src/lib` } }
      : { tsconfigPaths: true },
    plugins: [
      plainPages({ capo: false, robotsTxt: false, site: 'https://example.com', ...options }),
      virtual,
      imagetools({ cache: { dir: `${root}/../images` } }),
    ],
    ...more,
  };
}

// oxfmt-ignore
const plainUnder = (base) =>
  [true, 'cjs', 3, 'ts', 'started', 'note', 1, [1, 2], 1, 'ts', 'staging', base, 'abc', 'boolean', 7, 'yes', 'string', 'object', 24, 'string'];
const CONTENTS = ['note', 'pdf', '<svg/>', expect.stringMatching(/^RIFF[^]{4}WEBP/)];
const PAGES = ['data.html', 'deep/script.html', 'index.html'];
const urlsIn = (html) =>
  [...html.matchAll(/(?:href="|<img src="|url\()([^")]+)/g)].map(([, url]) => url);

test.each([
  ['/r/', { trailingSlash: { fixLinks: true, checkLinks: 'error' } }],
  ['./', {}],
  ['./', { virtualHtml: { shareBuilds: false } }],
])('imports mean what they mean in any script, built under %s with %j', async (base, options) => {
  const project = createProject(FILES);
  const dist = await project.build(configFor(project, { base }, options));
  const contentOf = (page) => (url) =>
    dist[decodeURI(new URL(url, `http://host/r/${page}`).pathname).replace(/^\/r\//, '')];
  for (const page of PAGES) {
    const { plain, urls } = valuesIn(dist[page]);
    expect(plain).toEqual(plainUnder(base));
    expect(urls.map(contentOf(page))).toEqual(CONTENTS);
  }
  const item = 'deep/started.html';
  expect(urlsIn(dist[item]).map(contentOf(item))).toEqual([3, 1, 3, 2].map((at) => CONTENTS[at]));

  const absolute = urlsIn(dist['full.txt']).map((url) =>
    url.replace(/^https:\/\/example.com(?:\/r)?/, '/r'),
  );
  expect(absolute.map(contentOf(''))).toEqual([1, 3, 2].map((at) => CONTENTS[at]));

  const pdf = encodeURI(Object.keys(dist).find((path) => path.endsWith('.pdf')));
  expect(dist['feed.xml']).toBe(`https://example.com${base.replace('.', '')}${pdf} ${base}${pdf}`);
  expect(Object.keys(dist).filter((path) => /\.(?:js|css|png|json)$/.test(path))).toEqual([]);
  expect(Object.values(dist).join()).not.toMatch(/SECRET|plainpages/);
  expect(project.warnings).toEqual([]);
});

test.each([true, false])('?url names a built stylesheet (cssCodeSplit: %s)', async (split) => {
  const links = '<link rel="stylesheet" href="../a.css"><link rel="stylesheet" href="../b.css">';
  const project = createProject({
    'src/a.css': '@import "./c.css"; a { background: url(./grey.png) }',
    'src/b.css': 'b { top: 0 }',
    'src/c.css': 'i { top: 0 }',
    'src/grey.png': PNG,
    'src/data/sheet.js': 'export { default } from "../a.css?url"',
    'src/pages/index.html': document('<p data-sheet="{{ sheet }}"></p>', links),
    'src/pages/link.html': document('', '<link rel="stylesheet" href="{{ sheet }}">'),
    'src/pages/list.txt.ejs': '<%= sheet %>',
  });
  const config = { base: '/r/', build: { cssCodeSplit: split }, plugins: [plainPages()] };
  const dist = await project.build(config);
  const url = dist['list.txt'];
  expect(dist[url.replace('/r/', '')].trim()).toMatch(/^i{top:0}a{background:url\(data:[^}]+}$/);
  expect(dist['index.html']).toContain(`data-sheet="${url}"`);
  expect(urlsIn(dist['link.html'])).toEqual([url]);
  const linked = urlsIn(dist['index.html']).map((each) => dist[each.replace('/r/', '')]);
  expect(linked.join('')).toMatch(/^i{[^]*a{[^]*b{/);
});

test('an input may name a page that a module makes, and one that only looks so is built', async () => {
  const project = createProject({
    'src/data/names.js': 'export default ["a", "b"]',
    'src/pages/p/[slug].html': `---\neach: names\n---\n${document('{{ item }}')}`,
    'p/b.html': document('replaced'),
    'p/own.html': document('own<script type="module">console.log(1)</script>'),
  });
  const input = Object.fromEntries(
    ['a', 'b', 'own'].map((name) => [`my-${name}`, `${project.root}/p/${name}.html`]),
  );
  const rollupOptions = { input, output: { entryFileNames: 'js/[name].js' } };
  const dist = await project.build({ plugins: [plainPages()], build: { rollupOptions } });
  expect(['a', 'b', 'own'].map((name) => bodyOf(dist[`p/${name}.html`]))).toEqual([
    'a',
    'b',
    'own',
  ]);
  expect(dist['p/own.html']).toContain('src="/js/my-own.js"');
});

test('imports mean the same in dev', async () => {
  const project = createProject(FILES);
  const { get } = await project.dev(configFor(project));
  const contentsOf = (urls) =>
    Promise.all(urls.map(async (url) => (await get(url, { headers: { accept: '*/*' } })).text));
  for (const page of PAGES) {
    const { plain, urls } = valuesIn((await get(`/r/${page}`)).text);
    expect(plain).toEqual(plainUnder('/r/'));
    expect(await contentsOf(urls)).toEqual(CONTENTS);
  }
  const { text } = await get('/r/deep/started.html');
  expect(await contentsOf(urlsIn(text))).toEqual([3, 1, 3, 2].map((at) => CONTENTS[at]));
  expect(text).not.toContain('.invalid');
  expect(project.warnings).toEqual([]);
});

browserTest.for(['dev', 'build'])(
  'a component in an HTML module has its imports in %s',
  async (mode) => {
    const project = createProject({
      'src/components/grey.png': PNG,
      'src/components/x-a.html':
        '<script build>import url from "./grey.png"</script><img src="{{ url }}">',
      'src/part.html': '<x-a></x-a>',
      'src/pages/index.html': document(`<script type="module">
      import part from '../part.html' with { type: 'html' };
      const image = document.body.appendChild(part.querySelector('img'));
      await image.decode();
      document.title = image.naturalWidth;</script>`),
    });
    const config = () => ({ base: '/r/', plugins: [plainPages()] });
    if (mode === 'build') await project.build(config());
    const { origin } = await project[mode === 'dev' ? 'dev' : 'preview'](config());
    const tab = await open(`${origin}/r/`);
    await expect.poll(() => tab.title()).toBe('2');
  },
);

test('a mistake is shown where it was written', async () => {
  const project = createProject({
    'src/lib/throws.ts': 'type A = 1;\n\nexport function fail() {\n  throw new Error("boom");\n}',
    'src/lib/a.module.css': '.a { color: red }',
    'src/data/helper.js': 'import { fail } from "../lib/throws.ts";\nexport default () => fail();',
    'src/data/syntax.js': 'export default 1;\nconst = 2;',
    'src/data/typed.ts': 'export default 1;\nconst = 2;',
    'src/data/missing.js': '\nimport "./none.js";',
    'src/data/styles.js': 'export { default } from "../lib/a.module.css";',
    ...Object.fromEntries(
      ['helper', 'syntax', 'typed', 'missing', 'styles'].map((name) => [
        `src/pages/${name}.html`,
        `{{ ${name} }}`,
      ]),
    ),
    'src/pages/script.html':
      '<script build>import { fail } from "../lib/throws.ts";\nfail()</script>',
    'src/pages/absent.html': '<script build>\nimport "./none.js";</script>',
    'src/pages/hoisted.html': document(
      '<script build>if (true) { var y = 1 } function f() { { var z = 2 } return z }</script>{{ y }}{{ f() }}',
    ),
  });
  const { get } = await project.dev({ plugins: [plainPages()] });
  const messageAt = async (page) =>
    JSON.parse(/const error = (.*)/.exec((await get(`/${page}.html`)).text)[1]).message;
  expect(await messageAt('helper')).toMatch(
    /^src\/lib\/throws\.ts:4:9: .*boom[^]*used by src\/data\/helper\.js:2/,
  );
  expect(await messageAt('script')).toMatch(
    /^src\/lib\/throws\.ts:4:9: boom[^]*used by src\/pages\/script\.html:2/,
  );
  expect(await messageAt('syntax')).toMatch(/^src\/data\/syntax\.js:2:/);
  expect(await messageAt('typed')).toMatch(/^src\/data\/typed\.ts:2:/);
  expect(await messageAt('missing')).toMatch(/^src\/data\/missing\.js:2:.*none\.js/);
  expect(await messageAt('styles')).toContain('src/lib/a.module.css is a CSS module');
  expect(await messageAt('absent')).toMatch(/^src\/pages\/absent\.html:2:1: .*none\.js/);
  expect(await messageAt('absent')).not.toContain('.plainpages.js');
  expect(bodyOf((await get('/hoisted.html')).text)).toBe('12');
});

test('a reload shows what modules read now, also with no watcher', async () => {
  let remote = 'a';
  const api = createServer((_, response) => response.end(remote));
  await new Promise((resolve) => api.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void api.close());
  const read = 'fs.readFileSync(new URL("../../word.txt", import.meta.url), "utf8")';
  const project = createProject({
    'word.txt': 'one',
    'src/items/a.json': '1',
    'src/lib/word.js': `import fs from 'node:fs'; export default ${read}`,
    'src/data/items.js': `export default Object.values(import.meta.glob('../items/*.json', { eager: true, import: 'default' }))`,
    'src/data/posts.js': `export default async () => [{ slug: await (await fetch('http://127.0.0.1:${api.address().port}')).text() }]`,
    'src/pages/list.txt.ejs': '<%- await pages.find(({ url }) => url === "/").content() %>',
    'src/pages/_data.js': `import word from '../lib/word.js'; export default { inherited: word }`,
    'src/pages/posts/[slug].html': `---\neach: posts\n---\n${document('{{ item.slug }}')}`,
    'src/pages/index.html': document(
      `<script build>import word from '../lib/word.js'</script>{{ word }} {{ inherited }} {{ items.join() }} {{ pages.map((each) => each.url).filter((url) => url !== '/list.txt').join() }}`,
    ),
  });
  const { get } = await project.dev({ plugins: [plainPages()], server: { watch: null } });
  const body = async (path) => bodyOf((await get(path)).text);
  const printed = async () => (await get('/list.txt')).text.slice(0, 3);
  expect(await body('/')).toBe('one one 1 /,/posts/a.html');
  expect(await printed()).toBe('one');
  remote = 'b';
  expect(await body('/posts/b.html')).toBe('b');
  expect(await body('/')).toBe('one one 1 /,/posts/b.html');
  project.write({ 'word.txt': 'two', 'src/items/a.json': '3', 'src/items/b.json': '4' });
  expect(await body('/')).toBe('two two 3,4 /,/posts/b.html');
  expect(await printed()).toBe('two');
  project.remove('src/items/a.json');
  expect(await body('/')).toBe('two two 4 /,/posts/b.html');
});

const GLOBBED = {
  'src/items/a.json': '1',
  'src/more/a.txt': 'x',
  'src/lib/word.ts': 'export default "one"',
  'src/data/items.js': `import word from '../lib/word.ts';
    export default [word, ...Object.values(import.meta.glob('../items/*.json', { eager: true, import: 'default' }))]`,
  'src/pages/index.html': document(
    `<script build>const more = import.meta.glob('/src/more/**/*.txt')</script>{{ items.join() }} {{ Object.keys(more).length }}`,
  ),
};

browserTest('an edit of an import, or a new file in a glob, reloads the tab', async () => {
  const project = createProject(GLOBBED);
  const tab = await openLive((await project.dev({ plugins: [plainPages()] })).origin);
  async function expectAfter(files, text) {
    const connected = tab.waitForEvent('console', (each) => each.text() === '[vite] connected.');
    project.write(files);
    await connected;
    await expect.poll(() => tab.textContent('body')).toBe(text);
  }
  await expectAfter({ 'src/lib/word.ts': 'export default "two"' }, 'two,1 1');
  await expectAfter({ 'src/items/b.json': '2' }, 'two,1,2 1');
  await expectAfter({ 'src/more/deep/b.txt': 'y' }, 'two,1,2 2');
});

browserTest('a tab leaves an error page, also if it is never told of the mending', async () => {
  const project = createProject({ 'src/pages/index.html': '---\nlayout: post\n---\nmended' });
  const { origin } = await project.dev({ plugins: [plainPages()], server: { watch: null } });
  const tab = await open(origin);
  for (let tries = 0; tries < 2; tries++)
    await tab.waitForResponse((reply) => reply.status() === 500);
  expect(project.logs.filter((line) => line.includes('no layout "post"'))).toHaveLength(1);
  project.write({ 'src/layouts/post.html': document('<slot />') });
  await expect.poll(() => tab.textContent('body').catch(String)).toContain('mended');
});

test('a watching build follows globs and links, and keeps imported assets', async () => {
  const project = createProject({
    ...GLOBBED,
    '../linked.json': '"old"',
    'src/lib/a.pdf': 'pdf',
    'src/pages/linked.html': document('{{ linked }}'),
    'own.html': document('<script build>import u from "./src/lib/a.pdf"</script>{{ u }}'),
  });
  symlinkSync(`${project.root}/../linked.json`, `${project.root}/src/data/linked.json`);
  const rollupOptions = { input: `${project.root}/own.html` };
  const watcher = await build(
    project.configure({ plugins: [plainPages()], build: { watch: {}, rollupOptions } }),
  );
  onTestFinished(() => watcher.close());
  const read = (path) => readFileSync(`${project.root}/dist/${path}`, 'utf8');
  // A change that comes while the watcher is still starting is lost, so it is made until it shows.
  const expectAfter = (files, page, text) =>
    expect
      .poll(() => bodyOf(read(page)) === text || project.write(files), { interval: 300 })
      .toBe(true);
  await expectAfter({}, 'index.html', 'one,1 1');
  await expectAfter({ 'src/items/b.json': '2' }, 'index.html', 'one,1,2 1');
  await expectAfter({ 'src/more/deep/b.txt': 'y' }, 'index.html', 'one,1,2 2');
  await expectAfter({ '../linked.json': '"new"' }, 'linked.html', 'new');
  await expect.poll(() => read(bodyOf(read('own.html')))).toBe('pdf');
});
