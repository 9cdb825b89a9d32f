import { createRequire } from 'node:module';
import { win32 } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as shared from '@plainpages/shared';

// The real path logic, over Windows' `path` and a disk that answers as Windows does.

const disk = vi.hoisted(() => ({
  files: [
    'C:\\site\\blog\\a.html',
    'C:\\site\\blog\\old\\b.html',
    'C:\\site\\layouts\\docs\\base.html',
    'C:\\shared\\a.html',
  ],
  link: 'C:\\site\\blog\\again',
  target: 'C:\\site\\blog',
}));

vi.mock('node:path', async (original) => {
  const { win32: path } = await original();
  return { ...path, default: path };
});

vi.mock('node:fs', async (original) => {
  const { win32: path } = await vi.importActual('node:path');
  const realpathSync = (name) => {
    let real = path.resolve(name).replace(/^[a-z]/, (drive) => drive.toUpperCase());
    while (real.startsWith(disk.link)) real = real.replace(disk.link, disk.target);
    return real;
  };
  const namesIn = (folder) =>
    [...disk.files, disk.link]
      .filter((file) => file.startsWith(`${folder}\\`))
      .map((file) => file.slice(folder.length + 1).split('\\')[0]);
  const statSync = (name) => {
    const isFile = disk.files.includes(realpathSync(name));
    const exists = isFile || namesIn(realpathSync(name)).length > 0;
    return exists ? { isFile: () => isFile, isDirectory: () => !isFile } : undefined;
  };
  const readdirSync = (folder) =>
    [...new Set(namesIn(realpathSync(folder)))].map((name) => ({
      ...statSync(`${folder}\\${name}`),
      name,
      isSymbolicLink: () => `${realpathSync(folder)}\\${name}` === disk.link,
    }));
  const existsSync = (name) => statSync(name) !== undefined;
  return { ...(await original()), realpathSync, statSync, readdirSync, existsSync };
});

const root = 'C:/site';

test.each([
  ['src\\a.html', 'C:/site/src/a.html'],
  ['\\src\\a.html', 'C:/site/src/a.html'],
  ['/shared/a.html', 'C:/shared/a.html'],
  ['..\\shared\\a.html', 'C:/shared/a.html'],
  ['c:\\site\\a.html', 'C:/site/a.html'],
  ['C:\\missing\\a.html', 'C:/missing/a.html'],
  ['D:\\x\\a.html', 'D:/x/a.html'],
  ['\\\\server\\share\\a.html', '//server/share/a.html'],
])('the option %s names %s', (option, file) => {
  expect(shared.resolveFromRoot(root, option)).toBe(file);
});

test.each([
  ['C:/site/a b.png', true, '/a%20b.png', '/a%20b.png'],
  ['c:/site/a.png', true, '/a.png', '/a.png'],
  ['C:/site2/a.js', false, '/@fs/C:/site2/a.js', '/../site2/a.js'],
  ['D:/site/a.js', false, '/@fs/D:/site/a.js', '/@fs/D:/site/a.js'],
])('where %s lies, and its URLs', (file, isInside, inDev, inBuild) => {
  expect(shared.isInside(file, root)).toBe(isInside);
  expect(shared.sourceUrl(file, { root, command: 'serve' })).toBe(inDev);
  expect(shared.sourceUrl(file, { root, command: 'build' })).toBe(inBuild);
});

test('names and URLs have forward slashes', () => {
  expect(shared.displayPath(win32.join('c:/site', 'src', 'a.html'), 'C:\\site')).toBe('src/a.html');
  expect(shared.resolveUrl('../a%20b.png?x', 'C:/site/src/a.html')).toEqual([
    'C:/site/a b.png',
    '?x',
  ]);
  expect(shared.findLayout('docs\\base', 'C:/site/layouts', ['.html'])).toBe(
    'C:/site/layouts/docs/base.html',
  );
  expect(shared.findLayout('..\\blog\\a', 'C:/site/layouts', ['.html'])).toBeUndefined();
});

test('a link back to its own folder is not followed', () => {
  const files = ['blog/a.html', 'blog/old/b.html', 'layouts/docs/base.html'];
  expect([...shared.walkPartway('c:/site', {})]).toEqual(files);
  // fast-glob is loaded past the mock, and makes its first folder's path itself.
  const load = createRequire(import.meta.url);
  load('fast-glob');
  const { resolve } = load('node:path');
  const spy = vi.spyOn(load('node:path'), 'resolve');
  spy.mockImplementation((...parts) => (parts[0]?.[1] === ':' ? win32.resolve : resolve)(...parts));
  onTestFinished(() => spy.mockRestore());
  expect(shared.listFiles('c:/site')).toEqual(files);
});
