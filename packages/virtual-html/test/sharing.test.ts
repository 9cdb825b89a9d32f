import { describe, expect, test } from 'vitest';
import { document, pagesIn, site } from './support.ts';

const image = (seed) => `${seed} `.repeat(3000);
const HEAD =
  '  <link rel="stylesheet" href="/src/site.css">\n  <script type="module" src="/src/main.js"></script>\n';

const article = (name, folder) => ({
  [`src/pages/${folder}${name}.png`]: image(name),
  [`src/pages/${folder}${name}.html`]: `<!doctype html>
<html lang="${name}">
  <head>
    <title>${name} %VITE_NAME% %MODE% 5% of 100%</title>
    <link rel="canonical" href="/src/">
    <link rel="icon" href="/icon.svg">
    <link rel="stylesheet" media="print" href="/src/print.css">
    <meta property="og:image" content="./${name}.png">
    <script type="importmap">{ "imports": {} }</script>
    <script type="application/ld+json">{ "name": "${name}" }</script>
    <script>window.page = "${name} </b>"</script>
    <script src="/legacy.js"></script>
    <style>.${name} { background: url(./${name}.png) }</style>
    <noscript><link rel="stylesheet" href="/src/print.css"></noscript>
    <link rel="stylesheet" href="https://fonts.example/a.css">
${HEAD}  </head>
  <body class="${name}" style="background: url('/src/small.png')">
    <img alt="${name}" src=${name}.png srcset="./${name}.png 2x, /icon.svg 3x"><img src="/src/small.png" vite-ignore>
    <svg><use href="/src/sprite.svg#a"/><image href="./${name}.png"/><style>a { fill: red }</style></svg>
    <table><tr><td style="background: url(./${name}.png)">$& $1</td></tr></table>
    <video poster="%BASE_URL%icon.svg"><source src="/missing.mp4"></video>
    <script>import('/legacy.js')</script>
    <script type="module">console.log('inline')</script>
  </body>
</html>
`,
});

const FILES = {
  ...article('index', ''),
  ...article('one', ''),
  ...article('two', 'deep/er/'),
  ...article('three', 'deep/er/'),
  'src/pages/other.html': document(
    '<script type="module" async src="./other.js"></script>',
    '<link rel="stylesheet" href="./other.css">',
  ),
  'src/pages/other.js': 'console.log("other")',
  'src/pages/other.css': '.other { color: blue }',
  'src/pages/headless.html':
    '<!doctype html><title>A</title><script type="module" src="/src/main.js"></script><p>text',
  'src/pages/fragment.html': '<tr><td><img src="./one.png"></td></tr>',
  'src/site.css': '.site { color: red }',
  'src/print.css': `.print { content: "${image('print')}" }`,
  'src/main.js': 'console.log("main")',
  'src/small.png': 'small',
  'src/sprite.svg': '<svg></svg>',
  'public/icon.svg': '<svg></svg>',
  'public/legacy.js': '',
  '.env': 'VITE_NAME=Name',
};

const INJECTED =
  /[ \t]*<(?:script (?:async )?type="module" crossorigin src|link rel="(?:stylesheet|modulepreload)" crossorigin href)="([^"]+)"[^>]*>(?:<\/script>)?\n/g;

