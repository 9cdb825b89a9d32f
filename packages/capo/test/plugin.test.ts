import { describe, expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import defaultExport, { capo, sortHead } from '@plainpages/vite-plugin-capo';
import { CHARSET, GOOD, headLines, page, TITLE, VIEWPORT } from './helpers.ts';

const ICON = '<link rel="icon" href="https://cdn.example/i.svg">';
const UNSORTED = page([ICON, ...GOOD]);

async function build(files, options?, plugins = []) {
  const project = createProject(files);
  const input = Object.keys(files)
    .filter((name) => name.endsWith('.html'))
    .map((name) => `${project.root}/${name}`);
  const output = await project.build({
    plugins: [capo(options), ...plugins],
    build: { rollupOptions: { input } },
  });
  return { output, ...project };
}
const warningsFor = async (head, options?) =>
  (await build({ 'index.html': page(head) }, options)).warnings.filter((text) =>
    text.startsWith('[plainpages]'),
  );

/** Runs pages through the hook as a shared build does, with no Vite entry for each. */
async function runPages(options, pages) {
  const logs = [];
  const config = { logger: { info: (text) => logs.push(text) } };
  const pass = await capo(options).api.plainpages.after.build({ bundle: {}, config });
  const results = pages.map((html, n) =>
    pass.page(html, { path: `/${n}.html`, warn: (text) => logs.push(text) }),
  );
  pass.end();
  return { results, logs };
}

test('the factory is the default export too, and names a bad option', () => {
  expect(defaultExport).toBe(capo);
  expect(() => capo({ reprot: true })).toThrow(/"reprot" is unknown.\nDid you mean "report"/);
});

test.each(['safe', 'strict'])(
  '%s sorts what Vite and later plugins inject, with no warning',
  async (mode) => {
    const preconnect = '<link rel="preconnect" href="https://cdn.example">';
    const injects = {
      name: 'injects',
      enforce: 'post',
      transformIndexHtml: {
        order: 'post',
        handler: (html) => html.replace('\n</head>', `\n${preconnect}$&`),
      },
    };
    const files = {
      'index.html': page(
        [CHARSET, ICON, VIEWPORT, TITLE],
        '<script type="module" src="/main.js"></script>',
      ),
      'main.js': 'import "./a.css"; console.log(1)',
      'a.css': 'a { color: red }',
    };
    const { output, warnings } = await build(files, { mode }, [injects]);
    expect(headLines(output['index.html'])).toEqual([
      ...GOOD,
      preconnect,
      expect.stringMatching(/^<link rel="stylesheet" crossorigin href/),
      expect.stringMatching(/^<script type="module" crossorigin src/),
      ICON,
    ]);
    expect(warnings).toEqual([]);
  },
);

test('an entry that is a fragment is untouched and gives no warning', async () => {
  const { output, warnings } = await build({ 'row.html': '<tr><td>x</td></tr>' });
  expect([output['row.html'], warnings]).toEqual(['<tr><td>x</td></tr>', []]);
});

test('the plugin strips data-capo, also where nothing moves, and sortHead keeps it', async () => {
  const html = page([
    CHARSET,
    VIEWPORT,
    '<title DATA-CAPO=fixed>A</title>',
    '<meta data-capo="free" name="a">',
  ]);
  const { output } = await build({ 'index.html': html });
  expect(output['index.html']).toBe(
    page([CHARSET, VIEWPORT, '<title>A</title>', '<meta name="a">']),
  );
  expect(sortHead(html)).toBe(html);
});

test('include and exclude choose pages by their path', async () => {
  const names = ['index.html', 'blog/a.html', 'blog/draft.html'];
  const files = Object.fromEntries(names.map((name) => [name, UNSORTED]));
  const { output } = await build(files, { include: '/blog/**', exclude: ['**/draft.html'] });
  expect(names.filter((name) => output[name] !== UNSORTED)).toEqual(['blog/a.html']);
});

test('dev sorts only when asked to', async () => {
  const project = createProject({ 'index.html': UNSORTED });
  const lastLine = async (options) =>
    headLines((await (await project.dev({ plugins: [capo(options)] })).get('/')).text).at(-1);
  expect(await lastLine({})).toBe(TITLE);
  expect(await lastLine({ dev: true })).toBe(ICON);
});

test('pages that differ only a little each get their own order', async () => {
  const social = '<meta property="og:title" content="A">';
  const pages = [
    [social, '<style>a{}</style>', '<script src="a.js"></script>'],
    [social, '<style>a{}</style>'],
    [social, `<style>${' '.repeat(5000)}</style>`],
    ['<script data-capo="free"></script>', '<style>a{}</style>'],
    ['<script data-capo="free"></script>', '<style>@import "a";</style>'],
    ['<noscript><link rel="icon" href="a"></noscript>', '<style></style>'],
    ['<noscript><link rel="stylesheet" href="a"></noscript>', '<style></style>'],
    [VIEWPORT, '<meta http-equiv="content-type" content="text/html">'],
    [VIEWPORT, '<meta http-equiv="content-type" content="text/html; charset=utf-8">'],
  ].map((head) => page(head));
  const { results } = await runPages({}, pages);
  expect(results).toEqual(pages.map((html) => sortHead(html).replace(' data-capo="free"', '')));
});

describe('validate', () => {
  test('prints a finding once, with its count and what to do', async () => {
    const html = (title) => page([CHARSET, `<title>${title}</title>`]);
    const { warnings } = await build({
      'a.html': html('A'),
      'b.html': html('B'),
      'c.html': UNSORTED,
    });
    expect(warnings).toEqual([
      expect.stringMatching(
        /capo: .*viewport.*found 0\. Add <meta name="viewport".*\(on 2 pages, such as/,
      ),
    ]);
  });

  test.each([
    [
      '<meta http-equiv="X-UA-Compatible" content="IE=edge">',
      /X-UA-Compatible.*: This doesn't do anything/,
    ],
    [
      '<link rel="preload" as="font" href="https://a.example/f.woff2">',
      /f\.woff2">: Font preloads must have/,
    ],
    [
      '<link rel="preload" as="script" href="//a.example/a.js"><script src="//a.example/a.js"></script>',
      /little to no effect/,
    ],
    ['<noscript><img src="//a.example/p.gif"></noscript>', /IMG .* Move that <noscript>/],
    [TITLE, /found 2\. Browsers use the first/],
    [VIEWPORT, /found 2\. Keep one/],
    ['<meta name="a" data-capo="fre">', /data-capo="fre" means nothing. Did you mean "free"/],
  ])('reports %s', async (element, message) => {
    expect(await warningsFor([...GOOD, element])).toEqual([expect.stringMatching(message)]);
  });

  test('reports a charset that is still too late after sorting, and only that', async () => {
    const long = `<meta name="description" content="${'é'.repeat(600)}">`;
    expect(await warningsFor([long, ...GOOD])).toEqual([]);
    expect(await warningsFor([long, '<!--[if IE]><![endif]-->', ...GOOD])).toEqual([
      expect.stringContaining('1,024 bytes'),
    ]);
  });

  test('does not advise headers, which a static host may not allow', async () => {
    expect(
      await warningsFor([
        ...GOOD,
        '<meta http-equiv="Content-Security-Policy" content="img-src *">',
      ]),
    ).toEqual([]);
    expect(await warningsFor(['<meta http-equiv="refresh" content="0; url=/new/">'])).toEqual([]);
  });

  test('can be turned off, but an early end of the head is still reported', async () => {
    expect(await warningsFor([CHARSET], { validate: false })).toEqual([]);
    for (const validate of [true, false]) {
      expect(await warningsFor([CHARSET, '<div></div>', TITLE], { validate })).toEqual([
        expect.stringMatching(/<div> ends the <head> early.*Move it to the <body>/),
      ]);
    }
  });

  test('content that ends a head with no end tag is no mistake', async () => {
    const { warnings } = await build({
      'index.html': `<!doctype html><head>${GOOD.join('')}<h1>A</h1>`,
    });
    expect(warnings).toEqual([]);
  });
});

describe('report', () => {
  test('shows the head before and after, and why a move was declined', async () => {
    const { logs } = await build(
      { 'index.html': page([ICON, '<script>a</script>', CHARSET]) },
      { report: true },
    );
    expect(logs.find((text) => text.includes('the head of'))).toBe(
      [
        '[plainpages] capo: the head of /index.html',
        '  Before',
        `    █            1 ${ICON}`,
        '    ██████       6 <script>',
        `    ███████████ 11 ${CHARSET}`,
        '  After',
        `    ███████████ 11 ${CHARSET}`,
        `    █            1 ${ICON}`,
        '    ██████       6 <script>',
        '  Declined (data-capo="free" allows a move)',
        '    <script>',
        `      stays below ${ICON}: the script may read what is above it`,
      ].join('\n'),
    );
  });

  test('counts 10,000 pages of one layout as one head', async () => {
    const pages = Array.from({ length: 10_000 }, (_, n) =>
      page([
        CHARSET,
        VIEWPORT,
        `<title>${n}</title>`,
        `<meta name="description" content="${n}">`,
        `<link rel="canonical" href="/${n}/">`,
        `<script type="application/ld+json">${n}</script>`,
        `<link rel="preload" as="image" href="/${n}.png">`,
        `<script>track(${n})</script>`,
      ]),
    );
    const { logs } = await runPages({ report: true }, pages);
    expect(logs.join().match(/the head of .*/g)).toEqual([
      'the head of 10000 pages, such as /0.html',
    ]);
  });

  test('stays short when every head differs', async () => {
    const pages = Array.from({ length: 500 }, (_, n) =>
      page([...GOOD, `<script src="/${n}.js"></script>`]),
    );
    const [text] = (await runPages({ report: true }, pages)).logs;
    expect(text.split('\n').length).toBeLessThan(100);
    expect(text).toContain('and 490 more heads, on 490 pages');
  });
});
