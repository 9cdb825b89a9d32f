import { expect, test } from 'vitest';
import { createProject, document } from '@plainpages/shared/testing';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import { componentFiles, inputsOf, sheetsOf, withoutScopes } from './helpers.ts';

const PAGES = ['index.html', 'docs/deep/about.html', 'plain.html', 'part.html'];
const SITE = {
  'index.html': '<layout name="base" title="Home" /><site-card title="A">Body</site-card>',
  'docs/deep/about.html': '---\nlayout: base\ntitle: About\n---\n<site-button />',
  'plain.html': document('<p>plain</p>'),
  'part.html': '<site-note />',
  'src/layouts/base.html': document(
    '<slot></slot>',
    '<title>{{ title }}</title><link rel="stylesheet" href="../site.css">',
  ),
  'src/site.css': 'body { margin: 0 }',
  ...componentFiles({
    'site-card': `<article><h2>{{ title }}</h2><slot></slot><site-button /><img src="./dot.png"></article>
      <style lang="scss">$pad: 3px; article { padding: $pad; background: url(./dot.png) }</style>
      <script lang="ts">const word: string = 'card script'; console.log(word);</script>`,
    'site/button/index.html': '<button>Go</button><style>button { color: red }</style>',
    'site/button/index.css': '.unscoped { top: 0 }',
    'site/button/index.ts': "console.log('button script' as string);",
    'site-note': '<aside>Note</aside><style>aside { background: url(./dot.png) }</style>',
    'dot.png': 'dot',
  }),
};

async function build(config = {}, options = {}) {
  const project = createProject(SITE);
  const output = await project.build({
    plugins: [htmlComponents(options)],
    ...config,
    build: { ...inputsOf(project, ...PAGES), assetsInlineLimit: 0, ...config.build },
  });
  expect(project.warnings).toEqual([]);
  return output;
}

const unhashed = (url) => url.replace(/-[\w-]{8}(\.\w+)/, '$1');
const textOf = (output, extension) =>
  Object.entries(output).flatMap(([name, text]) => (name.endsWith(extension) ? text : []));

