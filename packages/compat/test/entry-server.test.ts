import { serverPlugin } from '@plainpages/compat';
import { createProject } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';

const MODULES = {
  'virtual:main': 'import "/src/main.ts"; console.log("virtual ran")',
  'virtual:css': 'import "/src/a.css"; import "/src/b.css";',
};

function setUp(options) {
  const project = createProject({
    'src/main.ts': 'const word: string = "first"; console.log(word)',
    'src/a.css': 'a { color: red }',
    'src/b.css': 'b { color: blue }',
    'assets/tools/a.ts': 'export const n: number = 1',
    'assets/look.css': 'p { margin: 0 }',
    'public/note.txt': 'note',
  });
  const modules = {
    name: 'virtual-modules',
    resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
    load: (id) => MODULES[id.slice(1)],
  };
  const input = {
    main: `${project.root}/src/main.ts`,
    'virtual:main': 'virtual:main',
    'virtual:css': 'virtual:css',
  };
  const config = { plugins: [modules, serverPlugin(options)], build: { rollupOptions: { input } } };
  return { project, config };
}

test('serves each input at its key, and never stale', async () => {
  const { project, config } = setUp();
  const { get } = await project.dev(config);
  const { text, headers } = await get('/main');
  expect(text).toContain('const word = "first"');
  expect(headers['content-type']).toMatch(/^text\/javascript/);
  expect((await get('/main', { headers: { 'if-none-match': headers.etag } })).status).toBe(304);
  expect((await get('/virtual:main.js')).text).toContain('virtual ran');

  project.write({ 'src/main.ts': 'console.log("second")' });
  await expect.poll(async () => (await get('/main')).text).toContain('second');
});

test('an entry of CSS alone is a stylesheet, on every request', async () => {
  const { project, config } = setUp();
  const { get } = await project.dev(config);
  for (const { text, headers } of [await get('/virtual:css'), await get('/virtual:css')]) {
    expect(headers['content-type']).toMatch(/^text\/css/);
    expect(text).toBe('a { color: red }\nb { color: blue }');
  }
});

test('relative exposed folders are served, each file with its own type', async () => {
  const { project, config } = setUp({ exposedFolders: ['public', 'assets'] });
  const { get } = await project.dev(config);
  expect((await get('/tools/a.ts')).text).toContain('const n = 1');
  expect((await get('/note.txt')).text).toBe('note');
  expect(await get('/look.css')).toMatchObject({
    text: 'p { margin: 0 }',
    headers: { 'content-type': expect.stringMatching(/^text\/css/) },
  });
});

test('the build is as it would be without the plugin', async () => {
  const { project, config } = setUp({ exposedFolders: ['assets'] });
  const dist = await project.build(config);
  expect(Object.values(dist).join()).toContain('virtual ran');
  expect(dist).toEqual(await project.build({ ...config, plugins: config.plugins.slice(0, 1) }));
});
