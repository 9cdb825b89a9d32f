import { describe, expect, test } from 'vitest';
import defaultExport, { preloadAssets } from '@plainpages/vite-plugin-preload-assets';
import { build, fonts, hintedFiles, hintsIn, images, page, withoutHashes } from './helpers.ts';

const GOOGLE_CSS = 'https://fonts.googleapis.com/css2?family=Dosis:wght@200..800&display=swap';
const ESCAPED_CSS = GOOGLE_CSS.replace('&', '&amp;');

test('with no options a page is as Vite built it', async () => {
  expect(defaultExport).toBe(preloadAssets);
  expect((await build({ 'index.html': page() })).html).toBe(page());
});

test.each([
  [{ criticalJS: [] }, /"criticalJS" is unknown.\nDid you mean "criticalJs"/],
  [{ criticalCss: 'main' }, /"criticalCss" must be a list, a function or an object/],
  [{ fontsToPreload: [{ type: 'font/woff2' }] }, /"fontsToPreload\[0\].href" must be a string/],
  [{ preconnect: ['cdn.example'] }, /"preconnect\[0\]" must be an absolute URL/],
  [{ autoFonts: -1 }, /"autoFonts" must be true or false or a whole number/],
])('%j is refused by name', (options, message) => {
  expect(() => preloadAssets(options)).toThrow(message);
});

test("a function's bad result is refused with the page's path", async () => {
  await expect(build({ 'index.html': page() }, { criticalJs: () => 'main' })).rejects.toThrow(
    `"criticalJs('/index.html')" must be a list`,
  );
});

test('a list may be a function of the path from the root, or an object by path', async () => {
  const { output } = await build(
    { 'index.html': page(), 'blog/index.html': page() },
    {
      imagesToPreload: (path) => [`https://a.example${path}.png`],
      preconnect: (path) => (path === '/index.html' ? ['https://b.example'] : undefined),
      fontsToPreload: { '/blog/index.html': ['https://a.example/f.woff'] },
    },
  );
  expect(hintedFiles(output['index.html'])).toEqual(['b.example', 'index.html.png']);
  expect(hintedFiles(output['blog/index.html'])).toEqual(['index.html.png', 'f.woff']);
  expect(output['blog/index.html']).toContain('https://a.example/blog/index.html.png');
});

test('each origin is preconnected once for each kind of connection', async () => {
  const own = '<link rel="preconnect" href="https://own.example/">';
  const preconnect = [
    'https://own.example',
    'https://fonts.googleapis.com/',
    { href: 'https://own.example', crossorigin: true },
  ];
  expect(
    (await build({ 'index.html': page(own) }, { preloadGoogleFonts: true, preconnect })).hints,
  ).toEqual([
    '<link rel="preconnect" href="https://fonts.googleapis.com">',
    '<link rel="preconnect" href="https://fonts.gstatic.com" crossorigin>',
    '<link rel="preconnect" href="https://own.example" crossorigin>',
    own,
  ]);
});

describe('fontsToPreload', () => {
  test('infers the type, and always sets crossorigin on a font', async () => {
    const fontsToPreload = [
      { href: '/fonts/Inter.woff2', type: 'font/woff2', crossorigin: true },
      { href: '/g.ttf', crossorigin: false },
      'src/own.woff',
      '@fontsource/lora/files/lora-latin-700-italic.woff2',
      { href: GOOGLE_CSS, as: 'style', type: 'font/woff2', crossorigin: true },
    ];
    const css = '<style>@font-face { font-family: A; src: url(/src/own.woff?v=1) }</style>';
    const { hints, warnings } = await build(
      {
        'index.html': page(css),
        ...fonts('public/fonts/Inter.woff2', 'public/g.ttf', 'src/own.woff'),
      },
      { fontsToPreload },
    );
    const font = (href, type) =>
      `<link rel="preload" href="${href}" as="font" type="font/${type}" crossorigin>`;
    expect(hints).toEqual([
      font('/fonts/Inter.woff2', 'woff2'),
      font('/g.ttf', 'ttf'),
      font('/assets/own.woff?v=1', 'woff'),
      font('/assets/lora-latin-700-italic.woff2', 'woff2'),
      `<link rel="preload" href="${ESCAPED_CSS}" as="style" crossorigin>`,
    ]);
    expect(warnings).toEqual([]);
  });

  test.each([
    [`<link rel="stylesheet" href="${ESCAPED_CSS}">`, ' fetchpriority="high"'],
    [`<style>@import url("${GOOGLE_CSS}");</style>`, ''],
  ])('a stylesheet is hinted as %s asks for it', async (head, priority) => {
    const fontsToPreload = [{ href: GOOGLE_CSS, as: 'style', crossorigin: true }];
    expect((await build({ 'index.html': page(head) }, { fontsToPreload })).hints).toEqual([
      `<link rel="preload" href="${ESCAPED_CSS}" as="style"${priority}>`,
    ]);
  });
});