test('a page links its own sheets, then its components, inner before outer', async () => {
  const output = await build();
  expect(withoutScopes(output['index.html'])).toMatch(
    /<body><article><h2>A<\/h2>Body<button>Go<\/button><img src="\/assets\/dot-[\w-]+\.png"><\/article><\/body>/,
  );
  const [own, ...sheets] = sheetsOf(output['index.html']);
  expect(output[own.slice(1)]).toContain('margin:0');
  expect(sheets.map(unhashed)).toEqual(['/assets/site-button.css', '/assets/site-card.css']);
  expect(output[sheets[0].slice(1)]).toMatch(
    /^\.unscoped\{top:0\}button:where\(\[data-s-\w+\]\)\{/,
  );
  expect(output[sheets[1].slice(1)]).toMatch(/padding:3px/);
  expect(output[sheets[1].slice(1)]).toMatch(/url\(\/assets\/dot-/);
  expect(sheetsOf(output['docs/deep/about.html']).slice(1)).toEqual([sheets[0]]);
  expect(output['plain.html']).toBe(SITE['plain.html']);
});

test('scripts are bundled once, and no chunk is left of a sheet', async () => {
  const output = await build({ build: { sourcemap: true, manifest: true } });
  const scripts = textOf(output, '.js').join('\n');
  expect(scripts.match(/card script|button script/g).toSorted()).toEqual([
    'button script',
    'card script',
  ]);
  expect(Object.keys(output).filter((name) => /site-\w+-.*\.js/.test(name))).toEqual([]);
  expect(JSON.parse(output['.vite/manifest.json'])['site-card.component-sheet.js'].file).toMatch(
    /\.css$/,
  );
});

test.each([
  [{ base: '/sub/' }, '/sub/assets/site-button.css'],
  [{ base: './' }, '../../assets/site-button.css'],
  [{ base: 'https://cdn.example/x/' }, 'https://cdn.example/x/assets/site-button.css'],
  [{ experimental: { renderBuiltUrl: (file) => `/cdn/${file}` } }, '/cdn/assets/site-button.css'],
  [{ experimental: { renderBuiltUrl: () => ({ relative: true }) } }, '/assets/site-button.css'],
  [
    { base: './', experimental: { renderBuiltUrl: () => ({ relative: false }) } },
    './assets/site-button.css',
  ],
])('a sheet has the URL that Vite would give it, with %j', async (config, url) => {
  const [own, sheet] = sheetsOf((await build(config))['docs/deep/about.html']);
  expect(unhashed(sheet)).toBe(url);
  expect(sheet.replace(/[^/]+$/, '')).toBe(own.replace(/[^/]+$/, ''));
});

test('links and inline styles carry the nonce', async () => {
  const output = await build({ html: { cspNonce: 'N' } });
  expect(output['index.html']).toMatch(/site-card-[\w-]+\.css" nonce="N">/);
  expect(output['docs/deep/about.html']).toMatch(/^<!doctype[^]*About[^]*csp-nonce[^]*<\/head>/);
  expect(output['part.html']).toMatch(/^<aside.*<style nonce="N">/);
});

test('without cssCodeSplit the order holds', async () => {
  const output = await build({ build: { cssCodeSplit: false } });
  const css = sheetsOf(output['index.html']).map((url) => output[url.slice(1)]);
  expect(css.join('').match(/margin|unscoped|button:where|padding/g)).toEqual([
    'margin',
    'unscoped',
    'button:where',
    'padding',
  ]);
  expect(Object.values(output).join('\n')).not.toContain('component-sheet');
});

test.each([
  ['/', '/assets'],
  ['./', 'assets'],
])('a fragment carries its CSS inline, under base %s', async (base, folder) => {
  const output = await build({ base });
  expect(withoutScopes(output['part.html']).replace(/-[\w-]{8}\.png/, '.png')).toMatch(
    new RegExp(`^<aside>Note</aside><style>aside:where.*url\\(${folder}/dot.png\\)}</style>\\n$`),
  );
  expect(Object.keys(output).join()).not.toContain('site-note');
});

test('splitAssets: false gives the site one sheet and one script', async () => {
  const output = await build({}, { splitAssets: false });
  const [, sheet, ...more] = sheetsOf(output['docs/deep/about.html']);
  expect([unhashed(sheet), more]).toEqual(['/assets/component-styles.css', []]);
  expect(sheetsOf(output['index.html']).slice(1)).toEqual([sheet]);
  expect(output[sheet.slice(1)].match(/button:|article:|aside:/g)).toEqual([
    'button:',
    'article:',
    'aside:',
  ]);
  expect(
    textOf(output, '.js').filter((code) => /card script|button script/.test(code)),
  ).toHaveLength(1);
  expect(output['plain.html']).toBe(SITE['plain.html']);
});

test('%MODE% is replaced where an author wrote it, and never in data', async () => {
  const project = createProject({
    'index.html': document(
      '<x-a text="%MODE%" /><x-a text="{{ note }}" />{{ note }}<i title="%MODE% {{ note }}"></i>',
    ),
    ...componentFiles({ 'x-a': '<b>{{ text }}</b>' }),
  });
  const output = await project.build({
    mode: 'live',
    plugins: [htmlComponents({ data: { note: '%MODE%' } })],
  });
  expect(output['index.html']).toContain(
    '<b>live</b><b>%MODE%</b>%MODE%<i title="live %MODE%"></i>',
  );
});

test('odd file names and folders outside the root build', async () => {
  const project = createProject({
    'index.html': document('<café-menu /><ui-far />'),
    'src/my parts/Café Menu.html':
      '<p>a</p><style>p { top: 1px }</style><script>console.log("near")</script>',
    '../ui/ui-far.html':
      '<img src="./far.png"><style>img { top: 2px }</style><script>console.log("far")</script>',
    '../ui/far.png': 'far',
  });
  const config = () => ({
    plugins: [htmlComponents({ componentsDir: ['src\\my parts', '../ui'] })],
    server: { fs: { allow: ['..'] } },
  });
  const output = await project.build(config());
  const all = Object.values(output).join('\n');
  for (const part of ['top:1px', 'top:2px', 'near', '(`far`)|\\("far"\\)', 'data:image/png'])
    expect(all).toMatch(new RegExp(part));

  const { get } = await project.dev(config());
  const urls = [...(await get('/')).text.matchAll(/(?:src|href)="([^"]+(?:inline-[^"]+|png))"/g)];
  const replies = await Promise.all(
    urls.map(([, url]) => get(url, { headers: { accept: '*/*' } })),
  );
  expect(replies.map(({ text }) => /near|far(?="|$)|top: \dpx/.exec(text)?.[0])).toEqual([
    'near',
    'far',
    'top: 1px',
    'top: 2px',
    'far',
  ]);
});

test('an error fails the build with the place and the chain', async () => {
  const project = createProject({
    'index.html': document('\n<x-a />'),
    ...componentFiles({ 'x-a': '<p>\n  {{ post.title }}</p>' }),
  });
  await expect(project.build({ plugins: [htmlComponents()] })).rejects.toThrow(
    /src\/components\/x-a\.html:2:3: Cannot read[^]*used by index\.html:2/,
  );
  project.write(componentFiles({ 'x-a': '<p></p>\n<style>\np { color: red\n</style>' }));
  await expect(project.build({ plugins: [htmlComponents()] })).rejects.toThrow(
    /x-a\.html:3:1: This is not valid CSS: Unclosed block/,
  );
});

test("a component's warning is printed once for all pages", async () => {
  const project = createProject({
    'a.html': document('<x-a />'),
    'b.html': document('<x-a /><header></header>'),
    ...componentFiles({ 'x-a': '<x-b>lost</x-b>', 'x-b': '<hr>', header: '<header></header>' }),
  });
  await project.build({
    plugins: [htmlComponents()],
    build: inputsOf(project, 'a.html', 'b.html'),
  });
  expect(project.warnings).toEqual([
    expect.stringMatching(/x-a\.html:1:6: <x-b> has no <slot>[^]*on 2 pages/),
    expect.stringMatching(
      /b\.html:1:\d+: <header> is a standard element[^]*<component is="header">/,
    ),
  ]);
});

test('a watching build follows a component', async () => {
  const project = createProject(SITE);
  const { build: viteBuild } = await import('vite');
  const watcher = await viteBuild(
    project.configure({ plugins: [htmlComponents()], build: { watch: {} } }),
  );
  try {
    const built = () => Object.values(project.read('dist')).join('\n');
    await expect.poll(built).toContain('padding:3px');
    await expect
      .poll(
        () => {
          if (!built().includes('padding:9px'))
            project.write(
              componentFiles({
                'site-card': '<p>new</p><slot></slot><style>p { padding: 9px }</style>',
              }),
            );
          return built();
        },
        { interval: 500 },
      )
      .toMatch(/padding:9px[^]*>new<\/p>/);
  } finally {
    await watcher.close();
  }
});

test("an app's own components folder changes nothing", async () => {
  const project = createProject({
    'index.html': document(
      '<button></button><link><div id="app"></div><script type="module" src="/src/main.js"></script>',
    ),
    'src/main.js': "import './components/button/index.ts';",
    ...componentFiles({
      'button/index.ts': "import './index.css'; console.log('app');",
      'button/index.css': 'button { top: 0 }',
      'Card.vue': '<template>{{ broken( }}</template>',
      'link.svg': Uint8Array.of(0xff, 0),
      'Logo.svg': '<svg/>',
      'logo/index.svg': '<svg/>',
    }),
  });
  const without = await project.build();
  expect(await project.build({ plugins: [htmlComponents({ strict: true })] })).toEqual(without);
  expect(project.warnings).toEqual([]);
});

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${document('<x-a>café</x-a>')}`, 'utf16le')],
  [
    'a declared code page',
    Buffer.from(document('<x-a>café</x-a>', '<meta charset="windows-1252">'), 'latin1'),
  ],
])('an entry that is saved in %s is built', async (_, bytes) => {
  const project = createProject({
    'index.html': bytes,
    ...componentFiles({ 'x-a': '<b><slot /></b>' }),
  });
  const output = await project.build({ plugins: [htmlComponents()] });
  expect(output['index.html']).toContain('<b>café</b>');
});
