import MarkdownIt from 'markdown-it';
import deflist from 'markdown-it-deflist';
import { remark } from 'remark';
import remarkHtml from 'remark-html';
import { describe, expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { declare } from '@plainpages/shared';
import { createProject } from '@plainpages/shared/testing';
import { bodyDom } from './dom.ts';

const PARTS = {
  'src/components/x-card.html':
    '<div><header><slot name="top">none</slot></header><slot></slot></div>',
  'src/components/x-hi.html': '<i>hi</i>',
};
const wantsMeta = () => declare({ name: 'wants-meta' }, { fenceMeta: true });

/** Builds each source as a page. Its body must be the string beside it, or match the pattern. */
async function expectPages(cases, markdown = {}, plugins = []) {
  const project = createProject({
    ...PARTS,
    ...Object.fromEntries(cases.map(([source], at) => [`src/pages/${at}.md`, source])),
  });
  const config = () => ({ plugins: [plainPages({ data: { who: 'A & B' }, markdown }), plugins] });
  const output = await project.build(config());
  const { get } = await project.dev(config());
  for (const [at, [source, expected]] of cases.entries()) {
    for (const body of [output[`${at}.html`], (await get(`/${at}.html`)).text].map(bodyDom)) {
      if (typeof expected === 'string') expect.soft(body, source).toBe(expected);
      else expect.soft(body, source).toMatch(expected);
    }
  }
  expect(project.warnings).toEqual([]);
}

const alert = (kind, title, content) =>
  `<div class="markdown-alert markdown-alert-${kind}"><p class="markdown-alert-title">${title}</p>${content}</div>`;
const card = (top, content) => `<div><header>${top}</header>${content}</div>`;

const WITH_ANY_PARSER = [
  ['> [!NOTE]\n> *a*', alert('note', 'Note', '<p><em>a</em></p>')],
  [
    '> [!tip]\n>\n> > b\n\n> c',
    `${alert('tip', 'Tip', '<blockquote><p>b</p></blockquote>')}<blockquote><p>c</p></blockquote>`,
  ],
  ['> [!NOTE] a', '<blockquote><p>[!NOTE] a</p></blockquote>'],
  ['> [!NOTE]', '<blockquote><p>[!NOTE]</p></blockquote>'],
  ['<blockquote>\n<p>[!NOTE]\na</p></blockquote>', '<blockquote><p>[!NOTE]\na</p></blockquote>'],

  ['# A `b`\n# A b\n# !\n<h2>c</h2>', /^<h1 id="a-b">.*<h1 id="a-b-1">.*<h1 id="section">.*<h2>c/],
  ['# {{ who }}', '<h1 id="a--b"><span id="who"></span>A &amp; B</h1>'],
  ['## {{ "x" }}', '<h2 id="x">x</h2>'],
  ['# {{ 1 + 1 }}\n# 2', '<h1 id="2-1"><span id="1--1"></span>2</h1><h1 id="2">2</h1>'],
  [
    `<div :for="n in ['a', 'b']">\n\n## {{ n }}\n\n</div>`,
    '<div><h2 id="a"><span id="n"></span>a</h2></div><div><h2 id="b">b</h2></div>',
  ],

  ['{{ 2 * 3 * 4 }} [a](/{{ 1 + 1 }})', '<p>24 <a href="/2">a</a></p>'],
  ['`{{ who }} %MODE%`\n\n    {{ a < b }}', /^<p><code>{{ who }} %MODE%<.*<code>{{ a &lt; b }}\n/],
  [
    'A \\{\\{ 1 \\}\\} &#123;&#123; 2 &#125;&#125; {\\{ 3 }} \\{{{ 4 }}} &lbrace;{ 5 }}',
    '<p>A {{ 1 }} {{ 2 }} {{ 3 }} {{{ 4 }}} {{ 5 }}</p>',
  ],
  ['\\{{{{ 1 }}}}', '<p>{{1}}</p>'],
  ['![`{{ 1 }}` {{ 2 }}](https://a.test/a.png)', /alt="(?:{{ 1 }})? 2"/],
  ['<script>a = /\\{\\{/, b = `<h2>`</script>\n\nx', /^<script>a = \/\\{\\{\/, b = `<h2>`</],

  ['Text\n<x-hi\n  :if="true"\n/>\n*more*', '<p>Text</p><i>hi</i><p><em>more</em></p>'],
  ['<x-hi /> is *inline*', '<p><i>hi</i> is <em>inline</em></p>'],
  ['> <x-hi a="a"\n>   @b="b" />', '<blockquote><i a="a" @b="b">hi</i></blockquote>'],
  ['<x-card>*raw*</x-card>\n# Next', `${card('none', '*raw*')}<h1 id="next">Next</h1>`],
  ['<x-card>\n\n*in*\n</x-card>', card('none', '<p><em>in</em></p>')],
  ['<a @click="a > b"\n>*a*</a>', '<p><a @click="a &gt; b"><em>a</em></a></p>'],
  [
    'Call it as\n<filename>\nand **save**.',
    '<p>Call it as\n<filename>\nand <strong>save</strong>.</filename></p>',
  ],
  ['<x-card>\n\n<b slot="top">*T*</b>\n\n</x-card>', card('<b><em>T</em></b>', '')],
  ['<x-card>\n\n<b slot="top">T</b>\nrest\n\n</x-card>', card('<b>T</b>', '<p>rest</p>')],
];

const FENCES = [
  [
    '```js {1,2} title="a & {{ b }}"\nx\n```\n\n```js\nx\n```\n\n> ~~~js c\n> x\n> ~~~',
    /js" data-meta="\{1,2} title=&quot;a &amp; {{ b }}&quot;">[^]*js">x[^]*js" data-meta="c">/,
  ],
];

test("GitHub's syntax, templates and components", async () => {
  await expectPages([
    ...WITH_ANY_PARSER,
    ['![`{{ 1 }}`](https://a.test/a.png)', /alt="{{ 1 }}"/],
    ['~~old~~', '<p><del>old</del></p>'],
    [
      '- [x] done',
      /<li class="task-list-item"><input type="checkbox" checked="" disabled=""> done/,
    ],
    ['See https://a.test/{{ 1 }}.', '<p>See <a href="https://a.test/1">https://a.test/1</a>.</p>'],
    ['<a href="/go">www.a.test</a>', '<p><a href="/go">www.a.test</a></p>'],
    [
      '# A[^n]\n\n[^n]: By {{ who }}',
      /^<h1 id="a">A<sup><a href="#([\w-]+)"[^]*<li id="\1"><p>By A &amp; B/,
    ],
    ['a[^1]\n\n[^1]: Data: mine', /<li [^>]*><p>Data: mine/],
    ['```js a\nx\n```', '<pre><code class="language-js">x\n</code></pre>'],
  ]);
});

test('gfm: false is CommonMark with tables', async () => {
  const marks = '~~a~~ https://a.test a@b.test';
  await expectPages(
    [
      [`${marks}\n\n- [x] b`, `<p>${marks}</p><ul><li>[x] b</li></ul>`],
      [`| ${marks} |\n|-|\n\n- [x] b`, new RegExp(`<th>${marks}</th>.*<li>\\[x] b`)],
      ['[a@b] |\n\n[a@b]: /~c', '<p><a href="/~c">a@b</a> |</p>'],
      ['> [!NOTE]\n> a', '<blockquote><p>[!NOTE]\na</p></blockquote>'],
    ],
    { gfm: false },
  );
});

test('smartPunctuation, templates: false, and the meta of fences for a plugin that asks', async () => {
  await expectPages(
    [
      ['"a" -- `"b"`...', '<p>“a” – <code>"b"</code>…</p>'],
      ['# {{ who }} {{< *x* >}}', '<h1 id="-who---x-">{{ who }} {{&lt; <em>x</em> &gt;}}</h1>'],
      ['<x-hi title="{{ who }}" />', '<i title="{{ who }}">hi</i>'],
      ...FENCES,
      ['[^1]\n\n[^1]:\n    ```js a\n    x\n    ```\n\n```js b\ny\n```', /"b">y[^]*"a">x/],
    ],
    { smartPunctuation: true, templates: false },
    [wantsMeta()],
  );
});

describe('markdown.render', () => {
  test('with markdown-it and a plugin', async () => {
    const parser = MarkdownIt({ html: true }).use(deflist);
    await expectPages(
      [
        ...WITH_ANY_PARSER,
        ...FENCES,
        ['Term\n: {{ who }}', /<dt>Term<\/dt>\s*<dd>A &amp; B<\/dd>/],
      ],
      { render: (source) => parser.render(source) },
      [wantsMeta()],
    );
  });

  test('with remark, which is async', async () => {
    const processor = remark().use(remarkHtml, { sanitize: false });
    const render = async (source) => String(await processor.process(source));
    await expectPages([...WITH_ANY_PARSER, ...FENCES], { render }, [wantsMeta()]);
  });

  test('gets fenced code as written, and the file', async () => {
    const code = '<h2 a="{{ b }}">\n<x-hi />\n';
    const render = (source, file) => `<p>${source.includes(code)} ${file.split('/').at(-1)}</p>`;
    await expectPages([[`\`\`\`html\n${code}\`\`\``, '<p>true 0.md</p>']], { render });
  });

  test.for([
    [{ render: () => Promise.reject(new Error('No.')) }, /a\.md: markdown\.render failed: No\./],
    [{ render: () => ({ html: '' }) }, /a\.md: markdown\.render must give a string/],
    [{ gmf: false }, /markdown\.gmf[^]*gfm/],
  ])('a mistake is named: %#', async ([markdown, message]) => {
    const project = createProject({ 'src/pages/a.md': 'a' });
    await expect(async () =>
      project.build({ plugins: [plainPages({ markdown })] }),
    ).rejects.toThrow(message);
  });
});
