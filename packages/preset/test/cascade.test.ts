import { describe, expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open } = useBrowser();
const document = (head, body = '') =>
  `<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>T</title>\n${head}\n</head>\n<body>${body}</body>\n</html>\n`;
const link = (href, more = '') => `<link rel="stylesheet" href="${href}"${more}>`;
const script = (src, more = '') => `<script type="module" src="${src}"${more}></script>`;

function seeded(seed) {
  const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const shuffled = (items) =>
    items
      .map((item) => [below(1e9), item])
      .toSorted(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { below, shuffled };
}

/** Each way to bring in a style, by the name of its rules. */
const STYLES = {
  a: link('/src/a.css'),
  b: link('/src/b.css'),
  c: link('/src/c.scss'),
  pair: `${link('/src/first.css')}\n${link('/src/pair.css')}`,
  named: link('/src/named.css', ' id="named" data-theme="x"'),
  public: link('/public.css'),
  inline: '<style>RULES</style>',
  inline2: '<style>RULES</style>',
  screen: link('/src/screen.css', ' media="screen"'),
  imports: link('/src/imports.css', ' media="all"'),
  print: link('/src/print.css', ' media="print"'),
  alternate: '<link rel="alternate stylesheet" title="Other" href="/src/alternate.css">',
  template: `<template>${link('/src/template.css')}</template>`,
  shadow: `<div id="host"><template shadowrootmode="open">${link('/src/shadow.css')}<p></p></template></div>`,
  scripted: script('/src/scripted.js'),
  x: '<x-x />',
  y: '<x-y />',
  z: '<x-z />',
};
const IN_BODY = new Set(['shadow', 'x', 'y', 'z']);
const NAMES = [...Object.keys(STYLES), 'first', 'w'];

/** Every two styles compete for one property, so the winners spell out the whole order. */
const contest = (...names) => `--${names.toSorted().join('-')}`;
const rulesOf = (name) =>
  `p { ${NAMES.map((other) => `${contest(name, other)}: ${name}`).join('; ')} }`;
const PROPERTIES = [...new Set(NAMES.flatMap((a) => NAMES.map((b) => contest(a, b))))];

const logs = (name) => `(window.ran ??= []).push('${name}');`;
const SCRIPTS = [
  script('/src/one.js'),
  script('/src/two.js'),
  script('/src/three.js'),
  script('/public.js'),
  '<script defer src="/classic.js"></script>',
  `<script type="module">${logs('inline')}</script>`,
  `<template>${script('/src/stamped.js')}<script type="module">${logs('inert')}</script></template>`,
];

function randomSite(folder, count) {
  const { below, shuffled } = seeded(20240);
  const component = (name, html = '') => `<i>${html}</i><style global>${rulesOf(name)}</style>`;
  const files = {
    ...Object.fromEntries(NAMES.map((name) => [`src/${name}.css`, rulesOf(name)])),
    'src/c.scss': `$unused: 1; ${rulesOf('c')}`,
    'src/imports.css': '@import "./imported.css";',
    'src/imported.css': rulesOf('imports'),
    'public/public.css': rulesOf('public'),
    'src/scripted.js': `import './scripted.css'; ${logs('scripted')}`,
    'src/stamped.js': logs('stamped'),
    'src/one.js': logs('one'),
    'src/two.js': `import './library.js'; ${logs('two')}`,
    'src/three.js': `import './library.js'; ${logs('three')}`,
    'src/library.js': logs('library'),
    'public/public.js': logs('public'),
    'public/classic.js': logs('classic'),
    'src/components/x-x.html': component('x', '<x-w />'),
    'src/components/x-w.html': component('w'),
    'src/components/x-y.html': `${component('y')}<script>${logs('y')}</script>`,
    'src/components/x-z.html': component('z'),
  };
  const pages = Array.from({ length: count }, (_, n) => `p${n}.html`);
  for (const page of pages) {
    const [head, body] = [[], []];
    const tags = [...Object.entries(STYLES), ...SCRIPTS.map((tag) => ['', tag])];
    for (const [name, tag] of shuffled(tags).slice(0, 4 + below(tags.length)))
      (IN_BODY.has(name) || below(5) === 0 ? body : head).push(tag.replace('RULES', rulesOf(name)));
    files[folder + page] = document(head.join('\n'), `<p></p>${body.join('\n')}`);
  }
  return { files, pages };
}

async function observe(origin, pages) {
  const tab = await open();
  const seen = {};
  for (const page of pages) {
    await tab.goto(`${origin}/${page}`);
    seen[page] = await tab.evaluate(async (properties) => {
      const { document: doc, ran } = window;
      const winners = (p) =>
        p &&
        properties.flatMap((name) => {
          const value = getComputedStyle(p).getPropertyValue(name);
          return value ? `${name}: ${value}` : [];
        });
      const loaded = {
        page: winners(doc.querySelector('p')),
        shadow: winners(doc.querySelector('#host')?.shadowRoot.querySelector('p')),
        theme: doc.querySelector('link#named')?.dataset.theme,
        ran: ran?.slice(),
      };
      const stamps = [...doc.querySelectorAll('template')].flatMap(({ content }) => [
        ...content.querySelectorAll('script[src]'),
      ]);
      for (const stamp of stamps)
        await new Promise((resolve) =>
          doc.body.appendChild(doc.importNode(stamp, true)).addEventListener('load', resolve),
        );
      return { ...loaded, stamped: window.ran?.slice(loaded.ran?.length) };
    }, PROPERTIES);
  }
  return seen;
}

browserTest(
  'random heads give the same styles and order of scripts in dev and once built',
  { timeout: 120_000 },
  async () => {
    const { files, pages } = randomSite('src/pages/', 12);
    const project = createProject(files);
    const inDev = await observe((await project.dev({ plugins: [plainPages()] })).origin, pages);
    const winners = new Set(
      Object.values(inDev).flatMap(({ page }) => page.map((line) => line.split(': ')[1])),
    );
    expect(NAMES.filter((name) => !winners.has(name))).toEqual([
      'print',
      'alternate',
      'template',
      'shadow',
    ]);

    const own = createProject(randomSite('', pages.length).files);
    const input = pages.map((page) => `${own.root}/${page}`);
    for (const [name, site, options, build] of [
      ['shared', project],
      ['unshared', project, { virtualHtml: { shareBuilds: false } }],
      ['own entries', own, { virtualHtml: false }, { rollupOptions: { input } }],
      ['no cssCodeSplit', project, {}, { cssCodeSplit: false }],
    ]) {
      await site.build({ plugins: [plainPages(options)], build });
      const built = await observe((await site.preview()).origin, pages);
      // That setting gives every page the CSS that any script imports.
      const compared = pages.filter(
        (page) =>
          build?.cssCodeSplit !== false || files[`src/pages/${page}`].includes('scripted.js'),
      );
      for (const page of compared) expect(built[page], `${name}: ${page}`).toEqual(inDev[page]);
      expect(compared.length).toBeGreaterThan(4);
    }
  },
);

const unhashed = (html) => html.replace(/-[\w-]{8}(?=\.(?:css|js))/g, '');
const tagsOf = (html) => unhashed(html).match(/<(?:link|script|style)[^>]*>/g);
const sheetsOf = (output, page) =>
  Array.from(output[page].matchAll(/href="\/([^"]+\.css)"/g), ([, file]) => output[file]);
const classesOf = (output, page) =>
  sheetsOf(output, page).map((css) => css.match(/(?<=\.)[a-z](?=\{)/g)?.join(''));

describe.each(['auto', false])('with shareBuilds: %s', (shareBuilds) => {
  const build = (files, config) =>
    createProject(files).build({
      ...config,
      plugins: [plainPages({ capo: false, virtualHtml: { shareBuilds } }), config?.plugins],
    });

  test('a built tag keeps its attributes, and no other plugin sees a mark', async () => {
    const seen = [];
    const spy = (order) => ({
      name: 'spy',
      enforce: 'post',
      transformIndexHtml: {
        order,
        handler(html) {
          seen.push(html);
          const attrs = { rel: 'stylesheet', href: '/src/b.css' };
          return order ? [{ tag: 'link', attrs, injectTo: 'body' }] : [];
        },
      },
    });
    const kept = ' id="m" blocking="render" fetchpriority="high" data-a="1 &amp; 2"';
    const output = await build(
      {
        'src/pages/index.html': document(
          `<link rel="preload" as="style" href="/src/a.css">
          ${link('/src/a.css', ' title="A" integrity="sha256-x" blocking="render"')}<style>p{top:0}</style>
          ${script('/src/a.js', ' data-first')}${script('/src/b.js', kept)}<script defer src="/c.js"></script>`,
        ),
        'src/pages/one.html': document('', script('/src/b.js', kept)),
        'src/a.css': '.a { top: 0 }',
        'src/b.css': '.b { top: 0 }',
        'src/a.js': 'console.log("a")',
        'src/b.js': 'console.log("b")',
        'public/c.js': '',
      },
      { plugins: [spy('pre'), spy()], build: { modulePreload: false } },
    );
    const last = expect.stringMatching(`^<script type="module" crossorigin src="\\S+"${kept}>`);
    const added = '<link rel="stylesheet" crossorigin href="/assets/b.css">';
    expect(tagsOf(output['index.html'])).toEqual([
      '<link rel="preload" as="style" crossorigin href="/assets/a.css">',
      '<link rel="stylesheet" crossorigin href="/assets/a.css" title="A" blocking="render">',
      '<style>',
      '<script type="module" crossorigin src="/assets/a.js" data-first>',
      last,
      '<script defer src="/c.js">',
      added,
    ]);
    expect(tagsOf(output['one.html'])).toEqual([last, added]);
    expect(seen).toHaveLength(4);
    expect([...seen, ...Object.values(output)].join()).not.toMatch(/plainpages|vite-ignore/);
  });

  test('a module in a template stays there, with its CSS', async () => {
    const output = await build({
      'src/pages/index.html': document(
        '',
        `<template>${script('/src/a.js', ' id="a"')}</template>`,
      ),
      'src/a.js': `import './a.css'; ${logs('a')}`,
      'src/a.css': '.a{top:0}',
    });
    expect(unhashed(output['index.html'])).toContain(
      '<template><link rel="stylesheet" crossorigin href="/assets/a.css"><script type="module" crossorigin src="/assets/a.js" id="a"></script></template>',
    );
    expect(classesOf(output, 'index.html')).toEqual(['a']);
  });

  test('a sheet that Vite could copy is copied if it cannot be built', async () => {
    const unclosed = 'p { background: url(data:,) ';
    const transform = (css, id) => (id.endsWith('b.css') ? css.replace('{{zero}}', '0 }') : null);
    const mends = { name: 'mends', enforce: 'pre', transform };
    const project = createProject({
      'src/pages/index.html': document(
        `<noscript>${link('/src/a.css')}${link('/src/b.css')}</noscript>${link('/src/c.css', ' media="print"')}`,
      ),
      'src/a.css': '@import "./missing.css";',
      'src/b.css': '.b { top: {{zero}} ',
      'src/c.css': `@import "./a.css"; ${unclosed}`,
    });
    const output = await project.build({
      build: { assetsInlineLimit: 0 },
      plugins: [plainPages({ capo: false, virtualHtml: { shareBuilds } }), mends],
    });
    expect(sheetsOf(output, 'index.html')).toEqual([
      '@import "./missing.css";',
      '.b{top:0}\n',
      `@import "./a.css"; ${unclosed}`,
    ]);
    expect(project.warnings).toEqual([
      expect.stringMatching(/src\/a\.css is copied as it is.*missing\.css/),
      expect.stringMatching(/src\/c\.css is copied as it is.*Unclosed block/),
    ]);
  });

  test('neighbouring links become one file, unless something stands between or a page differs', async () => {
    const links = (names) => [...names].map((name) => link(`/src/${name}.css`)).join('\n  ');
    const output = await build({
      'src/pages/one.html': document(`${links('ab')}<style>p{top:0}</style>${links('cde')}`),
      'src/pages/two.html': document(`${links('ab')}<style>p{top:1px}</style>${links('ced')}`),
      ...Object.fromEntries([...'abcde'].map((name) => [`src/${name}.css`, `.${name}{top:0}`])),
    });
    expect(classesOf(output, 'one.html')).toEqual(['ab', 'c', 'd', 'e']);
    expect(classesOf(output, 'two.html')).toEqual(['ab', 'c', 'e', 'd']);
  });
});

test.each([
  [{}, 'ab,c,b,a,v,s'],
  [{ cssCodeSplit: false }, expect.stringMatching(/^ab,c,b,a,(?:vs|sv)$/)],
])(
  'a link may name an empty, a virtual or a repeated sheet, with %o',
  async (settings, expected) => {
    const virtual = {
      name: 'virtual',
      resolveId: (id) => (id === 'virtual:v.css' ? '/__v.css' : undefined),
      load: (id) => (id === '/__v.css' ? '.v{top:0}' : undefined),
    };
    const links = [
      '/src/ab.css',
      '/src/empty.css',
      '/src/%VITE_C%.css',
      '/src/b.css',
      '/src/a.css',
    ];
    const project = createProject({
      'index.html': document(
        [...links, 'virtual:v.css'].map((href) => link(href)).join('<!-- -->') +
          script('/src/s.js', ' id="s"') +
          script('/src/main.js'),
      ),
      '.env': 'VITE_C=c',
      'src/ab.css': '@import "./a.css"; @import "./b.css";',
      'src/empty.css': '',
      'src/s.js': 'import "./s.css"',
      'src/main.js': 'console.log(1)',
      ...Object.fromEntries(
        [...'abcs'].map((name) => [`src/${name}.css`, `.${name}{--${name}:0}`]),
      ),
    });
    const output = await project.build({
      plugins: [plainPages({ capo: false }), virtual],
      build: { ...settings, manifest: true },
    });
    expect(output['.vite/manifest.json']).not.toContain(project.root);
    expect(classesOf(output, 'index.html').filter(Boolean).join()).toEqual(expected);
    expect(project.warnings).toEqual([]);
  },
);

describe("components' sheets", () => {
  const uses = (names) => document('', [...names].map((name) => `<x-${name} />`).join(''));
  const site = (styles = {}) => ({
    'src/pages/all.html': uses('abcde'),
    'src/pages/some.html': uses('abde'),
    'src/pages/none.html': uses(''),
    ...Object.fromEntries(
      [...'abcde'].map((name) => [
        `src/components/x-${name}.html`,
        `<hr><style global>${styles[name] ?? ''} .${name} { top: 0 }</style>`,
      ]),
    ),
  });
  const build = (files, settings) =>
    createProject(files).build({ plugins: [plainPages()], build: settings });
  const cssFiles = (output) => Object.keys(output).filter((file) => file.endsWith('.css'));

  test.each([{}, { cssCodeSplit: false }])(
    'become one file where the same pages have them in a row, with %o',
    async (settings) => {
      const output = await build(site(), { ...settings, manifest: true });
      expect(classesOf(output, 'all.html')).toEqual(['ab', 'c', 'de']);
      expect(classesOf(output, 'some.html')).toEqual(['ab', 'de']);
      expect(classesOf(output, 'none.html')).toEqual([]);
      expect(cssFiles(output)).toHaveLength(3);
      expect(Object.values(output).join()).not.toMatch(/\$vite\$|<style/);

      const listed = Object.values(JSON.parse(output['.vite/manifest.json'])).flatMap(
        ({ file, css = [], assets = [] }) => [file, ...css, ...assets],
      );
      expect(listed.filter((file) => !(file in output))).toEqual([]);
      expect(listed).toEqual(expect.arrayContaining(cssFiles(output)));

      const changed = await build(site({ b: 'b { left: 0 }' }), settings);
      expect(cssFiles(changed).filter((file) => !(file in output))).toHaveLength(1);
    },
  );

  test('stay apart for an @import, and under names that have no hash', async () => {
    const imports = await build(site({ b: '@import "https://fonts.example/f";' }));
    expect(classesOf(imports, 'some.html')).toEqual(['a', 'b', 'de']);
    const named = await build(site(), {
      rollupOptions: { output: { assetFileNames: '[name][extname]' } },
    });
    expect(cssFiles(named).toSorted()).toEqual([...'abcde'].map((name) => `x-${name}.css`));
  });
});
