import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { PACKAGES, readManifest, ROOT } from '../../../.ci/workspace.js';

test('each entry point exports the names that it always has', async () => {
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, 'tsconfig.base.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT);
  Object.assign(options, { pathsBasePath: ROOT, types: [], noLib: true });
  const entries = PACKAGES.flatMap(({ name, exports }) =>
    Object.keys(exports)
      .filter((path) => exports[path].default)
      .map((path) => name + path.slice(1)),
  );
  const files = entries.map(
    (entry) =>
      ts.resolveModuleName(entry, join(ROOT, 'index.ts'), options, ts.sys).resolvedModule
        .resolvedFileName,
  );
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();

  const lists = entries.map(async (entry, index) => {
    const values = Object.keys(await import(files[index]));
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index])))
      .map(({ name }) => (values.includes(name) ? `  ${name}\n` : `  type ${name}\n`));
    return `${entry}\n${names.toSorted().join('')}`;
  });
  await expect((await Promise.all(lists)).join('\n')).toMatchFileSnapshot('exports.txt');
});

// An install from Git gets the root package, into which all the others are bundled.
const root = readManifest(ROOT);

test("the root package has the preset's entry points", () => {
  expect(root.exports).toEqual({
    ...readManifest(join(ROOT, 'packages/preset')).exports,
    './client': { types: './packages/preset/client.d.ts' },
  });
});

test.each(['dependencies', 'peerDependencies'])('the root has the %s of all packages', (key) => {
  const wanted = PACKAGES.flatMap((manifest) => Object.entries(manifest[key] ?? {})).filter(
    ([name]) => !name.startsWith('@plainpages/'),
  );
  const asSet = (entries) => new Set(entries.map((entry) => entry.join('@')));
  expect(asSet(Object.entries(root[key]))).toEqual(asSet(wanted));
});

test('the root has no range that only pnpm knows', () => {
  expect(JSON.stringify(root)).not.toMatch(/"(?:workspace|catalog):/);
});
