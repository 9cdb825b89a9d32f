import { describe, expect, test } from 'vitest';
import { document, site } from './support.ts';

const scriptsOf = (output) =>
  Object.keys(output)
    .filter((path) => path.endsWith('.js'))
    .map((path) => output[path])
    .join();

describe.each([true, false])('with shareBuilds: %s', (shareBuilds) => {
  test('env variables fill in URLs and inline modules, and data there stays text', async () => {
    const module = `<script type="module">import './a.js'; console.log('%VITE_X% <%= text %> %VITE_NONE%')</script>`;
    const files = {
      '.env': 'VITE_X=hello\nVITE_I=./i.png',
      'src/pages/a.ejs': document(`<img src="%VITE_I%">${module}`),
      'src/pages/a.js': '',
      'src/pages/i.png': 'i',
    };
    const project = site(files, { shareBuilds, data: { text: '%MODE%' } });
    const output = await project.build();
    expect(output['a.html']).toContain('<img src="data:image/png');
    expect(scriptsOf(output)).toContain('hello %MODE% %VITE_NONE%');
    expect(project.warnings).toEqual([expect.stringContaining('%VITE_NONE% is not defined')]);
    const { get } = await project.dev();
    const url = /src="([^"]+inline[^"]+)"/.exec((await get('/a')).text)[1];
    expect((await get(url, { headers: { accept: '*/*' } })).text).toContain(
      'hello %MODE% %VITE_NONE%',
    );
  });

  test.each([
    [
      '\n<style>@import "./nowhere.css";</style>',
      /src\/pages\/x\/a\.html:6:1: Vite could not build this\..*nowhere\.css/,
    ],
    [
      '\n<script type="module">\nconsole.log(1);\nconst = broken;\n</script>',
      'src/pages/x/a.html:8:1: Vite could not build this',
    ],
    [
      '\n\n<script type="module" src="./nope.js"></script>',
      /src\/pages\/x\/a\.html:7:1: .*Failed to resolve/,
    ],
  ])('a fault in %j is reported in its page', async (body, message) => {
    const files = {
      'src/pages/index.html': document('<style>b { color: blue }</style>'),
      'src/pages/x/a.html': document(body),
    };
    await expect(site(files, { shareBuilds }).build()).rejects.toThrow(message);
  });
});

test("URLs in an engine's layouts and includes start from those files", async () => {
  const output = await site({
    'src/pages/a.ejs': '---\nlayout: frame\n---\n<%- include("../parts/p") %>',
    'src/layouts/frame.ejs': document(
      '<%- content %><script type="module">import "./l.js"</script>',
    ),
    'src/layouts/l.js': 'console.log("layout")',
    'src/parts/p.ejs': '<script type="module" src="./p.js"></script>',
    'src/parts/p.ts': 'console.log("include")',
    'src/pages/b.pug': 'include ../parts/q',
    'src/parts/q.pug': 'img(src="./i.png")',
    'src/parts/i.png': 'i',
  }).build();
  expect(scriptsOf(output)).toMatch(/include.*layout/);
  expect(output['b.html']).toContain('src="data:image/png');
});

test('a page may be a script', async () => {
  const { get } = await site({ 'src/pages/s.js.ejs': 'window.n = <%= 1 + 1 %>' }).dev();
  expect((await get('/s.js', { headers: { 'sec-fetch-dest': 'script' } })).text).toBe(
    'window.n = 2',
  );
});
