import { describe, expect, test } from 'vitest';
import { POS } from '../src/index.ts';
import { document, pagesIn, site } from './support.ts';

describe('Markdown', () => {
  const render = (markdown) => site({ 'src/pages/a.md': markdown }).page('a.html');

  test('has tables and heading ids, in a minimal document', async () => {
    const project = site({
      'src/pages/a.md': '# A `b` & c\n\n## Twice\n\n## Twice\n\n| x |\n|---|\n| y |',
    });
    const body = await project.page('a.html');
    expect(body).toContain('<h1 id="a-b--c">');
    expect(body).toContain('<h2 id="twice">Twice</h2>\n<h2 id="twice-1">');
    expect(body).toContain('<td>y</td>');
    expect(project.read('dist')['a.html']).toMatch(
      /^<!doctype html>[^]*<meta charset="utf-8">[^]*<title>A .* &amp; c<\/title>/,
    );
  });

  test.each([
    ['{{ a * b * c }} and {{ x_y_z < "q" }}', '<p>{{ a * b * c }} and {{ x_y_z < "q" }}</p>'],
    ['[l]({{ page.url || "/" }}#x)', '<p><a href="{{ page.url || "/" }}#x">l</a></p>'],
    ['| a |\n|---|\n| {{ a || b }} |', '<td>{{ a || b }}</td>'],
    ['{{{ raw }}}', '{{{ raw }}}'],
    ['`{{` *and* `}}`', '<p><code>{{</code> <em>and</em> <code>}}</code></p>'],
    ['```html\n<x-a\n  b="{{ c }}">%MODE%\n```', '&lt;x-a\n  b="{{ c }}"&gt;%MODE%\n</code>'],
    ['    {{ a < b }}', '<pre><code>{{ a &lt; b }}\n</code></pre>'],
    ['\\{{ *a* }}', '<p>{{ <em>a</em> }}</p>'],
    ['    \\{{', '<pre><code>\\{{\n</code></pre>'],
    ['- ```\n  code\n\n{{ 2*3*4 }}', '<p>{{ 2*3*4 }}</p>'],
    ['<tt>*a*</tt>', '<p><tt><em>a</em></tt></p>'],
    ['An icon: <svg>\n<circle/>\n</svg>', '<p>An icon: <svg>\n<circle/>\n</svg></p>'],
    ['<svg>\n\n<text>a</text>\n</svg>', '<svg>\n<text>a</text>\n</svg>'],
    ['<kbd>a</kbd>', '<p><kbd>a</kbd></p>'],
    ['if a <b (so), c> d', '<p>if a &lt;b (so), c&gt; d</p>'],
  ])('keeps %j whole', async (markdown, expected) => {
    expect(await render(markdown)).toContain(expected);
  });

  test.each([
    ['```sh\n# install it\n```\n\n# Real', 'Real'],
    ['# The `foo_bar` *API* &amp; [link](/x) #', 'The foo_bar API &amp; link'],
    ['Underlined\n===', 'Underlined'],
    ['# Tools <small>beta</small>', 'Tools beta'],
    ['# C# and *.txt', 'C# and *.txt'],
    ['<!--\n# old title\n-->\n# Real', 'Real'],
    ['No heading', 'a'],
  ])('the title of %j', async (markdown, title) => {
    expect((await site({ 'src/pages/a.md': markdown }).build())['a.html']).toContain(
      `<title>${title}</title>`,
    );
  });

  test('nesting that would take very long is an error', async () => {
    expect(await render(`${'> '.repeat(999)}deep`)).toContain('deep');
    await expect(render(`a\n\n${'> - '.repeat(500)}deep`)).rejects.toThrow(
      'a.md:3:1: Lists and quotations are nested 1,000 deep',
    );
  });

  test('.markdown is Markdown too, and gives way to any other source of its page', async () => {
    const project = site({
      'src/pages/a.markdown': '*old*',
      'src/pages/a.md': '*new*',
      'src/pages/node.js.markdown': '*b*',
    });
    expect(await project.page('a.html')).toBe('<p><em>new</em></p>');
    expect(await project.page('node.js.html')).toBe('<p><em>b</em></p>');
    expect(project.warnings).toEqual([
      '[plainpages] src/pages/a.markdown is left out, since src/pages/a.md is the page /a.html too.',
    ]);
  });

  test('a .markdown file neither fails a build nor replaces an entry or a public file', async () => {
    const project = site({
      'index.html': '<p>root</p>',
      'public/a.html': 'public',
      'src/pages/index.markdown': 'x',
      'src/pages/a.markdown': 'x',
      'src/pages/b.markdown': '---\na: [\n---',
      'src/pages/c.markdown': '---\nlayout: post\n---',
      'src/pages/list.txt.ejs': '<%= pages.map(({ data }) => data.a).join("") %>ok',
    });
    const output = await project.build();
    expect(output).toEqual({ 'index.html': '<p>root</p>', 'a.html': 'public', 'list.txt': 'ok' });
    expect(project.warnings.map((text) => /(\w+)\.markdown is left out/.exec(text)[1])).toEqual([
      'a',
      'b',
      'index',
      'c',
    ]);
  });

  test('warns once that {{ }} needs html-components', async () => {
    const project = site({
      'src/pages/a.md': '{{ a }}',
      'src/pages/b.md': '{{ b }}',
      'src/pages/c.md': '`{{ c }}`',
    });
    await project.build();
    expect(project.warnings).toEqual([
      expect.stringMatching(/vite-plugin-html-components.*on 2 pages/),
    ]);
  });
});

