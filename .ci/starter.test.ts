import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { cloneInto, ENV, readAll, run, useFolders } from './outside.ts';

const newFolder = useFolders();
let clone;
const starter = (...args) => run(clone, 'npm', 'run', 'starter', '--', ...args);

let minimal;
beforeAll(async () => {
  clone = await cloneInto(newFolder());
  minimal = join(newFolder(), 'new');
  await starter('minimal', minimal);
});

/** Starts `npm run dev`, and resolves to its URL. */
async function dev(cwd) {
  const args = ['run', 'dev', '--', '--host', '127.0.0.1', '--port', '0'];
  // A group of its own lets Vite end together with npm.
  const child = spawn('npm', args, { cwd, env: ENV, detached: true });
  onTestFinished(() => void (child.exitCode === null && process.kill(-child.pid)));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await expect.poll(() => output).toMatch(/http:\/\/127\S+\s/);
  return /http:\/\/127\S+/.exec(output)[0];
}

async function expectToRun(folder, text) {
  await run(folder, 'npm', 'install', '--prefer-offline');
  expect(await (await fetch(await dev(folder))).text()).toContain(text);
  await run(folder, 'npm', 'run', 'build');
  expect(readAll(join(folder, 'dist'))['index.html']).toContain(text);
}

test('minimal, copied from a fresh clone, installs and runs', () =>
  expectToRun(minimal, 'Add a page</h2>'));

test('spa brings only the tarballs that it needs, and runs', async () => {
  const folder = newFolder();
  await starter('spa', folder, '--no-build');
  expect(Object.keys(readAll(join(folder, 'vendor')))).toHaveLength(3);
  await expectToRun(folder, '<title>Steep</title>');
});

test('blog installs Shiki and sharp, and builds its code and its picture', async () => {
  const folder = newFolder();
  await starter('blog', folder, '--no-build');
  await expectToRun(folder, 'Low Water');
  const post = readAll(join(folder, 'dist'))['posts/tide-table/index.html'];
  expect(post).toMatch(/\.webp 480w[^]*<pre class="shiki/);
});

test('docs installs Pagefind, and builds its search index', async () => {
  const folder = newFolder();
  await starter('docs', folder, '--no-build');
  await expectToRun(folder, 'Skip to content');
  const entry = readAll(join(folder, 'dist'))['pagefind/pagefind-entry.json'];
  expect(JSON.parse(entry).languages.en.page_count).toBe(5);
});

test('a folder that has files is left alone', async () => {
  const files = { 'package.json': 'mine' };
  const folder = newFolder(files);
  await expect(starter('minimal', folder)).rejects.toThrow('is not an empty folder');
  expect(readAll(folder)).toEqual(files);
});

test('an unknown example is refused with the list', async () => {
  await expect(starter('nothing', newFolder())).rejects.toThrow(/The examples are: .*minimal/);
});
