import { execFileSync } from 'node:child_process';
import tailwindcss from '@tailwindcss/vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildPages, grasprBuild, renderPage } from '@plainpages/compat';
import plainPages from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open, openLive } = useBrowser();

const BASE =
  '<!doctype html><html><head><title>[[title]][[siteName]]</title>[[cssHref]][[pageHead]]</head><body><main>[[app]]</main>[[jsSrc]]</body></html>';
const siteConfig = { siteName: 'A & B', copyright: 2025 };
const mainOf = (html) => /<main>([^]*)<\/main>/.exec(html)[1];
const titleOf = (html) => /<title>(.*)<\/title>/.exec(html)[1];
const inFolder = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`content/${folder}/${name}.html`, text]),
  );

/** A project in the working folder, with the config that graspr asks for. */
function site(pages, components = {}, more = {}) {
  const project = createProject({
    'src/app.js': 'import "./app.css"; globalThis.runs = (globalThis.runs ?? 0) + 1;',
    'src/app.css': 'main { top: 1px }',
    ...inFolder('layouts', { base: BASE }),
    ...inFolder('pages', pages),
    ...inFolder('components', components),
    ...more,
  });
  const cwd = process.cwd();
  process.chdir(project.root);
  onTestFinished(() => process.chdir(cwd));
  const config = ({ plugins = [], options = {}, ...rest } = {}) => ({
    root: 'src',
    publicDir: '../public',
    plugins: [...plugins, grasprBuild({ siteConfig, ...options })],
    build: {
      outDir: '../dist',
      manifest: true,
      emptyOutDir: true,
      rollupOptions: { input: { app: './src/app.js' } },
    },
    ...rest,
  });
  const build = async (own) => (await project.build(config(own)), project.read('dist'));
  return {
    ...project,
    build,
    dev: (own) => project.dev(config(own)),
    preview: (own) => project.preview(config(own)),
  };
}

const render = (options = {}) =>
  renderPage({
    layoutsDir: 'content/layouts',
    componentsDir: 'content/components',
    pagePath: 'content/pages/index.html',
    siteConfig,
    ...options,
  });