describe('engines', () => {
  test('Pug, with includes and data', async () => {
    const project = site({
      'src/pages/a.pug': '---\nx: <1>\n---\ndoctype html\nhtml\n  head\n  body\n    include _b',
      'src/pages/_b.pug': 'p= x + d',
      'src/data/d.js': 'export default 2',
    });
    expect(await project.page('a.html')).toBe('<p>&lt;1&gt;2</p>');
  });

  test('an engine adds an extension, and render replaces them all', async () => {
    const files = { 'src/pages/a.up': 'a', 'src/pages/b.md': '*b*' };
    const engines = { up: async (text) => document(text.toUpperCase()) };
    expect(await site(files, { engines }).page('a.html')).toBe('A');
    expect(
      await site(files, { engines, render: (text) => document(`[${text}]`) }).page('b.html'),
    ).toBe('[*b*]');
  });

  test('a double extension keeps its inner one, and no HTML hook sees it', async () => {
    const seen = [];
    const spy = { name: 'spy', transformIndexHtml: (_, { path }) => void seen.push(path) };
    const files = {
      'src/pages/feed.xml.ejs': '<feed><%= "a&b" %> %MODE%</feed>',
      'src/pages/node.js.md': 'Node',
      'src/pages/v1.2.ejs': document(),
    };
    const project = site(files, { format: 'directory' }, { plugins: [spy] });
    const output = await project.build();
    expect(pagesIn(output)).toEqual(['feed.xml', 'node.js/index.html', 'v1.2/index.html']);
    const { text, headers } = await (await project.dev()).get('/feed.xml');
    expect([output['feed.xml'], text]).toEqual(Array(2).fill('<feed>a&amp;b %MODE%</feed>'));
    expect(headers['content-type']).toMatch(/\/xml/);
    expect(seen.toSorted()).toEqual(['/node.js/index.html', '/v1.2/index.html']);
  });

  test("the cause of a mistake in EJS shows none of the engine's own code", async () => {
    const error = await site({ 'src/pages/a.ejs': '<%= nope %>' })
      .build()
      .catch((each) => each);
    const { cause } = error.errors?.[0] ?? error;
    expect(cause.message).toBe('nope is not defined');
    expect(cause.stack).not.toContain('__watch');
  });

  test.each([
    [
      'a.ejs',
      '---\ntitle: A\n---\n\n<%= titel %>',
      /a\.ejs:5:1: titel is not defined\.[^]*Did you mean "title"\?/,
    ],
    ['a.ejs', '<%= 1 %>\n<%= 1 + %>', 'a.ejs:2:1: Unexpected token'],
    ['a.ejs', '\n\n<%= 1', 'a.ejs:3:1: Could not find matching close tag'],
    [
      'a.ejs',
      '\n<%- include("_bad") %>',
      /_bad\.ejs:2:1: nope is not defined[^]*used by src\/pages\/a\.ejs:2/,
    ],
    ['a.ejs', '<%- include("a") %>', 'Includes nest more than 100 deep'],
    ['a.pug', '---\na: 1\n---\np\n  = nope.x', 'a.pug:5:1: Cannot read properties'],
    ['a.pug', 'p\np(a=', /a\.pug:2:\d+: /],
  ])('a mistake in %s is reported at its line', async (name, text, message) => {
    const project = site({ [`src/pages/${name}`]: text, 'src/pages/_bad.ejs': '\n<%= nope %>' });
    await expect(project.build()).rejects.toThrow(message);
    expect(project.read('dist')).toEqual({});
  });
});

