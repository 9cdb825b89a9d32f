import { describe, expect, test } from 'vitest';
import { parseTable } from '../src/data/table.ts';
import { document, site, watches } from './support.ts';

const show = (expression) => document(`<%- JSON.stringify(${expression}) %>`);

describe('a table', () => {
  const team = [
    { name: 'Zoë', price: '1,5' },
    { name: 'Al "B"', price: '' },
  ];
  test.each([
    ['commas', 'name,price\nZoë,"1,5"\n"Al ""B""",\n'],
    ['semicolons', 'name;price\nZoë;1,5\nAl "B";'],
    ['tabs', 'name\tprice\nZoë\t1,5\nAl "B"\t\n'],
    ['a declared separator', 'sep=:\nname:price\nZoë:1,5\nAl "B":\n'],
    ['a title', 'Prices, 2026;;\n;;\nname;price;\nZoë;1,5;\nAl "B";;\n'],
    ['a bare title', 'Prices\n\nname;price\nZoë;1,5\nAl "B";\n'],
    ['empty rows and columns', '\n,name,price\n,,\n,Zoë,"1,5"\n\n,Al "B"\n , \n'],
    ['padding', 'name , price\n Zoë , "1,5"\nAl "B" ,\n'],
  ])('with %s', (_, text) => {
    expect(parseTable(text, 'a.csv')).toEqual(team);
  });

  test.each([
    ['', []],
    ['a,b\n', []],
    ['name\nSmith; J.\nDoe\nRoe\n', [{ name: 'Smith; J.' }, { name: 'Doe' }, { name: 'Roe' }]],
    ['a,b\n"x\ny",007\n', [{ a: 'x\ny', b: '007' }]],
    ['a,b\n"Big" Ben,1\n', [{ a: '"Big" Ben', b: '1' }]],
  ])('%j', (text, rows) => {
    expect(parseTable(text, 'a.csv')).toEqual(rows);
  });

  test.each([
    ['a,b\n1,2\n3,4,5\n', 'a.csv:3:1: "5" is in column 3'],
    ['name\nDoe\nSmith, J.\nRoe\n', 'a.csv:3:1: "J." is in column 2'],
    ['a,a\n1,2\n', 'a.csv:1:1: Two columns are both named "a"'],
    ['a,b\n1,2\n"3,4\n5,6\n', 'a.csv:3:1: A quote in this row is never closed'],
  ])('%j is refused', (text, message) => {
    expect(() => parseTable(text, 'a.csv')).toThrow(message);
  });
});

test('each format and folder in the data folder is a variable', async () => {
  const project = site({
    'src/data/a.toml': 'day = 2026-01-05\n[t]\nn = 1',
    'src/data/b.jsonc': '// note\n{ "url": "//x/*,]", /* c */ "l": [1,], }',
    'src/data/c.tsv': Buffer.from('\uFEFFx\ty\r\né\t2\r\n', 'utf16le'),
    'src/data/my-team/full-list.json': '[1]',
    'src/data/my-team/deep/count.js': 'export default ({ pages }) => pages.length',
    'src/data/my-team/broken.yaml': 'a: b: c',
    'src/data/my-team/browser.js': 'document.title',
    'src/data/cafe\u0301.json': '"composed"',
    'src/data/d.csv': '"broken',
    'src/data/d.js': 'export default "module"',
    'src/data/d/e.json': '1',
    'src/data/pages.json': '1',
    'src/pages/index.ejs': show('[a, b, c, myTeam.fullList, myTeam.deep.count, café, d]'),
  });
  expect(JSON.parse(await project.page('index.html'))).toEqual([
    { day: '2026-01-05', t: { n: 1 } },
    { url: '//x/*,]', l: [1] },
    [{ x: 'é', y: '2' }],
    [1],
    1,
    'composed',
    'module',
  ]);
  expect(project.warnings).toEqual([expect.stringContaining('src/data/pages.json: This is no')]);

  const { get, server } = await project.dev();
  const read = async () => (await get('/')).text;
  await read();
  await watches(server, 'src/data/my-team/full-list.json');
  project.write({ 'src/data/my-team/full-list.json': '["edited"]' });
  await expect.poll(read).toContain('["edited"]');
  project.write({
    'src/pages/index.ejs': show('myTeam.more'),
    'src/data/my-team/more.csv': 'n\n7',
  });
  await expect.poll(read).toContain('[{"n":"7"}]');

  project.write({ 'src/pages/index.ejs': show('myTeam.broken') });
  await expect(project.build()).rejects.toThrow('src/data/my-team/broken.yaml:1:');
});

test('an engine that copies all data fails only on a broken table that it uses', async () => {
  const render = (template, data) => document(String({ ...data }[template].length));
  const files = { 'src/data/bad.csv': '"', 'src/data/ok.csv': 'a\n1', 'src/pages/a.html': 'ok' };
  const project = site({ ...files, 'src/data/lib/x.js': 'throw 1' }, { render });
  expect((await project.build())['a.html']).toContain('<body>1</body>');
  project.write({ 'src/pages/a.html': 'bad' });
  await expect(project.build()).rejects.toThrow('src/data/bad.csv:1:1: A quote');
});

test('_data gives defaults to its folder and those below', async () => {
  const project = site({
    'src/layouts/frame.ejs': document('<%= a %> <%= b %> <%= c %> <%- content %>'),
    'src/pages/_data.yaml': 'a: top\nb: top\nc: top\nlayout: frame',
    'src/pages/blog/_data.ts': 'export default async () => ({ b: "blog", c: "blog" })',
    'src/pages/blog/post.md': '+++\nc = "own"\n+++\ntext',
    'src/pages/blog/feed.xml.ejs': '<%= pages.map((p) => p.data.b) %>',
    'src/pages/blogs/_data.json': '[1]',
    'src/pages/blogs/a.md': '+++\nnews\n+++',
  });
  expect(await project.page('blog/post.html')).toBe('top blog own <p>text</p>');
  expect(await project.page('blog/feed.xml')).toBe('blog,blog,top');
  expect(await project.page('blogs/a.html')).toBe('top top top <p>+++\nnews\n+++</p>');
  expect(project.warnings.join('\n')).toMatch(
    /blogs\/_data.json: This is not a set of named values[^]*blogs\/a.md:2:\d+: This is not valid TOML/,
  );

  const { get, server } = await project.dev();
  const read = async () => (await get('/blog/post.html')).text + (await get('/blog/feed.xml')).text;
  await read();
  await watches(server, 'src/pages/blog/_data.ts');
  project.write({ 'src/pages/blog/_data.ts': 'export const b = "new"' });
  await expect.poll(read).toMatch(/top new own[^]*new,new,top/);
  project.remove('src/pages/blog/_data.ts');
  await expect.poll(read).toMatch(/top top own[^]*top,top,top/);
});
