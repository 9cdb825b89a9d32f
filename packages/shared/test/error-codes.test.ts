import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fastGlob from 'fast-glob';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../src/error-codes.ts';
import { PlainPagesError } from '../src/errors.ts';

const INTRODUCTION = `# Errors and warnings

<!-- Made from packages/shared/src/error-codes.ts by: pnpm exec vitest run error-codes -u -->

\`\`\`text
src/pages/about.html:1:1: There is no layout "bsae" in src/layouts.
1 | <layout name="bsae" />
  | ^
Did you mean "base"?
[unknown-layout]
\`\`\`

Each message ends in its code, in brackets. Look it up below for the cause, and then the cure. A code never
changes. If nothing is printed, see [Troubleshooting](troubleshooting.md).
`;

const codes = Object.keys(CATALOGUE);
const sources = fastGlob
  .sync(['*/src/**/*.ts', '!shared/src/error-codes.ts'], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    absolute: true,
  })
  .map((file) => readFileSync(file, 'utf8'))
  .join('');

test('docs/errors.md is made from the catalogue', async () => {
  const entries = codes
    .toSorted()
    .map((code) => `## ${code}\n\n${CATALOGUE[code].cause}\n\n${CATALOGUE[code].cure}\n`);
  await expect([INTRODUCTION, ...entries].join('\n')).toMatchFileSnapshot(
    '../../../docs/errors.md',
  );
});

test('every code is used', () => {
  expect(codes.filter((code) => !sources.includes(`'${code}'`))).toEqual([]);
});

test('no package loads the catalogue', () => {
  const imports = sources.match(/^.*\/error-codes\.ts'.*$/gm);
  expect(imports.filter((line) => !line.startsWith('import type '))).toEqual([]);
});

test('a message ends in its code', () => {
  const problem = { code: 'bad-json', message: 'Cause.', at: '/site/a.json' } as const;
  const messageOf = (more) => new PlainPagesError({ ...problem, ...more }, '/site').message;
  expect(messageOf({})).toBe('a.json: Cause. [bad-json]');
  expect(messageOf({ hint: 'Cure.' })).toBe('a.json: Cause.\nCure.\n[bad-json]');
});
