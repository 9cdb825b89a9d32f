import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { listFiles, walkPartway } from '@plainpages/shared';
import { createProject } from '@plainpages/shared/testing';

const walkAll = (folder, options = {}) => [...walkPartway(folder, options)].toSorted();
const folderOf = (paths) => createProject(Object.fromEntries(paths.map((path) => [path, '']))).root;

describe.each([listFiles, walkAll])('%o', (list) => {
  test('lists every name as it is written', () => {
    const names = ['.dot', '..a', '[id]', '{a,b}', '(a)', '!a', 'a b', 'é', 'e\u0301x', 'Z'];
    if (process.platform !== 'win32') names.push('*', 'a\\b', '.\\a', 'Icon\r', '\na');
    const paths = names.map((name) => `${name}/${name}`);
    const root = folderOf(paths.map((path) => `[top] (1)/${path}`));
    expect(list(`${root}/[top] (1)/`)).toEqual(paths.toSorted());
    expect([list(`${root}/missing`), list(`${root}/[top] (1)/Z/Z`)]).toEqual([[], []]);
  });

  test('follows links, but not broken ones or loops', () => {
    const root = folderOf(['top/a/file', 'outside/other']);
    const links = {
      twin: 'a',
      alias: 'a/file',
      broken: 'no',
      self: 'self',
      'a/up': '..',
      'a/out': '../../outside',
      '../outside/back': '../top',
    };
    for (const [path, target] of Object.entries(links)) symlinkSync(target, `${root}/top/${path}`);
    expect(list(`${root}/top`)).toEqual([
      'a/file',
      'a/out/other',
      'alias',
      'twin/file',
      'twin/out/other',
    ]);
  });

  test('sees nothing inside a refused folder', () => {
    const root = folderOf(['top/a/yes', 'top/a/no', 'top/a/node_modules/b/yes']);
    const asked = [];
    const enter = (path, name) => asked.push(path) && name !== 'node_modules';
    expect(list(`${root}/top`, { enter, accept: (_, name) => name === 'yes' })).toEqual(['a/yes']);
    expect(asked).toEqual(['a', 'a/node_modules']);
  });
});
