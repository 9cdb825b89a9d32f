import tailwind from '@tailwindcss/vite';
import { expect, test } from 'vitest';
import { createProject, serveUncached, useBrowser } from '@plainpages/shared/testing';
import { preloadAssets } from '@plainpages/vite-plugin-preload-assets';
import { build, fonts, hintedFiles, page } from './helpers.ts';

const { browserTest, open } = useBrowser();
const LINK = '<link rel="stylesheet" href="/style.css">';
const FONTSOURCE = `${['400', '700', '400-italic'].map((name) => `@import "@fontsource/lora/${name}.css";`).join('')} body { font-family: Lora, serif }`;

test('each page gets only the subsets and faces that its text needs, as woff2', async () => {
  const { output } = await build(
    {
      'index.html': page(`<title>Привет</title>${LINK}`, '<p>Hello, café<script>"Привет"</script>'),
      'ru.html': page(LINK, '<h1>&#1055;ривет</h1>'),
      'pl.html': page(LINK, '<p><em>Zażółć it</em>'),
      'style.css': FONTSOURCE,
    },
    { autoFonts: true },
  );
  expect(hintedFiles(output['index.html'])).toEqual(['lora-latin-400-normal.woff2']);
  expect(hintedFiles(output['ru.html'])).toContain('lora-cyrillic-700-normal.woff2');
  expect(hintedFiles(output['pl.html'])).toEqual([
    'lora-latin-400-italic.woff2',
    'lora-latin-ext-400-italic.woff2',
  ]);
});

const NAMES = ['a', 'a-bold', 'a-light', 'a-italic', 'b', 'c', 'd'];
const face = (family, file, more = '') =>
  `@font-face { font-family: "${family}"; src: url(/${file}.woff2) format("woff2"); ${more} }`;
const FACES = [
  face('A', 'a'),
  face('A', 'a-bold', 'font-weight: 600 900'),
  face('A', 'a-light', 'font-weight: 200'),
  face('A', 'a-italic', 'font-style: italic'),
  face('B b', 'b'),
  face('C', 'c', 'unicode-range: U+4?, U+20'),
  face('D', 'd'),
].join('\n');
const FILES = fonts(...NAMES.map((name) => `public/${name}.woff2`));

/** CSS, a body, the files to hint, and any that Chromium loads although no text is drawn in them. */
const CASES = {
  'a face that nothing uses': ['.none { font-family: A }', '<p>x', []],
  'a family that another rule overrides': [
    'body { font-family: A } #x { font-family: D } p.y { font-family: "b B" }',
    '<p id=x class=y>x',
    ['d'],
  ],
  'the weights that browsers default to': [
    'body { font-family: A }',
    '<h1>xx</h1><i>x</i>',
    ['a-bold', 'a-italic'],
    ['a'],
  ],
  'the nearest weight': [
    'p { font: 300 1rem/1.5 A, serif } b { font-weight: 500 }',
    '<p>xx<b>x</b>',
    ['a-light', 'a'],
  ],
  'variables and fallbacks': [
    ':root { --x: var(--y); --y: "B b" } p { font-family: var(--x) } a { font: var(--no, italic 1em A) }',
    '<p>xx</p><a>x</a>',
    ['b', 'a-italic'],
  ],
  layers: [
    '@layer low, high; @layer high { p { font-family: A } } @layer low { #x { font-family: D } }',
    '<p id=x>x',
    ['a'],
  ],
  'important and inline styles': [
    'p { font-family: A !important }',
    '<p style="font-family: D">xx</p><a style="font-family: \'B b\'">x</a>',
    ['a', 'b'],
  ],
  'nested rules and :where': [
    'main { & > p { font-family: A } } :where(#x) { font-family: D }',
    '<main><p id=x>x</main>',
    ['a'],
  ],
  'hidden text': [
    'body { font-family: A } .h { display: none }',
    '<p class=h>x<p hidden>x</p><template>x</template><dialog>x</dialog><code>x</code><button>x</button>',
    [],
    ['a'],
  ],
  'print and hover rules': [
    '@media print { p { font-family: A } } p:hover, p:focus { font-family: D }',
    '<br><br><p>x',
    [],
  ],
  'a second family for what the first lacks': [
    'p { font-family: C, D, A }',
    '<p>AB x',
    ['c', 'd'],
    ['a'],
  ],
  'a font behind an installed one': ['p { font-family: serif, A }', '<p>x', []],
  'generated content': [
    'a::before { content: "\\41"; font-family: C } b::after { font-family: D }',
    '<a></a><b></b>',
    ['c'],
  ],
  'text-transform': ['p { font-family: C, serif; text-transform: uppercase }', '<p>a', ['c']],
};

