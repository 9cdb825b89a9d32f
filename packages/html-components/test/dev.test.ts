import tailwind from '@tailwindcss/vite';
import { describe, expect, test } from 'vitest';
import { createProject, document, useBrowser } from '@plainpages/shared/testing';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import { componentFiles, sheetsOf, withoutScopes } from './helpers.ts';

const { browserTest, open, openLive } = useBrowser();
const card = (text, color) =>
  `<p class="card">${text}</p>\n<style>.card { color: ${color} }</style>`;
const styleOf = (tab, selector, property = 'color') =>
  tab.$eval(selector, (element, name) => getComputedStyle(element)[name], property).catch(() => '');
const textOf = (tab) => tab.innerText('body').catch(() => '');
const mark = (tab) => tab.evaluate(() => (window.state = 'kept'));
const stateOf = (tab) => tab.evaluate(() => window.state);

describe.each([false, true])('with Tailwind: %s', (hasTailwind) => {
  browserTest('a style edit keeps state, and a markup edit reloads only its pages', async () => {
    const head = hasTailwind ? '<link rel="stylesheet" href="/site.css">' : '';
    const project = createProject({
      'index.html': document('<x-card />', head),
      'other.html': document('<x-other />', head),
      'site.css': '@import "tailwindcss";',
      ...componentFiles({
        'x-card': card('one', 'rgb(1, 0, 0)'),
        'x-other': card('other', 'blue'),
      }),
    });
    project.install('tailwindcss');
    const { origin } = await project.dev({
      plugins: [hasTailwind && tailwind(), htmlComponents()],
    });
    const [tab, other] = [await openLive(`${origin}/`), await openLive(`${origin}/other.html`)];
    expect(await styleOf(tab, 'p')).toBe('rgb(1, 0, 0)');
    await Promise.all([mark(tab), mark(other)]);

    project.write(componentFiles({ 'x-card': card('one', 'rgb(2, 0, 0)') }));
    await expect.poll(() => styleOf(tab, 'p')).toBe('rgb(2, 0, 0)');
    expect(await stateOf(tab)).toBe('kept');

    project.write(componentFiles({ 'x-card': card('<i class="flex">two</i>', 'rgb(3, 0, 0)') }));
    await expect.poll(() => textOf(tab)).toBe('two');
    await expect.poll(() => styleOf(tab, 'p')).toBe('rgb(3, 0, 0)');
    await expect.poll(() => styleOf(tab, 'i', 'display')).toBe(hasTailwind ? 'flex' : 'inline');
    expect(await stateOf(other)).toBe('kept');
  });
});

browserTest('a new component, its removal and an error need no restart', async () => {
  const project = createProject({ 'index.html': document('<x-new>none</x-new>') });
  const { origin } = await project.dev({ plugins: [htmlComponents()] });
  const tab = await openLive(origin);
  const change = async (action) => {
    const connected = tab.waitForEvent(
      'console',
      (message) => message.text() === '[vite] connected.',
    );
    action();
    await connected;
  };
  await change(() => project.write(componentFiles({ 'x-new': '<p>new <slot></slot></p>' })));
  expect(await textOf(tab)).toBe('new none');

  await change(() => project.write(componentFiles({ 'x-new': '<p>\n{{ a b }}</p>' })));
  await expect
    .poll(() => tab.innerText('vite-error-overlay .message-body'))
    .toMatch(/src\/components\/x-new\.html:2:6[^]*used by index\.html:1/);

  await change(() => project.write(componentFiles({ 'x-new': '<p>mended <slot></slot></p>' })));
  expect(await textOf(tab)).toBe('mended none');
  await change(() => project.remove('src/components/x-new.html'));
  expect(await textOf(tab)).toBe('none');
});

browserTest('dev and build have the same cascade, and run a script once', async () => {
  const project = createProject({
    'index.html': document(
      '<x-outer /><x-outer /><p id="bare"></p><script type="module">import "/app.css";</script>',
    ),
    'app.css': '.a { color: rgb(9, 9, 9) }',
    ...componentFiles({
      'x-inner':
        '<p class="a b">x</p><style>.a { color: rgb(1, 0, 0) } p { opacity: 0.5 } .b { z-index: 1 }</style>',
      'x-outer': `<x-inner class="c" /><style>.c { z-index: 2 }</style>
        <script>window.runs = (window.runs ?? 0) + 1;</script>`,
    }),
  });
  const config = () => ({ base: '/sub/', plugins: [htmlComponents()] });
  await project.build(config());
  for (const { origin } of [await project.dev(config()), await project.preview(config())]) {
    const tab = await open(`${origin}/sub/`);
    expect([
      await styleOf(tab, '.a'),
      await styleOf(tab, '.a', 'zIndex'),
      await styleOf(tab, '#bare', 'opacity'),
      await tab.evaluate(() => window.runs),
    ]).toEqual(['rgb(1, 0, 0)', '2', '1', 1]);
  }
});

