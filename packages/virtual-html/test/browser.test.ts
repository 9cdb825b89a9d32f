import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '@plainpages/shared/testing';
import { virtualHtml } from '../src/index.ts';
import { bodyOf, document, site } from './support.ts';

const { browserTest, open, openLive } = useBrowser();
const svg = (width) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1"><!--${'x'.repeat(5000)}--></svg>`;

describe.each(['dev', 'preview'])('%s', (mode) => {
  browserTest.each(['/', '/sub/', './'])(
    'relative URLs start from the file that wrote them, under the base %s',
    async (base) => {
      const project = site(
        {
          '../shared/page.html': `---\nlayout: base\n---\n<img src="a b.svg"><link rel="stylesheet" href="./page.css"><script type="module" src="./page"></script>
          <script type="module">import './inline.js'; import.meta.glob('./found-*.js', { eager: true });</script>`,
          '../shared/a b.svg': svg(3),
          '../shared/page.css': 'body { color: rgb(1, 2, 3) }',
          '../shared/page.ts': 'document.title += "page "',
          '../shared/inline.js': 'document.title += "inline "',
          '../shared/found-1.js': 'document.body.dataset.found = "yes"',
          'src/layouts/base.ejs': document('<img src="./logo.svg"><%- content %>'),
          'src/layouts/logo.svg': svg(5),
        },
        { pages: { 'far/down/': '../shared/page.html' } },
        { base },
      );
      if (mode === 'preview') await project.build();
      const page = await open(`${(await project[mode]()).origin}${base.replace('.', '')}far/down/`);
      const state =
        '[[...document.images].map((image) => image.naturalWidth), document.title, getComputedStyle(document.body).color, document.body.dataset.found]';
      expect(await page.evaluate(state)).toEqual([[5, 3], 'pageinline', 'rgb(1, 2, 3)', 'yes']);
    },
  );
});