describe('placement', () => {
  const options = { preconnect: ['https://a.example'] };
  const HINT = '<link rel="preconnect" href="https://a.example">';

  test.each([
    '<meta name="viewport" content="width=device-width">',
    '<base href="/">',
    '<meta http-equiv="Content-Security-Policy" content="img-src *">',
  ])('hints follow %s, on lines of their own', async (tag) => {
    const head = (hint) => `<title>A</title>\n  ${tag}${hint}\n  <meta name="author">`;
    expect((await build({ 'index.html': page(head('')) }, options)).html).toBe(
      page(head(`\n  ${HINT}`)),
    );
  });

  test.each([
    '<!doctype html>|<h1>A</h1><meta charset="utf-8">',
    '<html><head>|</head>',
    '<!doctype html><meta charset=utf-8>|<p>',
  ])('hints go at the bar in %s', async (html) => {
    expect((await build({ 'index.html': html.replace('|', '') }, options)).html).toBe(
      html.replace('|', HINT),
    );
  });

  test('a modulepreload follows the import map, and has the nonce', async () => {
    const { html } = await build(
      {
        'index.html': page(
          '<script type="importmap">{}</script><script type="module" src="/main.js"></script>',
        ),
        'main.js': 'import("./lazy.js")',
        'lazy.js': 'console.log(1)',
      },
      { criticalJs: ['lazy'] },
      { html: { cspNonce: 'N' } },
    );
    expect(withoutHashes(html)).toMatch(
      /\{\}<\/script>\s*<link rel="modulepreload" href="\/assets\/lazy.js" crossorigin nonce="N">/,
    );
  });
});

describe.each([
  ['a full base', { base: 'https://cdn.example/v1/' }],
  ['a relative base', { base: './' }],
  [
    'renderBuiltUrl by type',
    { experimental: { renderBuiltUrl: (name, { type }) => `https://${type}.example/${name}?v=1` } },
  ],
  [
    'renderBuiltUrl with a query',
    { experimental: { renderBuiltUrl: (name) => `https://cdn.example/get?file=${name}` } },
  ],
  [
    'a relative renderBuiltUrl',
    { base: '/sub/', experimental: { renderBuiltUrl: () => ({ relative: true }) } },
  ],
])('under %s', (_, config) => {
  test('hints have the URLs that the page uses', async () => {
    const { output, warnings } = await build(
      {
        'a/b/c.html': page(
          '<script type="module" src="/main.js"></script>',
          '<img src="/logo.svg" class="has-dark" data-preload><img src="/logo-dark.svg"><img src="/p.svg"><img src="/s.svg">Text',
        ),
        'main.js': 'import "./style.css"; console.log(1)',
        'style.css':
          '@font-face { font-family: A; src: url(./a.woff2) format("woff2") } body { font-family: A }',
        ...fonts('a.woff2'),
        ...images('logo.svg', 'logo-dark.svg', 'public/p.svg', 's.svg'),
      },
      {
        criticalJs: ['main'],
        criticalCss: ['style'],
        autoFonts: true,
        imagesToPreload: ['/p.svg', 's.svg'],
      },
      config,
    );
    const html = withoutHashes(output['a/b/c.html']);
    const urlsIn = (tags) => tags.map((tag) => /\s(?:href|src)="([^"]+)"/.exec(tag)[1]);
    const used = urlsIn(html.match(/<(?:img|script|link rel="stylesheet")[^>]+>/g));
    const font = used.find((url) => url.includes('.css')).replace('c.css', 'a.woff2');
    expect(urlsIn(hintsIn(html)).toSorted()).toEqual([...used, font].toSorted());
    expect(warnings).toEqual([]);
  });
});