describe('markup, in dev, in a build and from renderPage', () => {
  const callout = '<aside class="box">[[#if title]]<h3>[[title]]</h3>[[/if]][[slot]]</aside>\n';
  const lnk =
    '<a href="[[{href}]]"[[#if new-tab]] target="_blank"[[/if]] class="[[#if big]]big[[else]]small[[/if]]">[[slot]]</a>';
  const either =
    '[[#if href]]<a href="[[href]]">[[else]]<button>[[/if]]<i>[[slot]]</i>[[#if href]]</a>[[else]]</button>[[/if]]';
  test.each([
    [
      'slots and conditions',
      '<callout title="T">x</callout>,<callout>y</callout>',
      { callout },
      '<aside class="box"><h3>T</h3>x</aside>,<aside class="box">y</aside>',
    ],
    [
      'escaped and raw props',
      '<x-a v="<b>A &amp; B</b>" />',
      { 'x-a': '[[v]]|[[{v}]]|[[missing]]' },
      '&lt;b&gt;A &amp; B&lt;/b&gt;|<b>A &amp; B</b>|',
    ],
    [
      'what is true',
      '<x-a v="false" /><x-a v /><x-a v="" />',
      { 'x-a': '[[#if v]][[#if no]]![[else]]([[v]])[[/if]][[else]]-[[/if]]' },
      '(false)(true)-',
    ],
    [
      'conditions in a tag',
      '<lnk href="/?a&amp;b" new-tab big class="c">x</lnk><lnk href="/">y</lnk>',
      { lnk },
      '<a href="/?a&amp;b" target="_blank" class="big c">x</a><a href="/" class="small">y</a>',
    ],
    [
      'conditions across tags',
      '<either href="/" class="c">x</either><either class="c">y</either>',
      { either },
      '<a href="/" class="c"><i>x</i></a><button class="c"><i>y</i></button>',
    ],
    [
      'class goes to the first tag that is there',
      '<x-a class="c" t /><x-a class="c" />',
      { 'x-a': '[[#if t]]<b></b>[[/if]]<p></p><p></p>' },
      '<b class="c"></b><p></p><p></p><p class="c"></p><p></p>',
    ],
    [
      'only class is forwarded, and name stays',
      '<x-a name="n" id="i" class="c" />',
      { 'x-a': '<input name="[[name]]">' },
      '<input name="n" class="c">',
    ],
    [
      'class once',
      '<x-a class="b" />',
      { 'x-a': '<p class="a [[class]]"></p>' },
      '<p class="a b"></p>',
    ],
    [
      'props and class handed on',
      '<x-a to="/" out class="c">x</x-a>',
      { lnk, 'x-a': '<lnk href="[[to]]" [[#if out]]new-tab[[/if]]>[[slot]]</lnk>' },
      '<a href="/" target="_blank" class="small c">x</a>',
    ],
    [
      'a placeholder as a name, or the slot in a value',
      '<x-a level="2" class="c">me</x-a>',
      { 'x-a': '<h[[level]] id="[[slot]]">[[slot]]</h[[level]]>' },
      '<h2 id="me" class="c">me</h2>',
    ],
    [
      'scripts and styles stay in place',
      '<x-a v="1" />',
      { 'x-a': '<script>f([[1]], "[[v]]")</script><style>p{top:0}</style>' },
      '<script>f([[1]], "1")</script><style>p{top:0}</style>',
    ],
    [
      'other ways to name a component',
      '<my-thing /><component name="callout">n</component><component file="sub/deep.html" />',
      { MyThing: 'thing', callout, 'sub/deep': 'deep' },
      'thing<aside class="box">n</aside>deep',
    ],
    [
      'tags with no template',
      '<sl-button><i slot="a"></i></sl-button><!-- <x-a> --><script>a<x-a>d</script>',
      { 'x-a': '!' },
      '<sl-button><i slot="a"></i></sl-button><!-- <x-a> --><script>a<x-a>d</script>',
    ],
    [
      'a tag whose name starts with another',
      '<card><card-body>x</card-body></card\n>',
      { card: '([[slot]])', 'card-body': '{[[slot]]}' },
      '({x})',
    ],
    [
      'a file with the name of an element',
      '<header>h</header><footer /><component name="header" />',
      { header: '<header>own</header>', footer: '<p>f</p>' },
      '<header>h</header><p>f</p><header>own</header>',
    ],
    [
      'text stays text',
      '$& $$5 [[unknown]] [[app]] {{ a }} <p :if="a"></p>',
      {},
      '$& $$5 [[unknown]] [[app]] {{ a }} <p :if="a"></p>',
    ],
    [
      'site values everywhere',
      '[[copyright]] <x-a v="[[siteName]]">[[siteName]]</x-a>',
      { 'x-a': '[[siteName]]|[[v]]|[[slot]]' },
      '2025 A &amp; B|A &amp; B|A &amp; B',
    ],
    ['a comment before the layout tag', '<!-- c -->\n<layout name="base" />x', {}, '<!-- c -->\nx'],
    ['a paired layout tag', '<layout name="base">x</layout>', {}, 'x'],
    [
      'a template from a file',
      '<template id="t" src="_part"></template>',
      {},
      '<template id="t"><li>t {{name}}</li></template>',
    ],
  ])('%s', async (_, index, components, expected) => {
    const project = site({ index, _part: '<li>[[id]] {{name}}</li>' }, components);
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    expect(mainOf(await render())).toBe(expected);
    expect(mainOf((await project.build())['index.html'])).toBe(expected);
    expect(mainOf((await (await project.dev()).get('/')).text)).toBe(expected);
    expect([...project.warnings, ...warn.mock.calls]).toEqual([]);
  });
});

describe('layouts', () => {
  test('get the title, the head, the script and the stylesheet', async () => {
    site(
      {
        index:
          '<layout name="base" title="X &amp; Y" />\n<page-head><meta name="a" content="[[siteName]]"><x-a /></page-head>\n\n<h1>Hi</h1>\n',
      },
      { 'x-a': '<meta name="b">' },
    );
    expect(await render({ title: 'Unused', jsSrc: '/a.js', cssHref: '/a.css' })).toBe(
      '<!doctype html><html><head><title>X &amp; Y | A &amp; B</title><link rel="stylesheet" href="/a.css" /><meta name="a" content="A &amp; B"><meta name="b"></head><body><main><h1>Hi</h1></main><script src="/a.js" type="module" defer></script></body></html>',
    );
  });

  test('are chosen by name, and hold components, the commit and the links of modules', async () => {
    site(
      { index: '<layout name="bare" />x' },
      { 'x-a': '([[t]][[slot]])' },
      inFolder('layouts', {
        bare: '<x-a t="[[title]]">[[app]]</x-a>[[nope]][[gitSha]][[moduleAdminNav]]',
      }),
    );
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
        stdio: 'pipe',
      })
        .toString()
        .trim();
    git('init');
    git('commit', '--allow-empty', '-m', 'Start');
    const defaults = { adminNav: { path: '/admin/', label: 'Blog' } };
    const modules = ['plain', { defaults }, { defaults, config: { adminNav: false } }];
    expect(await render({ title: 'T', siteConfig: { modules } })).toMatch(
      new RegExp(
        `^\\(T \\| x\\)\\[\\[nope\\]\\]<!-- ${git('rev-parse', '--short', 'HEAD')} --><a [^>]*href="/admin/"[^>]*>Blog</a>$`,
      ),
    );
  });
});

