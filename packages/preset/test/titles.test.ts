import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, openLive } = useBrowser();

const LAYOUT = `<!doctype html><title>{{ page.title ?? 'none' }}</title><body><h1>Site</h1>
<nav>{{ page.headings.map((h) => [h.depth, h.id, h.text].join(':')).join('|') }}</nav><slot></slot>`;
const shown = (html) => [/<title>(.*?)</, /<nav>(.*?)<\/nav/].map((part) => part.exec(html)[1]);

/** By file: its text; the title and headings that its layout prints; its title among `pages`. */
const PAGES = {
  'given.md': ['---\ntitle: 1984\n---\n# Other', '1984', '1:other:Other', '1984'],
  'heading.md': [
    '## Before\n# `A` &amp; <small>B</small>[^1]\n\n[^1]: c',
    'A &amp; B',
    '2:before:Before|1:a--b:A &amp; B',
    'A & B',
  ],
  'label.md': ['## Footnote label', 'none', '2:footnote-label:Footnote label', undefined],
  'late.md': ['```\n# code\n```\n# Real', 'Real', '1:real:Real', 'Real'],
  'none.md': ['```\n# code\n```', 'none', '', undefined],
  'literal.md': ['# `{{ a }}` %', '{{ a }} %', '1:-a--:{{ a }} %', '{{ a }} %'],
  'plain.html': [
    '<h1>\n  One<br>two\n</h1><h3 id="c">C</h3>',
    'One two',
    '1::One two|3:c:C',
    'One two',
  ],
  'path.md': ['---\nname: Bees\n---\n# {{ name }}', 'Bees', '1:bees:Bees', 'Bees'],
  'code.md': ['# {{ 6 * 7 }}', '42', '1:42:42', undefined],
  'loop.html': [
    '<script build>const all = await ["a", "b"]</script><h1 :if="false">No</h1><h1 :for="n in all" id="{{ n }}">{{ n }}!</h1>',
    'a!',
    '1:a:a!|1:b:b!',
    'No',
  ],
  'engine.ejs': ['<h1><%= 1 + 1 %></h1><%= page.title %>', '2', '1::2', undefined],
};

test('page.title and page.headings, in a build and in dev', async () => {
  const project = createProject({
    'src/layouts/base.html': LAYOUT,
    'src/layouts/engine.ejs':
      '<title><%= page.title %></title><nav><%= page.headings[0].id %></nav><%- content %>',
    'src/pages/in-engine.md': '---\nlayout: engine\n---\n# {{ "A" + "b" }}',
    'src/pages/[slug].md': '---\neach: items\n---\n# {{ item.slug }}',
    'src/pages/all.json.ejs': '<%- JSON.stringify(pages.map((p) => [p.url, p.title])) %>',
    ...Object.fromEntries(
      Object.entries(PAGES).map(([file, [text]]) => [`src/pages/${file}`, text]),
    ),
  });
  const data = { items: [{ slug: 'x', title: 'Item' }, { slug: 'y' }] };
  const config = () => ({
    plugins: [plainPages({ data, capo: false, htmlComponents: { defaultLayout: 'base' } })],
  });
  const output = await project.build(config());
  const { get } = await project.dev(config());
  for (const read of [(path) => output[path], async (path) => (await get(`/${path}`)).text]) {
    const listed = Object.fromEntries(JSON.parse(await read('all.json')));
    for (const [file, [, title, headings, listedAs]] of Object.entries(PAGES)) {
      const path = file.replace(/\w+$/, 'html');
      expect.soft(shown(await read(path)), file).toEqual([title, headings]);
      expect.soft(listed[`/${path}`] ?? undefined, file).toBe(listedAs);
      expect(await read(path)).not.toMatch(/plainpages-\w*-?heading/);
    }
    expect(await read('engine.html')).toContain('<h1>2</h1>2');
    expect(shown(await read('in-engine.html'))).toEqual(['Ab', 'ab']);
    expect([shown(await read('x.html'))[0], shown(await read('y.html'))[0]]).toEqual(['Item', 'y']);
    expect([listed['/x.html'], listed['/y.html']]).toEqual(['Item', 'y']);
  }
  expect(project.warnings).toEqual([]);
});

test('a page is rendered once unless a heading needs a render, and others are read on demand', async () => {
  const rendered = [];
  const project = createProject({
    'src/layouts/base.html': `${LAYOUT}{{ count(page.url) }}`,
    'src/pages/a.md': '# A\n\n{{ pages.map((p) => p.data.x).length }}',
    'src/pages/titles.html': '{{ pages.map((p) => p.title) }}',
    'src/pages/unreadable.md': '>'.repeat(1000),
  });
  const data = { count: (url) => void rendered.push(url) };
  const { get } = await project.dev({ plugins: [plainPages({ data })] });
  expect((await get('/a.html')).text).toContain('<p>3</p>');
  expect(rendered).toEqual(['/a.html']);
  expect((await get('/titles.html')).text).toContain('nested 1,000 deep');
});

browserTest('an edit reloads its page, and a menu only if the title has changed', async () => {
  const project = createProject({
    'src/layouts/base.html': LAYOUT,
    'src/pages/index.md': '# Home\n\n{{ pages.map((p) => p.title).join() }}',
    'src/pages/a.markdown': '# One\n\n<x-new>a</x-new>',
  });
  const { origin } = await project.dev({ plugins: [plainPages()] });
  const [menu, page] = [await openLive(origin), await openLive(`${origin}/a.html`)];
  const edit = (files, ...tabs) => {
    const reloads = tabs.map((tab) =>
      tab.waitForEvent('console', (message) => message.text() === '[vite] connected.'),
    );
    project.write(files);
    return Promise.all(reloads);
  };

  await menu.evaluate('window.kept = true');
  await edit({ 'src/components/x-new.html': '<aside><slot></slot></aside>' }, page);
  expect(await page.innerText('body > aside')).toBe('a');
  await edit({ 'src/pages/a.markdown': '# One\n## Two\n> [!TIP]\n> ~~b~~' }, page);
  expect(await page.innerText('nav')).toBe('1:one:One|2:two:Two');
  expect(await page.innerText('.markdown-alert-tip del')).toBe('b');
  expect(await menu.evaluate('window.kept')).toBe(true);

  await edit({ 'src/pages/a.markdown': '# Three' }, page, menu);
  expect([await page.title(), await menu.innerText('p')]).toEqual(['Three', 'Three,Home']);
});