const filler = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/pages/more/${n}.html`, '']));

describe.each([
  ['small', 0],
  ['lazily watched', 250],
])('in a %s site', (_, count) => {
  browserTest('an edit reloads the tabs that depend on it, and no others', async () => {
    const project = site({
      ...filler(count),
      'src/pages/index.html': document('home'),
      'src/pages/post.md': '---\ntitle: One\n---\ntext',
      'src/pages/menu.ejs': document(
        '<%= motto %> <%= pages.map((p) => p.data.title).filter(Boolean) %>',
      ),
      'src/layouts/base.ejs': document('<%- content %>'),
      'src/data/motto.js': 'export { default } from "../motto.js"',
      'src/motto.js': 'export default "hello"',
    });
    const { origin } = await project.dev();
    const tabs = { home: await openLive(origin), post: await openLive(`${origin}/post`) };
    const edit = async (files, expected) => {
      for (const tab of Object.values(tabs)) await tab.evaluate('window.kept = true');
      const reloads = Object.keys(expected).map((name) =>
        tabs[name].waitForEvent('console', (message) => message.text() === '[vite] connected.'),
      );
      if (typeof files === 'string') project.remove(files);
      else project.write(files);
      await Promise.all(reloads);
      for (const [name, tab] of Object.entries(tabs)) {
        if (name in expected) await expect.poll(() => tab.innerText('body')).toBe(expected[name]);
        else expect(await tab.evaluate('window.kept'), name).toBe(true);
      }
    };

    await edit({ 'src/pages/index.html': document('home 2') }, { home: 'home 2' });
    await edit({ 'src/layouts/base.ejs': document('in <%= title %>') }, { post: 'in One' });
    tabs.menu = await openLive(`${origin}/menu`);
    await edit({ 'src/motto.js': 'export default "bye"' }, { menu: 'bye One' });
    await edit({ 'src/pages/post.md': '---\ntitle: One\n---\nnew text' }, { post: 'in One' });
    await edit(
      { 'src/pages/post.md': '---\ntitle: Two\n---\n' },
      { post: 'in Two', menu: 'bye Two' },
    );
    await edit(
      { 'src/pages/post.json': '{ "title": "Three" }' },
      { post: 'in Three', menu: 'bye Three' },
    );
    await edit({ 'src/pages/new.md': '---\ntitle: New\n---\n' }, { menu: 'bye New,Three' });
    await edit('src/pages/new.md', { menu: 'bye Three' });
  });

  browserTest('a partial among the pages is watched', async () => {
    const project = site({
      ...filler(count),
      'src/pages/index.html': document('a', '<link rel="stylesheet" href="./a.css">'),
      'src/pages/a.css': '@import "./b.css";',
      'src/pages/b.css': '',
    });
    const page = await openLive((await project.dev()).origin);
    const afterEdit = () => (
      project.write({ 'src/pages/b.css': 'body { top: 1px }' }),
      page.evaluate('getComputedStyle(document.body).top')
    );
    await expect.poll(afterEdit, { interval: 500 }).toBe('1px');
  });

  test('pages come and go with no restart', async () => {
    const project = site({ ...filler(count), 'src/pages/index.html': '' });
    const { get } = await project.dev();
    expect((await get('/new/page')).status).toBe(404);
    project.write({ 'src/pages/new/page.html': document('new') });
    expect(bodyOf((await get('/new/page')).text)).toBe('new');
    project.remove('src/pages/new');
    expect((await get('/new/page')).status).toBe(404);
  });
});

browserTest('a tab that shows the 404 page reloads when data makes its page', async () => {
  const project = site({
    'src/pages/404.html': document('none'),
    'src/pages/t/[id].html': `---\neach: ids\n---\n${document('<p>found</p>')}`,
    'src/data/ids.json': '["a"]',
  });
  const page = await openLive(`${(await project.dev()).origin}/t/b`);
  project.write({ 'src/data/ids.json': '["a", "b"]' });
  await expect.poll(() => page.getByText('found').count()).toBe(1);
});

browserTest('a tab reloads when the layout that its page would take is made', async () => {
  const project = site({ 'src/pages/index.md': 'text', 'src/layouts/other.ejs': '' });
  const page = await openLive((await project.dev()).origin);
  project.write({ 'src/layouts/base.ejs': document('<h1>Base</h1><%- content %>') });
  await expect.poll(() => page.locator('h1').count()).toBe(1);
});

browserTest('an error shows its file and line in the overlay, and clears on save', async () => {
  const project = site({ 'src/pages/index.ejs': '\n<%= nope %>' });
  const page = await openLive((await project.dev()).origin);
  expect(await page.locator('vite-error-overlay .message-body').first().innerText()).toContain(
    'src/pages/index.ejs:2:1: nope is not defined',
  );
  project.write({ 'src/pages/index.ejs': document('<p>mended</p>') });
  await page.getByText('mended').waitFor();
});

test('a watching build follows edits, new pages and removed ones', async () => {
  const project = site({ 'src/pages/a.ejs': document('<%= n %>'), 'src/data/n.json': '1' });
  const watcher = await build(
    project.configure({ plugins: [virtualHtml()], build: { watch: {} } }),
  );
  onTestFinished(() => watcher.close());
  const bodies = () =>
    Object.entries(project.read('dist')).map(([path, html]) => `${path} ${bodyOf(html)}`);
  // The watcher starts a moment after the files are written, so an edit is repeated until it lands.
  const after = (edit) => expect.poll(() => [bodies(), edit()][0], { interval: 500 });

  await expect.poll(bodies).toEqual(['a.html 1']);
  await after(() => project.write({ 'src/data/n.json': '2' })).toEqual(['a.html 2']);
  await after(() => project.write({ 'src/pages/b.html': document('b') })).toEqual([
    'a.html 2',
    'b.html b',
  ]);
  project.remove('src/pages/a.ejs');
  await expect.poll(bodies).toEqual(['b.html b']);
});
