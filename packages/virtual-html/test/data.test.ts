import { describe, expect, test } from 'vitest';
import { document, pagesIn, site } from './support.ts';

test('later sources of data win', async () => {
  const names = 'abcde'.split('');
  const files = {
    ...Object.fromEntries(names.map((name) => [`src/data/${name}.json`, '"dir"'])),
    't.html': `---\nc: front\nd: front\ne: front\n---\n${document(names.map((name) => `<%= ${name} %>`).join(' '))}`,
    't.json': '{ "d": "sibling", "e": "sibling" }',
  };
  const data = { b: 'option', c: 'option' };
  const project = site(files, { data, pages: { t: { template: 't.html', data: { e: 'map' } } } });
  expect(await project.page('t.html')).toBe('dir option front sibling map');
});

test('data files of each kind are variables, and one that is not read never runs', async () => {
  const project = site(
    {
      'src/data/site-menu.yaml': '- a\n- b',
      'src/data/more.yml': 'x: 1',
      'src/data/typed.ts':
        'import { n } from "@/n.ts"; export default async (): Promise<number> => n',
      'src/n.ts': 'export const n: number = 7',
      'src/data/named.js': 'export const who = "me"',
      'src/data/store.ts': 'throw new Error("for the browser only")',
      'src/pages/index.ejs': document(
        '<%= siteMenu %> <%= more.x %> <%= typed.toFixed(1) %> <%- include("_p") %> store',
      ),
      'src/pages/_p.ejs': '<%= named.who %>',
    },
    {},
    {
      plugins: [
        { name: 'alias', config: ({ root }) => ({ resolve: { alias: { '@': `${root}/src` } } }) },
      ],
    },
  );
  expect(await project.page('index.html')).toBe('a,b 1 7.0 me store');
});

test('page and pages describe the site', async () => {
  const project = site(
    {
      'src/pages/index.html': '---\ntitle: Start\n---\n',
      'src/pages/docs/index.md': '# Guide',
      'src/pages/docs/a b.ejs': '---\ntitle: Leaf\n---\n<%- JSON.stringify({ page, pages }) %>',
    },
    { site: 'https://example.com' },
    { base: '/sub/' },
  );
  const { page, pages } = JSON.parse((await project.build())['docs/a b.html']);
  expect(page).toEqual({
    url: '/sub/docs/a%20b.html',
    canonical: 'https://example.com/sub/docs/a%20b.html',
    file: 'src/pages/docs/a b.ejs',
    params: {},
    title: 'Leaf',
    headings: [],
    data: { title: 'Leaf' },
    breadcrumbs: [
      { title: 'Start', url: '/sub/' },
      { title: 'Guide', url: '/sub/docs/' },
      { title: 'Leaf', url: '/sub/docs/a%20b.html' },
    ],
  });
  expect(pages).toEqual([
    {
      url: '/sub/docs/a%20b.html',
      file: 'src/pages/docs/a b.ejs',
      title: 'Leaf',
      data: { title: 'Leaf' },
    },
    { url: '/sub/docs/', file: 'src/pages/docs/index.md', title: 'Guide', data: {} },
    { url: '/sub/', file: 'src/pages/index.html', title: 'Start', data: { title: 'Start' } },
  ]);
});

describe('each', () => {
  test('makes a page for each item, also of data derived from pages', async () => {
    const project = site({
      'src/pages/posts/one.md': '---\ntags: [x, y z]\n---\n',
      'src/data/tags.js':
        'export default ({ pages }) => pages.flatMap((p) => p.data.tags ?? []).map((slug) => ({ slug }))',
      'src/pages/tags/[slug].ejs': `---\neach: tags\n---\n${document('<%= item.slug %> <%= page.params.slug %> <%= pages.length %>')}`,
    });
    expect(pagesIn(await project.build())).toEqual([
      'posts/one.html',
      'tags/x.html',
      'tags/y z.html',
    ]);
    expect(await project.page('tags/y z.html')).toBe('y z y z 3');
    expect((await (await project.dev()).get('/tags/other')).status).toBe(404);
  });

  test.each([
    [[{ slgu: 'a' }], 'Item 1 has no "slug" to fill [slug].'],
    [[{ slug: 'a' }, { slug: 'a' }], 'Items 1 and 2 both have the slug "a".'],
    [[{ slug: '../../x' }], `The "slug" of item 1, '../../x', leads out of the page's folder.`],
    [[{ slug: '/x' }], `The "slug" of item 1, '/x', leads out`],
    [7, `"each" needs a list, but 'posts' is 7.`],
  ])('refuses %j', async (posts, message) => {
    const project = site(
      { 'src/pages/[slug].html': '---\ntitle: A\neach: posts\n---\n' },
      { data: { posts } },
    );
    await expect(project.build()).rejects.toThrow(`src/pages/[slug].html:3:1: ${message}`);
  });

  test('needs a [param] in the name', async () => {
    await expect(site({ 'src/pages/a.html': '---\neach: [1]\n---\n' }).build()).rejects.toThrow(
      'src/pages/a.html:2:1: "each" makes one page',
    );
  });
});

test.each([
  [
    'src/data/d.json',
    '{\n  "a": 1,\n  "b": oops\n}',
    'src/data/d.json:3:8: This is not valid JSON',
  ],
  ['src/data/d.json', '{\n  "a": 1,\n}', 'src/data/d.json:3:1: This is not valid JSON'],
  ['src/data/d.yaml', 'a: 1\nb: c: d', 'src/data/d.yaml:2:5: This is not valid YAML'],
  [
    'src/data/d.ts',
    'type A = 1;\n\nexport default () => {\n  throw new Error("boom");\n}',
    /src\/data\/d\.ts:4:\d+: This data file failed: boom/,
  ],
  [
    'src/pages/index.ejs',
    '---\na: 1\na: 2\n---\n',
    'src/pages/index.ejs:3:1: This is not valid YAML',
  ],
  [
    'src/pages/index.ejs',
    '\n---\na: 1\n',
    'src/pages/index.ejs:2:1: The front matter is never closed',
  ],
  ['src/pages/index.json', '[]', 'src/pages/index.json: This file lies beside a page'],
])('a mistake in %s is reported at its line', async (file, text, message) => {
  await expect(site({ 'src/pages/index.ejs': '<%= d %>', [file]: text }).build()).rejects.toThrow(
    message,
  );
});

test('data stays text', async () => {
  const text = '$& $$5 %MODE% __VITE_PUBLIC_ASSET__12345678__ {{ x }} <%= 1 %>';
  const project = site(
    { 'src/pages/a.ejs': document('<%- text %> %BASE_URL%'), 'src/pages/b.html': document('MARK') },
    {
      shareBuilds: false,
      data: { text },
      injectCode: { 'b.html': { pos: 'after', find: 'MARK', replacement: '$$5 $&' } },
    },
  );
  expect(await project.page('a.html')).toBe(`${text} /`);
  expect(await project.page('b.html')).toBe('MARK\n$$5 $&');
});

test('a variable that both the template and its data name is filled in only for the template', async () => {
  const project = site(
    { 'src/pages/a.ejs': document('<%= text %> %BASE_URL%') },
    { data: { text: '%BASE_URL%' } },
  );
  expect(await project.page('a.html')).toBe('%BASE_URL% /');
});
