import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGES, ROOT } from '../../../../.ci/workspace.js';

/** Each entry point's names, with `type ` before those that are no values. */
const released = readFileSync(new URL('expected/exports.txt', import.meta.url), 'utf8')
  .trim()
  .split(/\n\n/)
  .map((block) => block.split(/\n\s*/));

test('each released entry point is still published', () => {
  const published = PACKAGES.flatMap(({ name, exports }) =>
    Object.keys(exports).map((path) => name + path.slice(1)),
  );
  const entries = [
    ...released.map(([entry]) => entry),
    '@plainpages/preset/client',
    '@plainpages/vite-plugin-html-module/client',
  ];
  expect(entries.filter((entry) => !published.includes(entry))).toEqual([]);
});

test('each released value and type is still exported', async () => {
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  Object.assign(options, { pathsBasePath: ROOT, types: [], noLib: true });
  const files = released.map(
    ([entry]) =>
      ts.resolveModuleName(entry, join(ROOT, 'index.ts'), options, ts.sys).resolvedModule
        .resolvedFileName,
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const lost = released.map(async ([entry, ...names], index) => {
    const values = Object.keys(await import(files[index]));
    const types = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])))
      .map(({ name }) => `type ${name}`);
    return names
      .filter((name) => !values.includes(name) && !types.includes(name))
      .map((name) => `${entry}: ${name}`);
  });
  expect((await Promise.all(lost)).flat()).toEqual([]);
});
