import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect } from 'vitest';
import { serveUncached, useBrowser } from '../packages/shared/testing/index.ts';
import { PLUGINS, VERSIONS } from './other-plugins.ts';
import { readAll, run, useFolders } from './outside.ts';
import { install } from './sites.ts';
import { pack, withSiblings } from './workspace.js';

const newFolder = useFolders();
const { browserTest, open } = useBrowser();

let installed;
beforeAll(async () => {
  installed = newFolder({ 'package.json': '{ "private": true }' });
  const tarballs = pack(withSiblings(['@plainpages/preset']), newFolder());
  await install(installed, ...Object.values(tarballs), ...VERSIONS);
});

const document = (number, body, head) => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width">
    <title>Page ${number}</title>
    <!-- A comment -->
    <link rel="alternate" href="/feed.xml">
    <link rel="stylesheet" href="/src/site.css">
    ${head}
    <script type="module" src="/src/main.js"></script>
  </head>
  <body>
    ${body}
  </body>
</html>
`;
const content = (number) =>
  `<h1 class="w-${number}px">Page ${number}</h1>\n<script>window.number = ${number}</script>`;
const NOSCRIPT = '<noscript><link rel="stylesheet" href="/no-script.css"></noscript>';
const CARD = '<p class="ml-3px">Card</p>';
const CARD_CSS = 'p { color: green; padding: 7px }';

const pathOf = (number) => (number % 2 ? `p${number}.html` : `deep/p${number}.html`);

/** Pages in HTML and in Markdown, with a layout and a styled component. */
const ourSite = (numbers, head) => ({
  'src/layouts/base.html': document('{{ number }}', '<slot></slot>', head),
  'src/components/site-card.html': `${CARD}<style>${CARD_CSS}</style>`,
  ...Object.fromEntries(
    numbers.map((number) => [
      `src/pages/${pathOf(number).replace('.html', number % 5 ? '.html' : '.md')}`,
      `---\nlayout: base\nnumber: ${number}\n---\n${content(number)}\n\n<site-card />\n`,
    ]),
  ),
});

/** The same pages written out, which shows that the checks ask only for what a plugin does. */
const plainSite = (numbers, head) => ({
  'src/card.css': CARD_CSS,
  ...Object.fromEntries(
    numbers.map((number) => [
      pathOf(number),
      document(
        number,
        content(number) + CARD,
        `<link rel="stylesheet" href="/src/card.css">${head}`,
      ),
    ]),
  ),
});

async function build(plugin, place, numbers) {
  const config = {
    'before ours': `plugins: [${plugin.call}, plainPages()]`,
    'after ours': `plugins: [plainPages(), ${plugin.call}]`,
    alone: `plugins: [${plugin.call}], input: ${JSON.stringify(numbers.map(pathOf))}`,
  };
  const folder = newFolder({
    ...(place === 'alone' ? plainSite : ourSite)(numbers, plugin.breaksNoscript ? '' : NOSCRIPT),
    'package.json': '{ "name": "site", "type": "module" }',
    'public/feed.xml': '<feed/>',
    'public/no-script.css': 'h1 { top: 9px }',
    'src/site.css': 'p { color: red; top: 2px }',
    'src/main.js': `${plugin.script ?? ''} window.runs = (window.runs ?? 0) + 1;`,
    'vite.config.js': `import plainPages from '@plainpages/preset';
      import ${plugin.imports};
      export default { ${config[place]} };`,
  });
  symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await run(folder, 'node', 'node_modules/vite/bin/vite.js', 'build');
  return join(folder, 'dist');
}

/**
 * The scripts run once, both sheets apply, and nothing fails to load. The component's sheet wins,
 * unless a script adds the site's CSS after it: that is a limit in html-components' README.
 */
async function expectPageToWork(url, number, { rewrite, addsSiteCssLast }) {
  const page = await open(undefined, { serviceWorkers: 'block' });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
  if (rewrite)
    await page.route(url, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: rewrite(await response.text()) });
    });
  await page.goto(url);
  const state = () =>
    page.$eval('p', (card) => {
      const { color, padding, top } = getComputedStyle(card);
      return { color, padding, top, runs: window.runs, number: window.number };
    });
  const color = addsSiteCssLast ? expect.any(String) : 'rgb(0, 128, 0)';
  await expect
    .poll(state, { timeout: 10_000 })
    .toEqual({ color, padding: '7px', top: '2px', runs: 1, number });
  expect(problems.filter((problem) => !problem.endsWith('/favicon.ico'))).toEqual([]);
}

describe.each(PLUGINS.map((plugin) => [plugin.call, plugin]))('%s', (_, plugin) => {
  browserTest.for([
    ['alone', 5],
    ['before ours', 5],
    ['after ours', 5],
    ['before ours', 150],
    ['after ours', 150],
  ])('listed %s, does its job on each of %i pages', async ([place, count]) => {
    const numbers = Array.from({ length: count }, (_, index) => index + 1);
    const dist = await build(plugin, place, numbers);
    const output = readAll(dist);
    expect(Object.keys(output).filter((path) => path.includes('plainpages'))).toEqual([]);
    const pages = Object.keys(output).filter((path) => path.endsWith('.html'));
    expect(pages.toSorted()).toEqual(numbers.map(pathOf).toSorted());
    for (const number of numbers) {
      const path = pathOf(number);
      const html = output[path];
      expect(html).toContain(`>Page ${number}</h1>`);
      expect(html).not.toMatch(/plainpages/i);
      plugin.onEachPage({ html, path, number, output, dist });
    }

    const { origin } = await serveUncached(dist);
    const urlOf = (number) => `${origin}/${pathOf(number)}`;
    for (const number of [2, count]) await expectPageToWork(urlOf(number), number, plugin);
    if (plugin.asOldBrowser)
      await expectPageToWork(urlOf(count), count, {
        rewrite: plugin.asOldBrowser,
        addsSiteCssLast: true,
      });
    if (plugin.breaksNoscript) return;
    const withoutScripts = await open(urlOf(count), { javaScriptEnabled: false });
    expect(await withoutScripts.$eval('h1', (title) => getComputedStyle(title).top)).toBe('9px');
  });
});
