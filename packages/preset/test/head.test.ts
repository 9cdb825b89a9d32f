import { expect, test } from 'vitest';
import { createProject, serveUncached, useBrowser } from '@plainpages/shared/testing';
import { capo, htmlComponents, plainPages, preloadAssets, virtualHtml } from '@plainpages/preset';

const { browserTest, open } = useBrowser();
const PAGES = ['index', 'about', 'blog/one', 'blog/two'];
const stemOf = (path) => path.split('/').at(-1);
const svg = (name) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><desc>${name}${' .'.repeat(3000)}</desc></svg>`;
const withoutHashes = (text) => text.replace(/-[\w-]{8}(?=\.(?:js|css|svg|woff2)\b)/g, '');

const pageAt = (path) => `<!doctype html>
<html>
<head>
  <meta name="description" content="About ${path}">
  <title>${path}</title>
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta charset="utf-8">
  <link rel="stylesheet" href="/src/site.css">
  <script type="module" src="/src/main.js"></script>
</head>
<body>
  <img src="/src/${stemOf(path)}.svg" class="has-dark" data-preload>
  ${path.startsWith('blog') ? '<post-card>Text</post-card>' : ''}
</body>
</html>`;

const FILES = {
  ...Object.fromEntries(
    PAGES.flatMap((path) => [
      [`src/pages/${path}.html`, pageAt(path)],
      [`src/${stemOf(path)}.svg`, svg(path)],
      [`src/${stemOf(path)}-dark.svg`, svg(`dark ${path}`)],
    ]),
  ),
  'src/components/post-card.html': `<style>
    @font-face { font-family: Card; src: url(../card.woff2) }
    p { font-family: Card }
  </style><p><slot></slot></p>`,
  'src/card.woff2': 'f'.repeat(5000),
  'src/site.css': 'body { margin: 0 }',
  'src/main.js': 'import("./lazy.js")',
  'src/lazy.js': 'document.fonts.ready.then(() => (window.done = true))',
};
const HINTS = { autoFonts: true, criticalJs: ['main', 'lazy'], criticalCss: ['site', 'post-card'] };

async function build(plugins, base = '/', project = createProject(FILES)) {
  let entries;
  const counter = {
    name: 'counter',
    buildEnd() {
      entries = [...this.getModuleIds()].filter((id) => id.endsWith('.html')).length;
    },
  };
  const output = await project.build({ base, plugins: [plugins, counter] });
  return { ...project, output, entries };
}

/** Each tag of the head by its kind, and the name of its file. */
const outline = (html) =>
  withoutHashes(html.slice(html.indexOf('<head>') + 6, html.indexOf('</head>')))
    .match(/<(?:meta|title|link|script)[^>]*>/g)
    .map((tag) => {
      const kind =
        /charset|viewport|description|title|modulepreload|preload|stylesheet|script/.exec(tag)[0];
      const file = /(?:href|src)="[^"]*\/([^"]+)"/.exec(tag)?.[1];
      return file
        ? `${kind} ${file.replace(/^(?!lazy).*\.js$/, '*.js').replace(/.*\.css$/, '*.css')}`
        : kind;
    });

test('pages that share a build each get their own hints, in a sorted head', async () => {
  const { output, warnings } = await build(plainPages({ preloadAssets: HINTS }));
  expect(outline(output['blog/two.html'])).toEqual([
    'charset',
    'viewport',
    'title',
    'preload two.svg',
    'preload *.css',
    'preload *.css',
    'stylesheet *.css',
    'stylesheet *.css',
    'preload two-dark.svg',
    'preload card.woff2',
    'modulepreload *.js',
    'modulepreload lazy.js',
    'script *.js',
    'description',
  ]);
  expect(outline(output['about.html']).filter((tag) => tag.startsWith('preload'))).toEqual([
    'preload about.svg',
    'preload *.css',
    'preload about-dark.svg',
  ]);
  expect(warnings).toEqual([]);
});

test('Vite sees no more entries because of them', async () => {
  const without = await build(plainPages({ capo: false, preloadAssets: false }));
  const { entries } = await build(plainPages({ capo: { report: true }, preloadAssets: HINTS }));
  expect(entries).toBe(without.entries);
  expect(entries).toBeLessThan(PAGES.length);
});

test('the order of the plugins does not matter', async () => {
  const [c, p, v, h] = [capo, () => preloadAssets(HINTS), virtualHtml, htmlComponents];
  const project = createProject(FILES);
  const results = [];
  for (const order of [
    [v, h, p, c],
    [c, p, h, v],
    [p, v, c, h],
  ])
    results.push(
      (
        await build(
          order.map((factory) => factory()),
          '/',
          project,
        )
      ).output,
    );
  expect(results[0]['index.html']).toContain('rel="modulepreload"');
  expect(results.slice(1)).toEqual([results[0], results[0]]);
});

browserTest.for(['/', '/sub/', './'])(
  'under base %s a sorted head still fetches each file once',
  async (base) => {
    const { root, output } = await build(plainPages({ preloadAssets: HINTS }), base);
    const served = base === './' ? '/any/' : base;
    const { origin, requests } = await serveUncached(`${root}/dist`, served);
    const tab = await open(`${origin}${served}blog/two.html`);
    await tab.waitForFunction('window.done');
    const hinted = [...output['blog/two.html'].matchAll(/preload" href="([^"]+)"/g)].map(
      ([, href]) => new URL(href, tab.url()).pathname,
    );
    expect(hinted).toHaveLength(7);
    await expect.poll(() => requests.slice(1).toSorted()).toEqual(hinted.toSorted());
  },
);