test('a fragment has no client, its CSS inline and a tag for its script', async () => {
  const project = createProject({
    'part.html': '<x-a />',
    'bare.html': '<li>one</li>\n',
    'app.html': '<x-a /><script type="module"></script>',
    'public/raw.html': '<x-a />',
    ...componentFiles({ 'x-a': '<p>a</p><style>p { top: 0 }</style><script>1</script>' }),
  });
  const { get } = await project.dev({ plugins: [htmlComponents()] });
  expect(withoutScopes((await get('/part.html')).text)).toMatch(
    /^<p>a<\/p><script type="module" src="[^"]+x-a[^"]+"><\/script>\n<style>p:where\(.*\) \{ top: 0 \}<\/style>\n$/,
  );
  expect((await get('/bare.html')).text).toBe('<li>one</li>\n');
  expect((await get('/raw.html')).text).toBe('<x-a />');
  const app = (await get('/app.html')).text;
  expect(app).toContain('/@vite/client');
  expect(sheetsOf(app)).toHaveLength(1);
});

test("edits of a layout, a script and a build script's import are served", async () => {
  const project = createProject({
    'index.html': '<layout name="base" /><x-a />',
    'src/layouts/base.html': document('one <slot></slot>'),
    'src/word.ts': 'export const word: string = "first";',
    ...componentFiles({
      'x-a':
        '<script build>import { word } from "~/word.ts"</script>{{ word }}<script>"old"</script>',
    }),
  });
  const { get } = await project.dev({
    plugins: [htmlComponents()],
    resolve: { alias: { '~': `${project.root}/src` } },
  });
  const page = async () => (await get('/')).text;
  const url = /src="([^"]+x-a[^"]+)"/.exec(await page())[1];
  expect(await page()).toContain('one first');
  expect((await get(url)).text).toContain('"old"');
  project.write({
    'src/word.ts': 'export const word = "second";',
    'src/layouts/base.html': document('two <slot></slot>'),
  });
  await expect.poll(page).toContain('two second');
  project.write(componentFiles({ 'x-a': '<script>"new"</script>' }));
  await expect.poll(async () => (await get(url)).text).toContain('"new"');
});

test('/@components/ lists components and shows one alone', async () => {
  const project = createProject(
    componentFiles({
      'site/card/index.html': '<p>{{ title }}</p>',
      'site/index.css': 'p { top: 0 }',
      'site/index.js': '',
    }),
  );
  const { get } = await project.dev({
    base: '/b/',
    plugins: [htmlComponents({ defaultLayout: 'unused' })],
  });
  expect((await get('/b/@components')).text).toContain(
    '<a href="/b/@components/site/card/">&lt;site-card&gt;</a>',
  );
  const show = async () => (await get('/b/@components/site/card/?title=%3Ci%3E{{1}}&:if=x')).text;
  const html = await show();
  expect(html).toContain('<p>&lt;i&gt;{{1}}</p>');
  expect(sheetsOf(html)).toEqual(['/b/src/components/site/index.css']);
  expect(html).toContain('src="/b/src/components/site/index.js"');

  project.write({ 'src/layouts/layout.html': document('<main><slot></slot></main>') });
  await expect.poll(show).toContain('<main><p>');
  project.write(componentFiles({ layout: document('<section><slot></slot></section>') }));
  await expect.poll(show).toContain('<section><p>');
  expect(project.warnings).toEqual([]);
});

test.each([
  [{}, ['**/*.html', '!**/__tests__/**', '!**/coverage/**', '!src/components/**/*.html']],
  [{ optimizeDeps: { entries: 'app.html' } }, ['app.html', '!src/components/**/*.html']],
  [{ build: { rollupOptions: { input: 'app.html' } } }, undefined],
])(
  'the dependency scanner keeps its entries and skips components, with %j',
  async (config, entries) => {
    const { server } = await createProject({ 'app.html': '' }).dev({
      ...config,
      plugins: [htmlComponents()],
    });
    expect(server.environments.client.config.optimizeDeps.entries).toEqual(entries);
  },
);

browserTest('with splitAssets: false, edits arrive, and a CSS error shows and clears', async () => {
  const edit = (css) => componentFiles({ 'x-a': `<p>a</p>\n<style>p { ${css} </style>` });
  const unused = (value) => componentFiles({ 'x-b': `<script>window.value = ${value}</script>` });
  const project = createProject({
    'index.html': document('<x-a />'),
    ...edit('top: 1px }'),
    ...unused(1),
  });
  const { origin } = await project.dev({ plugins: [htmlComponents({ splitAssets: false })] });
  const tab = await openLive(origin);
  const value = () => tab.evaluate(() => window.value).catch(() => 0);
  expect([await styleOf(tab, 'p', 'top'), await value()]).toEqual(['1px', 1]);

  project.write(unused(2));
  await tab.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await expect.poll(value).toBe(2);
  project.write(edit('top: 2px'));
  await expect
    .poll(() => tab.innerText('vite-error-overlay .message-body'))
    .toContain('x-a.html:2:8');
  project.write(edit('top: 3px }'));
  await expect.poll(() => styleOf(tab, 'p', 'top')).toBe('3px');
  expect(await tab.$('vite-error-overlay')).toBe(null);
});
