import { describe, expect, test } from 'vitest';
import { vitePluginHTMLComponents } from '@plainpages/compat';
import { createProject, document as page, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open, openLive } = useBrowser();

const bodyOf = (html) => /<body[^>]*>([^]*)<\/body>/.exec(html)[1];
const config = (options = {}) => ({ plugins: [vitePluginHTMLComponents(options)] });
const inFolders = (components) =>
  Object.fromEntries(
    Object.entries(components).map(([path, text]) => [
      `src/components/${path.includes('.') ? path : `${path}/index.html`}`,
      text,
    ]),
  );
const site = (body, components, more = {}) =>
  createProject({ 'src/index.html': page(body), ...inFolders(components), ...more });

describe('markup, in dev and in a build', () => {
  const box = '<div><nest>none</nest>|<nest name="n">no n</nest></div>';
  test.each([
    [
      'paired and single tags',
      '<component:header></component:header><component:footer />',
      { header: '<header>H</header>\n', footer: '<footer>F</footer>' },
      '<header>H</header><footer>F</footer>',
    ],
    ['deep folders', '<component:my-kit:inner:Deep />', { 'my-kit/inner/Deep': 'deep' }, 'deep'],
    [
      'folders that differ by a hyphen',
      '<component:a-b /><component:a:b />',
      { 'a-b': '1', 'a/b': '2' },
      '12',
    ],
    [
      'a plain tag with the name of a folder',
      '<component:x-y />',
      { 'x-y': '<x-y></x-y>' },
      '<x-y></x-y>',
    ],
    [
      'nests',
      '<component:a><i>1</i><p nest="n">2</p></component:a>',
      { a: box },
      '<div><i>1</i>|<p>2</p></div>',
    ],
    ['the fallbacks of nests', '<component:a> </component:a>', { a: box }, '<div>none|no n</div>'],
    [
      'a whole element in a nest',
      '<component:a><div nest="n"><b>x</b>y</div></component:a>',
      { a: box },
      '<div>none|<div><b>x</b>y</div></div>',
    ],
    [
      'a forwarded nest',
      '<component:b>x</component:b>',
      { a: box, b: '<component:a><u nest="n"><nest /></u></component:a>' },
      '<div>none|<u>x</u></div>',
    ],
    [
      "the browser's slot attribute",
      '<component:a><i slot="s"></i></component:a>',
      { a: '<x-y><nest /></x-y>' },
      '<x-y><i slot="s"></i></x-y>',
    ],
    [
      'props and defaults',
      '<component:a\n value="hi"\n theme="red"\n/><component:a />',
      { a: '<p data-theme="{{ theme }}">{{ value | default value }}</p>' },
      '<p data-theme="red">hi</p><p data-theme="">default value</p>',
    ],
    [
      'the default that removes an attribute',
      '<component:a /><component:a theme="t" />',
      { a: '<p data-theme="{{ theme | - }}"></p>' },
      '<p></p><p data-theme="t"></p>',
    ],
    [
      'no fall-through',
      '<component:a id="i" class="c" />',
      { a: '<p class="p"></p>' },
      '<p class="p"></p>',
    ],
    [
      'props as HTML, under any name',
      '<component:b page="<b>&lt;</b>" />',
      { a: '{{data-x}}', b: '<component:a data-x="&amp;{{ page }}" />' },
      '&amp;<b>&lt;</b>',
    ],
    [
      'quotes in a prop',
      `<component:a t="it's" q='"&amp;' />`,
      { a: '<p title="{{ q }}">{{ t }}</p>' },
      `<p title="&quot;&amp;">it's</p>`,
    ],
    ['dollars in a prop', '<component:a t="$$5 $&" />', { a: '{{ t }}' }, '$$5 $&'],
    [
      'props in scripts and styles, which stay',
      '<component:a c="red" />',
      { a: '<script>c("{{ c }}")</script><style>p{color:{{ c }}}</style>' },
      '<script>c("red")</script><style>p{color:red}</style>',
    ],
    [
      'text that looks like a tag',
      'A component: button {{ a }}',
      {},
      'A component: button {{ a }}',
    ],
    [
      'a single tag before a paired one',
      '<component:b />MID<component:b>2</component:b>',
      { b: '[<nest></nest>]' },
      '[]MID[2]',
    ],
    ['a literal hyphen', '<component:a />', { a: '<input value="-">' }, '<input value="-">'],
  ])('%s', async (_, body, components, expected) => {
    const project = site(body, components);
    expect(bodyOf((await project.build(config()))['index.html'])).toBe(expected);
    const { get } = await project.dev(config());
    expect(bodyOf((await get('/')).text)).toBe(expected);
    expect(project.warnings).toEqual([]);
  });
});