/** A page's own markup, where Vite's tags lead, and the code and styles behind them. */
function describePage(output, path) {
  const urls = Array.from(output[path].matchAll(INJECTED), (match) => match[1]);
  const reach = (name) => {
    const text = output[`assets/${name}`];
    return [
      ...Array.from(text.matchAll(/import\s*"\.\/([^"]+)"/g), (match) => reach(match[1])),
      text,
    ].join('\n');
  };
  const loaded = urls.map((url) => reach(/assets\/([^?]+)/.exec(url)[1])).join('\n');
  return {
    markup: output[path].replace(INJECTED, '').replace(/^ +(?=<script type="importmap")/m, ''),
    prefixes: [...new Set(urls.map((url) => url.replace(/assets\/[^?]+/, '')))],
    runs: [...new Set(loaded.match(/(?<=console\.log\(.)\w+/g))],
    cascade: loaded.match(/\.\w+(?=\{color)/g),
  };
}

const renderBuiltUrl = (file, { hostId, hostType }) =>
  hostType === 'html' && !hostId.includes('three')
    ? `https://cdn.example/${file}?for=${hostId}`
    : { relative: true };

describe.each([
  { base: '/' },
  { base: '/sub/' },
  { base: './' },
  { base: 'https://cdn.example/site/' },
  { base: '/', html: { cspNonce: 'NONCE' } },
  { base: './', experimental: { renderBuiltUrl } },
])('with %o', (config) => {
  test('shared and unshared builds are equal', async () => {
    const [shared, unshared] = [
      await site(FILES, { shareBuilds: true }, config).build(),
      await site(FILES, { shareBuilds: false }, config).build(),
    ];
    const files = (output) =>
      Object.keys(output).filter(
        (path) => !/^assets\/.*\.js$|^assets\/(?!print).*\.css$/.test(path),
      );
    expect(files(shared)).toEqual(files(unshared));
    for (const path of pagesIn(shared).filter((name) => name.endsWith('.html'))) {
      expect(describePage(shared, path), path).toEqual(describePage(unshared, path));
    }
    const two = describePage(shared, 'deep/er/two.html');
    expect(two.runs).toEqual(['main', 'inline']);
    expect(two.markup).toMatch(
      /<title>two Name \w+ 5% of 100%<\/title>\s*<link rel="canonical" href="\/src\/">/,
    );
    expect(two.markup).toMatch(/src=[^ ]*assets\/two-[\w-]+\.png/);
    expect(two.markup).toMatch(/<noscript><link rel="stylesheet" href="[^"]*assets\/print-/);
  });
});

const manyPages = (count) =>
  Object.assign(
    { 'src/site.css': '', 'src/main.js': 'console.log(1)' },
    ...Array.from({ length: count }, (_, n) => ({
      [`src/pages/p${n}.html`]: document(`page ${n}`, HEAD),
    })),
  );

async function entriesSeen(files, plugins = [], options = {}) {
  const entries = [];
  const counter = {
    name: 'counter',
    moduleParsed: ({ id }) => void (id.endsWith('.html') && entries.push(id)),
  };
  const project = site(files, options, { plugins: [counter, plugins] });
  return { entries, output: await project.build(), project };
}

test("a page's own text, images, links and scripts give Vite no more entries", async () => {
  const { entries } = await entriesSeen({
    ...FILES,
    ...article('four', 'x/'),
    ...article('five', 'y/'),
  });
  // The articles, the three odd pages, and the pool of assets.
  expect(entries).toHaveLength(5);
});

test.each([true, false])(
  'a long build ends with a count, not a line for each page (shared: %s)',
  async (shareBuilds) => {
    const project = site(manyPages(150), { shareBuilds }, { logLevel: 'info' });
    expect(pagesIn(await project.build())).toHaveLength(150);
    expect(project.logs.join('\n')).toMatch(/assets\/.*\.js[^]*✓ 150 pages in \d/);
    expect(project.logs.join('\n')).not.toContain('p7.html');
  },
);

test('thousands of pages are each written with their own text', async () => {
  const text = (n) => `${n} ${'é日😀x'.repeat(n % 100 === 0 ? 40_000 : 200)}`;
  const pages = Object.fromEntries(
    Array.from({ length: 3100 }, (_, n) => [`d${n % 7}/p${n}`, { html: text(n) }]),
  );
  const output = await site({}, { pages, transform: (html) => `${html} and more` }).build();
  const wrong = Object.keys(pages).filter(
    (key, n) => output[`${key}.html`] !== `${text(n)} and more`,
  );
  expect(wrong).toEqual([]);
});

test('pages whose letters take three bytes each are kept whole, at any size', async () => {
  // Together they fill several of the buffers that hold page text, and the last outgrows one.
  const sizes = [...Array.from({ length: 30 }, () => 50_000), 300_000, 300_000, 300_000, 900_000];
  const texts = sizes.map((size, n) => `${'日'.repeat(size)}${n}`);
  const pages = Object.fromEntries(texts.map((html, n) => [`p${n}`, { html }]));
  const output = await site({}, { pages }).build();
  expect(texts.map((text, n) => output[`p${n}.html`] === text)).not.toContain(false);
});