describe('layouts', () => {
  const layouts = {
    'src/layouts/base.ejs': document('<main><%- content %></main><%= by %>'),
    'src/layouts/post.pug': '---\nlayout: base\nby: nobody\n---\narticle!= content',
  };

  test('wrap a page, named with or without an extension, and can have layouts', async () => {
    const project = site({
      ...layouts,
      'src/pages/a.html': '---\nlayout: post\n---\nA',
      'src/pages/b.html': '---\nlayout: base.ejs\nby: me\n---\nB',
    });
    expect(await project.page('a.html')).toBe('<main><article>A</article></main>nobody');
    expect(await project.page('b.html')).toBe('<main>B</main>me');
  });

  test('Markdown takes base unless it refuses', async () => {
    const project = site(
      { ...layouts, 'src/pages/a.md': 'A', 'src/pages/b.md': '---\nlayout: false\n---\nB' },
      { data: { by: '' } },
    );
    expect(await project.page('a.html')).toBe('<main><p>A</p>\n</main>');
    expect(await project.page('b.html')).toBe('<p>B</p>');
  });

  test('an HTML layout is rendered by an .html engine', async () => {
    const files = {
      'src/layouts/l.html': document('@content'),
      'src/pages/a.md': '---\nlayout: l\n---\nA',
    };
    expect(
      await site(files, {
        engines: { '.html': (text, { content }) => text.replace('@content', content) },
      }).page('a.html'),
    ).toBe('<p>A</p>');
  });

  test.each([
    ['psot', /a\.md:2:1: There is no layout "psot" in src\/layouts\.[^]*Did you mean "post"\?/],
    ['../pages/a.md', 'There is no layout "../pages/a.md"'],
    ['plain', 'Install @plainpages/vite-plugin-html-components'],
    ['loop', 'src/layouts/loop.ejs → src/layouts/loop.ejs'],
  ])('the layout %s fails', async (name, message) => {
    const files = {
      ...layouts,
      'src/layouts/plain.html': '',
      'src/layouts/loop.ejs': '---\nlayout: loop\n---\n',
      'src/pages/a.md': `---\nlayout: ${name}\n---\n`,
    };
    await expect(site(files).build()).rejects.toThrow(message);
  });
});

test('injectCode applies the rules for all pages, then those for one', async () => {
  const injectCode = {
    'a.html': [
      { pos: POS.before, find: 'all', replacement: 'one' },
      { pos: 'before', find: 'absent', replacement: 'no' },
    ],
    '*': { pos: POS.after, find: 'x', replacement: 'all' },
  };
  const project = site(
    { 'src/pages/d/a.html': document('x x'), 'src/pages/b.html': document('x') },
    { injectCode },
  );
  expect([await project.page('d/a.html'), await project.page('b.html')]).toEqual([
    'x\none\nall x',
    'x\nall',
  ]);
});

test('transform has the last word, on final URLs', async () => {
  const late = {
    name: 'late',
    enforce: 'post',
    transformIndexHtml: { order: 'post', handler: (html) => html.replace('first', 'late') },
  };
  const transform = async (html, page) => html.replace('late', `${page.url} ${page.data.n}`);
  const project = site(
    { 'src/pages/a.html': `---\nn: 1\n---\n${document('first')}` },
    { transform },
    { plugins: [late] },
  );
  expect(await project.page('a.html')).toBe('/a.html 1');
});

test.each(['/', './'])(
  'site makes social images absolute under the base %s, however small',
  async (base) => {
    const head =
      '<meta property="og:image" content="./a.png"><meta name="twitter:image" content="/p.png">';
    const project = site(
      { 'src/pages/d/a.html': document('', head), 'src/pages/d/a.png': 'a', 'public/p.png': 'p' },
      { site: 'https://example.com' },
      { base },
    );
    expect((await project.build())['d/a.html']).toMatch(
      /content="https:\/\/example\.com\/assets\/a-[\w-]+\.png">.*content="https:\/\/example\.com\/p\.png"/,
    );
  },
);

test('an ordinary page passes through to the byte', async () => {
  const html =
    '<!DOCTYPE html>\n<HTML lang=en><Title>a &amp b</Title>\n<link rel=canonical href=/src/ ><body class=\'x\' >\n<p>one<p>two <img src=missing.png alt><!-- <img src="/a"> -->';
  for (const shareBuilds of [true, false]) {
    expect((await site({ 'src/pages/a.html': html }, { shareBuilds }).build())['a.html']).toBe(
      html,
    );
  }
});

test.each([
  ['a.ejs', `\n<% for (;;) { %>${'x'.repeat(200)}<% } %>`],
  ['a.pug', `while true\n  p ${'x'.repeat(200)}`],
])('a loop in %s that never ends stops at the limit of a page', async (name, text) => {
  await expect(site({ [`src/pages/${name}`]: text }).build()).rejects.toThrow(
    `${name}:2:1: The page has grown past 128 MiB`,
  );
});

test('an include from the root starts at includesDir', async () => {
  const files = { 'src/pages/a.pug': 'include /mixin/head.pug', 'libs/mixin/head.pug': 'p head' };
  expect((await site(files, { includesDir: 'libs' }).build())['a.html']).toBe('<p>head</p>');
});
