import { expect, test } from 'vitest';
import { build, hintedFiles, page } from './helpers.ts';

const script = (src) => `<script type="module" src="${src}"></script>`;
const APP = {
  'index.html': page('', script('/src/main.ts')),
  'src/main.ts': 'import "./style.css"; import("./index-extra.js"); import("./chart.js")',
  'src/style.css': 'a { color: red }',
  'src/index-extra.js': 'import { f } from "./util.js"; f(1)',
  'src/chart.js': 'import { f } from "./util.js"; import "./plot.css"; f(2)',
  'src/plot.css': 'b { color: blue }',
  'src/util.js': 'export const f = (n) => console.log(n)',
};

test('a source file is found inside its chunk, and hinted as Vite loads it', async () => {
  const { hints, warnings } = await build(
    APP,
    { criticalJs: ['main'], criticalCss: ['main', 'style'] },
    { base: '/b/' },
  );
  expect(hints).toEqual([
    '<link rel="preload" href="/b/assets/index.css" as="style" crossorigin fetchpriority="high">',
    '<link rel="modulepreload" href="/b/assets/index.js" crossorigin>',
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  [{ criticalJs: ['index'] }, ['index.js']],
  [{ criticalJs: ['main.ts'] }, ['index.js']],
  [{ criticalJs: ['chart'] }, ['chart.js', 'util.js']],
  [{ criticalJs: ['*-extra', '{chart,util}'] }, ['index-extra.js', 'util.js', 'chart.js']],
  [{ criticalCss: ['plot'] }, ['chart.css']],
  [{ criticalCss: ['index'] }, ['index.css']],
])('%j hints %j', async (options, files) => {
  expect(hintedFiles((await build(APP, options)).html)).toEqual(files);
});

test('without cssCodeSplit, any source names the one stylesheet', async () => {
  const { html } = await build(APP, { criticalCss: ['plot'] }, { build: { cssCodeSplit: false } });
  expect(hintedFiles(html)).toEqual(['style.css']);
});

test('a stylesheet is found by its source on pages that have no script', async () => {
  const link = (name) => `<link rel="stylesheet" href="/${name}.css">`;
  const { html } = await build(
    {
      'index.html': page(link('theme') + link('home')),
      'b.html': page(link('theme')),
      'theme.css': 'a { top: 0 }',
      'home.css': 'b { top: 0 }',
    },
    { criticalCss: ['home'] },
  );
  expect(hintedFiles(html)).toEqual(['index.css']);
});

test("a page gets no hint for another page's files, nor one that Vite gave", async () => {
  const { output, warnings } = await build(
    {
      'index.html': page(script('/main.js')),
      'blog/index.html': page(script('/blog.js')),
      'main.js': 'import { f } from "./util.js"; f(1)',
      'blog.js': 'import { f } from "./util.js"; import "./blog.css"; f(2)',
      'blog.css': 'a { top: 0 }',
      'util.js': APP['src/util.js'],
    },
    {
      criticalJs: ['main', 'blog', 'util'],
      criticalCss: (path) => (path.includes('/blog/') ? ['blog'] : []),
    },
  );
  for (const [name, extra] of [
    ['index.html', 0],
    ['blog/index.html', 1],
  ]) {
    const entry = /<script[^>]* src="([^"]+)"/.exec(output[name])[1];
    expect(output[name]).toContain(`<link rel="modulepreload" href="${entry}"`);
    expect(hintedFiles(output[name])).toHaveLength(2 + extra);
  }
  expect(warnings).toEqual([]);
});

test('files that Vite does not bundle are hinted as their tags load them', async () => {
  const { hints } = await build(
    {
      'index.html': page(
        '<link rel="stylesheet" href="/wide.css" media="(min-width: 9px)">',
        '<script src="/old.js?v=1" integrity="sha256-A"></script><script nomodule src="/older.js"></script>',
      ),
      'public/old.js': '',
      'public/older.js': '',
      'public/wide.css': '',
    },
    { criticalJs: ['old*'], criticalCss: ['wide'] },
  );
  expect(hints).toEqual([
    '<link rel="preload" href="/wide.css" as="style" media="(min-width: 9px)">',
    '<link rel="preload" href="/old.js?v=1" as="script" integrity="sha256-A">',
  ]);
});

test('a name that matches nothing causes one warning that lists the names', async () => {
  const { warnings } = await build(
    { ...APP, 'b.html': page() },
    { criticalJs: ['mian', 'chart', 'app'] },
  );
  expect(warnings).toEqual([
    '[plainpages] preloadAssets: criticalJs matches nothing on any page for "mian", "app". Did you mean "main"? The names are: chart, index, index-extra, main, util.',
  ]);
});
