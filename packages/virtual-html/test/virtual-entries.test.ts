import { expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import { virtualEntries } from '../src/index.ts';

const MODULES = {
  'virtual:app': 'import "/src/a.css"; console.log("app")',
  'virtual:theme': 'import "/src/a.css"; import "/src/b.css";',
  'virtual:fonts': 'import "/src/a.css"; import "/src/remote.css";',
};
const provider = {
  name: 'provider',
  resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
  load: (id) => MODULES[id.slice(1)],
};

async function start(base = '/') {
  const project = createProject({
    'src/main.ts': 'console.log("one" as string)',
    'src/a.css': '.a { color: red }',
    'src/b.css': '.b { color: blue }',
    'src/remote.css': '@import "https://fonts.example/a.css";',
    'assets/deep/tool.ts': 'export const n: number = 1',
    'assets/look.css': '@import "../src/a.css";',
    'assets/note.txt': 'note',
    'assets/.env': 'SECRET=1',
    'private.txt': 'SECRET',
  });
  const input = {
    main: 'src/main.ts',
    'virtual:app': 'virtual:app',
    theme: 'virtual:theme',
    fonts: 'virtual:fonts',
    page: 'index.html',
  };
  const server = await project.dev({
    base,
    plugins: [provider, virtualEntries({ exposedFolders: ['assets'] })],
    build: { rollupOptions: { input } },
    optimizeDeps: { noDiscovery: true },
  });
  const get = async (url, headers = {}) => {
    const reply = await server.get(base + url, { headers: { accept: '*/*', ...headers } });
    return { ...reply, type: reply.headers['content-type'] };
  };
  return { project, get };
}

test.each(['/', '/sub/'])('entries are served at their names under the base %s', async (base) => {
  const { get } = await start(base);
  for (const url of ['main', 'main.js'])
    expect(await get(url)).toMatchObject({
      type: 'text/javascript',
      text: expect.stringContaining('console.log("one")'),
    });
  expect(await get('virtual:app')).toMatchObject({
    type: 'text/javascript',
    text: expect.stringContaining(`import "${base}src/a.css"`),
  });
  expect((await get('main.css')).status).toBe(404);
});

test('an entry that imports only CSS is a stylesheet, each time', async () => {
  const { get } = await start();
  for (const url of ['theme', 'theme', 'theme.css']) {
    expect(await get(url)).toMatchObject({
      type: 'text/css',
      text: '.a { color: red }\n.b { color: blue }',
    });
  }
  expect((await get('fonts.css')).text).toBe(
    '@import "/src/a.css?direct";\n@import "/src/remote.css?direct";',
  );
});

test('responses carry an ETag, and follow edits', async () => {
  const { project, get } = await start();
  const { etag } = (await get('main')).headers;
  expect((await get('main', { 'if-none-match': etag })).status).toBe(304);
  await get('theme');
  await expect
    .poll(
      async () => {
        project.write({ 'src/main.ts': 'console.log("two")', 'src/b.css': '.b { color: green }' });
        return (await get('main', { 'if-none-match': etag })).text + (await get('theme')).text;
      },
      { interval: 300 },
    )
    .toMatch(/two[^]*green/);
});

test('exposed files are transformed and typed, and nothing else is exposed', async () => {
  const { project, get } = await start();
  project.write({ 'assets/late.txt': 'late' });
  expect(await get('deep/tool.ts')).toMatchObject({
    type: 'text/javascript',
    text: expect.stringContaining('const n = 1'),
  });
  expect(await get('look.css')).toMatchObject({ type: 'text/css', text: '.a { color: red }' });
  expect(await get('late.txt')).toMatchObject({ type: 'text/plain', text: 'late' });
  for (const url of ['.env', '..%2fprivate.txt'])
    expect((await get(url)).text).not.toContain('SECRET');
});
