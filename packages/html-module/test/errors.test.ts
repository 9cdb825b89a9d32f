import vue from '@vitejs/plugin-vue';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { specifierOf } from '../src/ids.ts';
import htmlModule from '../src/index.ts';
import { buildError, createApp, HTML } from './helpers.ts';

const main = `import doc from './t.html' ${HTML}; console.log(doc)`;

test.each([
  [
    'a missing file',
    { 'main.js': `\nimport doc from './crad.html' ${HTML}`, 'card.html': '' },
    /main\.js:2:17: There is no file at "\.\/crad\.html"[^]*Did you mean "\.\/card\.html"\?/,
  ],
  [
    "a missing file in a page's inline module",
    { 'index.html': `<p>\n<script type="module">\n  import './none.html' ${HTML}</script>` },
    /index\.html:3:10: There is no file at "\.\/none\.html"[^]*Create it, or correct the path/,
  ],
  [
    "a missing file in a module's script",
    {
      'main.js': main,
      't.html': `<p>\n<script type="module">import './none.html' ${HTML}</script>`,
    },
    /t\.html:2:30: There is no file/,
  ],
  [
    'a classic script',
    { 'main.js': main, 't.html': '<p>\n  <script>go()</script>' },
    /t\.html:2:3: An HTML module cannot hold a classic script[^]*Write <script type="module">/,
  ],
  [
    'a classic script with a type and a source',
    {
      'main.js': main,
      't.html': '<template></template><script type="Text/JavaScript" src="a.js"></script>',
    },
    /t\.html:1:22: An HTML module cannot hold a classic script/,
  ],
  [
    'a named import with exportIds off',
    { 'main.js': `import doc, { title } from './t.html' ${HTML}`, 't.html': '<h1 id="title">' },
    /main\.js:1:15: t\.html has no export "title"[^]*htmlModule\(\{ exportIds: true \}\)/,
  ],
  [
    'a named re-export with exportIds off',
    { 'main.js': `export { title as t } from './t.html' ${HTML}`, 't.html': '<h1 id="title">' },
    /main\.js:1:10: t\.html has no export "title"/,
  ],
  [
    'a computed path',
    { 'main.js': `import('./' + name, { with: { type: 'html' } })` },
    /main\.js:1:8: The files that this import may ask for[^]*Write a plain string/,
  ],
  [
    'a syntax error in a script',
    { 'main.js': main, 't.html': '<script type="module">\nlet a: number</script>' },
    /t\.html:2:\d+: [^]*lang="ts"/,
  ],
  [
    'a name that a script declares twice',
    { 'main.js': main, 't.html': '<p>\n<script type="module">\nlet a; let a</script>' },
    /t\.html:3:12: This script has a syntax error: Identifier 'a' has already been declared\./,
  ],
  [
    'a missing script',
    { 'main.js': main, 't.html': '\n<script type="module" src="none.js"></script>' },
    /t\.html:2:1: There is no module at "none\.js"/,
  ],
  [
    'two scripts with one export',
    { 'main.js': main, 't.html': '<script type="module">export default 1</script>\n'.repeat(2) },
    /t\.html:2:23: "default" is already exported by another script, on line 1/,
  ],
  [
    'bytes that are not UTF-8',
    { 'main.js': main, 't.html': Buffer.from('café', 'latin1') },
    /t\.html: The file is not valid UTF-8/,
  ],
])('%s fails the build, and says where and what to do', async (_, files, message) => {
  expect(await buildError(files)).toMatch(message);
});

test('an id that does not exist gets a suggestion', async () => {
  const files = { 'main.js': `import { titel } from './t.html' ${HTML}`, 't.html': '<p id=title>' };
  expect(await buildError(files, { exportIds: true })).toContain('Did you mean "title"?');
});

test('nesting has a limit', async () => {
  const nested = (depth) => ({ 'main.js': main, 't.html': '<div>\n'.repeat(depth) });
  expect(await buildError(nested(2000), { exportIds: true })).toBe('The build passed.');
  expect(await buildError(nested(100_000), { exportIds: true })).toMatch(
    /t\.html:2001:1: .*limit of 2,000/,
  );
});

test('an error in a compiled language has the line of the source', async () => {
  const project = createApp({
    'main.js': `import App from './App.vue'; console.log(App)`,
    'App.vue': `<template>\n{{ doc }}\n</template>\n<script setup>\nimport doc from './none.html' ${HTML}\n</script>`,
  });
  project.install('vue');
  await expect(project.build({ plugins: [vue(), htmlModule()] })).rejects.toThrow(
    'App.vue:5:17: There is no file',
  );
});

test('importing it without a DOM says so, in dev and in a build', async () => {
  const project = createApp({ 'main.js': main, 't.html': '<p>' });
  const message = 't.html is an HTML module, which needs a DOM';
  const { server } = await project.dev({ plugins: [htmlModule()] });
  await expect(server.ssrLoadModule('/main.js')).rejects.toThrow(message);

  const files = await project.build({ plugins: [htmlModule()], build: { ssr: 'main.js' } });
  const built = pathToFileURL(`${project.root}/dist/${Object.keys(files)[0]}`);
  await expect(import(built.href)).rejects.toThrow(message);
});

test('the dev server hands out no file that is not imported, or that is denied', async () => {
  const project = createApp({
    'main.js': `${main}; import './denied.html' ${HTML}`,
    't.html': 'imported text',
    'denied.html': 'private text',
    'unused.html': '<script type="module">"private text"</script>',
  });
  const { get } = await project.dev({
    appType: 'mpa',
    plugins: [htmlModule()],
    server: { fs: { deny: ['denied.html'] } },
  });
  const request = (path) => get(path, { headers: { accept: '*/*' } });
  const entry = (name) => `/@id/__x00__${specifierOf(`${project.root}/${name}`, 'entry')}`;
  await request('/main.js');
  expect((await request(entry('t.html'))).text).toContain('imported text');
  for (const url of [
    entry('denied.html'),
    entry('unused.html'),
    '/unused.html.html-module-script-0.js',
  ]) {
    const { status, text } = await request(url);
    expect(status, url).toBeGreaterThanOrEqual(400);
    expect(text).not.toContain('private text');
  }
});