describe('routes', () => {
  const pages = {
    index: 'home',
    'my-blog': 'blog',
    'docs/index': '<layout title="" />docs',
    404: 'lost',
    _part: 'part',
    '_lab/a': 'a',
    'posts/[id]': 'any',
    'posts/new': 'new',
  };
  const built = [
    '404/index.html',
    '_lab/a/index.html',
    'docs/index.html',
    'index.html',
    'my-blog/index.html',
    'posts/[id]/index.html',
    'posts/new/index.html',
  ];
  const htmlOf = (output) => Object.keys(output).filter((path) => path.endsWith('.html'));

  test('are folders in a build, with titles from their names', async () => {
    const output = await site(pages, {}, { 'public/a.txt': 'a' }).build();
    expect(htmlOf(output)).toEqual(['404.html', ...built]);
    expect(output['a.txt']).toBe('a');
    expect(
      ['index.html', 'my-blog/index.html', 'docs/index.html', 'posts/[id]/index.html'].map((path) =>
        titleOf(output[path]),
      ),
    ).toEqual(['A &amp; B', 'My Blog | A &amp; B', 'Docs | A &amp; B', '[id] | A &amp; B']);
  });

  test('are served in dev, new ones too', async () => {
    const project = site(pages);
    const { get } = await project.dev();
    const answer = async (path) =>
      get(path).then(({ status, text }) => `${status} ${mainOf(text)}`);
    const paths = ['/my-blog', '/my-blog/', '/posts/7/', '/posts/new/', '/_part/', '/my-blog.html'];
    expect(await Promise.all(paths.map(answer))).toEqual([
      '200 blog',
      '200 blog',
      '200 any',
      '200 new',
      '404 lost',
      '404 lost',
    ]);
    project.write(inFolder('pages', { fresh: 'fresh' }));
    await expect.poll(() => answer('/fresh/')).toBe('200 fresh');
  });

  test('are the same from buildPages, which needs no Vite build', async () => {
    const project = site(pages);
    const result = await buildPages({ root: process.cwd(), siteConfig });
    expect(htmlOf(project.read('dist'))).toEqual(built);
    expect(result).toContainEqual({
      route: '/my-blog/',
      outDir: `${project.root}/dist/my-blog`,
      pagePath: `${project.root}/content/pages/my-blog.html`,
      title: 'My Blog',
    });
  });

  test('come from several folders, and the first component wins', async () => {
    const more = {
      'blog/pages/blog.html': '<x-a /><x-b />',
      'blog/parts/x-a.html': 'no',
      'blog/parts/x-b.html': 'B',
      'shells/base.html': '<main>[[app]]!</main>[[jsSrc]]',
      'src/other.js': 'console.log("other")',
    };
    const project = site({ index: '' }, { 'x-a': 'A' }, more);
    const options = {
      pagesDirs: ['content/pages', 'blog/pages'],
      componentsDirs: ['content/components', 'blog/parts'],
      layoutsDir: 'shells',
    };
    expect(mainOf((await project.build({ options }))['blog/index.html'])).toBe('AB!');
    const { get } = await project.dev({ options: { ...options, jsSrc: '/other.js' } });
    expect((await get('/blog/')).text).toContain('AB!</main><script src="/other.js"');
    await buildPages({ ...options, distDir: 'out' });
    expect(mainOf(project.read('out')['blog/index.html'])).toBe('AB!');
  });

  test('must differ', async () => {
    const project = site({ about: '', 'about/index': '' });
    for (const run of [project.build, buildPages])
      await expect(run()).rejects.toThrow(
        /about\/index\.html: This file and \S*about\.html are both the page \/about\//,
      );
  });
});