const logs = (name) => `(globalThis.ran ??= []).push('${name}');`;
const SITE = {
  'src/index.html': page('<component:x:y /><component:look /><component:outer />'),
  'src/about.html': page('<component:other />'),
  'src/contacts/index.html': page('<component:outer />'),
  'public/robots.txt': 'public',
  ...inFolders({
    'x/index.css': 'p { color: rgb(1, 0, 0); top: 1px }',
    'x/index.js': logs('x'),
    'x/y': '<p>y</p>',
    'x/y/index.css': 'p { color: rgb(2, 0, 0) }',
    'x/y/index.ts': `import { name } from '@components/name.ts'; (globalThis.ran ??= []).push(name);`,
    'name.ts': `export const name: string = 'y';`,
    'look/index.css': 'p { left: 3px }',
    outer: '<component:inner />',
    'outer/index.css': 'b { color: rgb(5, 0, 0) }',
    'outer/index.js': logs('outer'),
    inner: '<b>inner</b>',
    'inner/index.css': 'b { color: rgb(4, 0, 0) }',
    'inner/index.js': logs('inner'),
    other: 'other',
    'other/index.css': '.other { top: 0 }',
    layout: '<!doctype html><html><head></head><body><main><nest></nest></main></body></html>',
    'layout/index.css': 'p { right: 9px }',
    'unused/index.js': logs('unused'),
  }),
};
const pages = ['index.html', 'about.html', 'contacts/index.html'];
const stateOf = (tab) =>
  tab.evaluate(() => {
    const { color, top, left, right } = getComputedStyle(document.querySelector('p'));
    const b = document.querySelector('b');
    return { color, top, left, right, b: b && getComputedStyle(b).color, ran: globalThis.ran };
  });