browserTest('the hinted fonts are those that Chromium draws text in', async () => {
  const cases = Object.entries(CASES);
  const pages = Object.fromEntries(
    cases.map(([, [css, body]], n) => [`${n}.html`, page(`<style>${FACES}${css}</style>`, body)]),
  );
  const { output } = await build({ ...pages, ...FILES }, { autoFonts: true });
  const { origin, requests } = await serveUncached(
    `${(await build({ ...pages, ...FILES })).root}/dist`,
  );
  const tab = await open();
  for (const [n, [name, [, , expected, unneeded = []]]] of cases.entries()) {
    const files = expected.map((file) => `${file}.woff2`);
    expect.soft(hintedFiles(output[`${n}.html`]), name).toEqual(files);
    requests.length = 0;
    await tab.goto(`${origin}/${n}.html`);
    await tab.evaluate('document.body.offsetHeight, document.fonts.ready.then(() => {})');
    expect
      .soft(
        requests
          .slice(1)
          .map((url) => url.slice(1))
          .toSorted(),
        name,
      )
      .toEqual([...files, ...unneeded.map((file) => `${file}.woff2`)].toSorted());
  }
});

const hinted = async (css, body, autoFonts = true) =>
  hintedFiles(
    (
      await build(
        { 'index.html': page(`<style>${FACES}${css}</style>`, body), ...FILES },
        { autoFonts },
      )
    ).html,
  );

test("Tailwind's theme, reset and utilities are followed", async () => {
  const project = createProject({
    'index.html': page(
      LINK,
      '<h1>Not bold</h1><p class="italic">x</p><p class="hidden font-bold">x</p>',
    ),
    'style.css': `@import "tailwindcss"; @theme { --font-sans: A, serif } ${FACES}`,
    ...FILES,
  });
  project.install('tailwindcss');
  const output = await project.build({ plugins: [tailwind(), preloadAssets({ autoFonts: true })] });
  expect(hintedFiles(output['index.html'])).toEqual(['a.woff2', 'a-italic.woff2']);
});

test('a font that only some screens use is not hinted', async () => {
  const css =
    'p { font-family: A } a { font-family: "B b" } @media (min-width: 900px) { p { font-family: D } }';
  expect(await hinted(css, '<p>x</p><a>x</a>')).toEqual(['b.woff2']);
});

test('the files that draw most text are picked: four, or the number given', async () => {
  const css = 'body { font-family: A } .b { font-family: "B b" } .d { font-family: D }';
  const body = '<p>x</p><b>xx</b><i>xxx</i><p class=b>xxxx<p class=d>xxxxx';
  expect(await hinted(css, body)).toEqual(['d.woff2', 'b.woff2', 'a-italic.woff2', 'a-bold.woff2']);
  expect(await hinted(css, body, 1)).toEqual(['d.woff2']);
});

test('an app that renders into an empty element gets its Latin font', async () => {
  const html = page(LINK, '<div id="app"></div><script type="module">app.append("Hi")</script>');
  const built = await build({ 'index.html': html, 'style.css': FONTSOURCE }, { autoFonts: true });
  expect(hintedFiles(built.html)).toEqual(['lora-latin-400-normal.woff2']);
});

test.each([
  [
    'url(a.eot?#iefix) format("embedded-opentype"), url(a.woff) format("woff"), url(a.woff2)',
    ['../css/a.woff'],
  ],
  ['url("../f/a.woff2?v=2")format("woff2"),url(a.ttf)', ['../f/a.woff2?v=2']],
  ['local(Arial), url(a.woff2)', []],
  ['url(data:font/woff2;base64,AAAA)', []],
])('in an imported public sheet, src: %s gives %j', async (src, urls) => {
  const { output } = await build(
    {
      'blog/index.html': page('<link rel="stylesheet" href="/css/main.css">', 'x'),
      'public/css/main.css': '@import "faces.css"; body { font-family: E }',
      'public/css/faces.css': `@import "main.css"; @font-face { font-family: E; src: ${src} }`,
    },
    { autoFonts: true },
    { base: './' },
  );
  expect(
    [...output['blog/index.html'].matchAll(/href="([^"]+)" as="font"/g)].map((match) => match[1]),
  ).toEqual(urls);
});

test('a sheet that cannot be parsed causes a warning with its line', async () => {
  const { warnings } = await build(
    { 'index.html': page(LINK, 'x'), 'public/style.css': '\na {' },
    { autoFonts: true },
  );
  expect(warnings).toEqual([
    expect.stringMatching(/cannot read \/style.css, line 2:1: Unclosed block/),
  ]);
});