describe('assets', () => {
  browserTest('load under a base, from Vite alone and after buildPages', async () => {
    const project = site(
      { about: 'x' },
      {},
      { 'vite.config.mjs': 'export default { base: "/b/" };' },
    );
    const own = { base: '/b/' };
    const stateAt = async ({ origin }) =>
      (await open(`${origin}/b/about/`)).evaluate(() => [
        globalThis.runs,
        getComputedStyle(document.querySelector('main')).top,
      ]);
    await project.build(own);
    const preview = await project.preview(own);
    expect(await stateAt(preview)).toEqual([1, '1px']);
    await buildPages({ siteConfig });
    expect(project.read('dist')['about/index.html']).toMatch(
      /<link rel="stylesheet" href="\/b\/assets\/[^"]+" \/>/,
    );
    expect(await stateAt(preview)).toEqual([1, '1px']);
    expect(await stateAt(await project.dev(own))).toEqual([1, '1px']);
  });

  browserTest('Tailwind finds the classes that only content/ has', async () => {
    const project = site(
      { index: '<x-a class="mt-[3px]" />' },
      { 'x-a': '<p class="pl-[5px]">x</p>' },
      { 'src/app.css': '@import "tailwindcss";' },
    );
    project.install('tailwindcss');
    const spacing = (tab) =>
      tab
        .$eval('p', (p) => [getComputedStyle(p).marginTop, getComputedStyle(p).paddingLeft])
        .catch(() => []);
    await project.build({ plugins: [tailwindcss()] });
    expect(await spacing(await open((await project.preview()).origin))).toEqual(['3px', '5px']);
    const tab = await openLive((await project.dev({ plugins: [tailwindcss()] })).origin);
    expect(await spacing(tab)).toEqual(['3px', '5px']);
    project.write(inFolder('components', { 'x-a': '<p class="pl-[9px]">x</p>' }));
    await expect.poll(() => spacing(tab)).toEqual(['3px', '9px']);
  });
});

browserTest('an edit of a layout, a page or its part reloads the tab', async () => {
  const project = site({ index: '<template src="_part"></template>', _part: 'one' });
  const tab = await openLive((await project.dev()).origin);
  const edits = [
    inFolder('pages', { _part: 'edit 0' }),
    inFolder('pages', { index: 'edit 1' }),
    inFolder('layouts', { base: `${BASE}edit 2` }),
  ];
  for (const [index, files] of edits.entries()) {
    const connected = tab.waitForEvent(
      'console',
      (message) => message.text() === '[vite] connected.',
    );
    project.write(files);
    await connected;
    expect(await tab.content()).toContain(`edit ${index}`);
  }
});

describe('mistakes', () => {
  test.each([
    [
      '<p>\n[[#if a]]</p>',
      /x-a\.html:2:1: \[\[#if\]\] is never closed[^]*used by content\/pages\/index\.html:2/,
    ],
    ['\n\n<p [[/if]]>', /x-a\.html:3:4: \[\[\/if\]\] has no/],
    ['\n[[else]]', /x-a\.html:2:1: \[\[else\]\] has no/],
    ['\n<x-b>', /x-a\.html:2:1: <x-b> is never closed/],
    ['\n<x-b t="[[slot]]" />', /x-a\.html:2:9: Content cannot stand/],
    ['\n<component name="x-bb" />', /x-a\.html:2:1: There is no component[^]*Did you mean "x-b"/],
    ['\n<template src="gone"></template>', /x-a\.html:2:1: There is no file "gone.html"/],
  ])('%j is reported at its line', async (text, message) => {
    site({ index: '\n<x-a />' }, { 'x-a': text, 'x-b': '' });
    await expect(render()).rejects.toThrow(message);
  });

  test('a page that fails leaves nothing written', async () => {
    const project = site({ a: 'fine', b: '<layout name="bas" />' });
    await expect(buildPages()).rejects.toThrow(/b\.html:1:1: There is no layout "bas"/);
    expect(project.read('dist')).toEqual({});
  });

  test('options are checked', async () => {
    expect(() => grasprBuild({ siteConfig: 1 })).toThrow('"siteConfig" must be an object');
    await expect(renderPage({})).rejects.toThrow('"pagePath" must be a string');
    await expect(site({}).build()).rejects.toThrow('names no folder that exists');
  });
});

test('works beside the preset', async () => {
  const project = site({ about: '<x-a />' }, { 'x-a': 'A' });
  const own = () => ({ plugins: [plainPages({ htmlComponents: false, virtualHtml: false })] });
  expect(mainOf((await project.build(own()))['about/index.html'])).toBe('A');
  expect(mainOf((await (await project.dev(own())).get('/about/')).text)).toBe('A');
});