describe('assets', () => {
  browserTest.each([false, true])(
    'load once and in order, with splitAssets: %s',
    async (splitAssets) => {
      const project = createProject(SITE);
      const options = () => config({ pages, splitAssets });
      await project.build(options());
      for (const { origin } of [await project.preview(options()), await project.dev(options())]) {
        const tab = await open(origin);
        expect(await stateOf(tab)).toEqual({
          color: 'rgb(2, 0, 0)',
          top: '1px',
          left: '3px',
          right: 'auto',
          b: 'rgb(5, 0, 0)',
          ran: ['x', 'y', 'inner', 'outer'],
        });
        expect((await tab.innerHTML('body')).trim()).toBe('<p>y</p><b>inner</b>');
      }
      expect(project.warnings).toEqual([]);
    },
  );

  test('are one sheet and one script by default', async () => {
    const output = await createProject(SITE).build(config({ pages }));
    expect(Object.keys(output)).toEqual([
      'about.html',
      'assets/scripts.js',
      'assets/styles.css',
      'contacts/index.html',
      'index.html',
      'robots.txt',
    ]);
    expect(output['assets/styles.css']).toContain('.other');
    for (const path of pages) expect(output[path]).toContain('href="/assets/styles.css"');
  });

  test('are laid out as the folders are, with splitAssets', async () => {
    const output = await createProject(SITE).build(config({ pages, splitAssets: true }));
    expect(output['assets/x/y/index.css']).toContain('color:#020000');
    expect(output['assets/outer/index.js']).toContain('outer');
    expect(output['about.html'].match(/assets\/[^"]+/g)).toEqual(['assets/other/index.css']);
  });

  test('of a component that is the document come before those of its content', async () => {
    const content = '<component:layout><component:other /></component:layout>';
    const project = createProject({ ...SITE, 'src/index.html': content });
    expect((await project.build(config()))['assets/styles.css']).toMatch(/right:9px.*\.other/);
    const html = (await project.build(config({ splitAssets: true })))['index.html'];
    expect(html).toMatch(/layout\/index\.css[^]*other\/index\.css[^]*<\/head>/);
  });

  test('of a component are found from its folder', async () => {
    const project = site('<component:a />', {
      a: '<img src="./p.png">',
      'a/p.png': 'x'.repeat(5000),
    });
    const output = await project.build(config());
    expect(output[/src="\/([^"]+)"/.exec(bodyOf(output['index.html']))[1]]).toHaveLength(5000);
    const { get } = await project.dev(config());
    expect((await get('/')).text).toContain('<img src="/components/a/p.png">');
  });

  browserTest('follow an edit that adds a component to a page', async () => {
    const project = createProject(SITE);
    const tab = await openLive((await project.dev(config({ pages }))).origin);
    project.write({ 'src/index.html': page('<component:x:y /><component:unused />') });
    await expect.poll(() => tab.evaluate(() => globalThis.ran).catch(() => [])).toContain('unused');
  });
});

describe('isolation', () => {
  browserTest('shows a component in the layout, with the files of its ancestors', async () => {
    const { origin } = await createProject(SITE).dev(config({ pages }));
    const tab = await open(`${origin}/components/x/y/?q=1`);
    expect(await tab.innerHTML('main')).toBe('<p>y</p>');
    expect(await stateOf(tab)).toMatchObject({
      color: 'rgb(2, 0, 0)',
      top: '1px',
      left: 'auto',
      right: '9px',
      ran: ['x', 'y'],
    });
  });

  test('needs no layout, and is for dev only', async () => {
    const project = site('', { 'a/b/c': '<i>{{ t | c }}</i>', 'a/index.css': 'i {}' });
    const { get } = await project.dev(config());
    expect((await get('/components/a/b/c/')).text).toMatch(/<!doctype[^]*<i>c<\/i>/);
    for (const path of ['a', 'a/b', 'a/b/c'])
      expect((await get(`/components/${path}/`)).text.match(/a\/index\.css/g)).toHaveLength(1);
    expect(Object.keys(await project.build(config()))).toEqual(['index.html']);
  });
});

describe('mistakes', () => {
  test.each([
    [
      '\n<component:heder />',
      /components\/a\/index\.html:2:1: There is no component[^]*Did you mean "component:header"/,
    ],
    [
      '\n\n<component:header>',
      /components\/a\/index\.html:3:1: <component:header> is never closed/,
    ],
  ])('%j is reported at its line', async (a, message) => {
    await expect(site('<component:a />', { a, header: '' }).build(config())).rejects.toThrow(
      message,
    );
  });

  test('content with no nest is a warning', async () => {
    const project = site('<component:a><p nest="n">x</p></component:a>', { a: '<nest />' });
    await project.build(config());
    expect(project.warnings).toEqual([expect.stringContaining('has no <nest name="n">')]);
  });

  test('a missing page or a bad option is named', async () => {
    await expect(site('', {}).build(config({ pages: ['indx.html'] }))).rejects.toThrow(
      /"indx.html", which does not exist[^]*Did you mean "index.html"/,
    );
    expect(() => config({ pages: 1 })).toThrow('"pages" must be a list');
  });
});

test("the user's outDir and inputs are kept", async () => {
  const project = site('home', {}, { 'src/extra.html': page('extra') });
  const build = {
    outDir: 'out',
    rollupOptions: { input: { extra: `${project.root}/src/extra.html` } },
  };
  expect(Object.keys(await project.build({ ...config(), build }))).toEqual([
    'extra.html',
    'index.html',
  ]);
});
