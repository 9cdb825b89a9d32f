import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  decodePath,
  decodeText,
  encodePath,
  globMatcher,
  isExternalUrl,
  isPlainPagesError,
  nearMiss,
  parseFrontMatter,
  withBase,
  withoutBase,
} from '@plainpages/shared';

test('any front matter gives data, or an error with a place in the file', () => {
  const parts = [
    '---\n',
    '\n',
    'a: ',
    'b:',
    '- ',
    '  ',
    '\t',
    '[',
    ']',
    '{',
    '}',
    '"',
    "'",
    '&x ',
    '*x',
    '<<: ',
    '!!',
    '|',
    '? ',
    '#',
    '...\n',
    '1',
    '__proto__: ',
  ];
  const sources = fc
    .array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' })
    .map((list) => `---\n${list.join('')}\n---\nbody`);
  const isLocated = (source) => {
    try {
      return source.slice(parseFrontMatter(source, 'a.md').bodyStart).endsWith('body');
    } catch (error) {
      return isPlainPagesError(error) && error.problem.at.offset <= source.length;
    }
  };
  expect(
    fc.check(fc.property(sources, isLocated), {
      seed: 1,
      numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
    }).counterexample,
  ).toBeNull();
});

test('front matter that nests or multiplies without end is an error, not a crash', () => {
  const aliases = Array.from(
    { length: 30 },
    (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`,
  ).join('\n');
  for (const yaml of [`a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, `a0: &a0 x\n${aliases}`]) {
    expect(() => parseFrontMatter(`---\n${yaml}\n---\n`, 'a.md')).toThrow(
      /^a\.md:\d+:\d+: This is not valid YAML/,
    );
  }
});

test.each([
  [Buffer.from('<p>é', 'utf16le'), 'UTF-16 without a byte order mark|not valid UTF-8'],
  [
    Buffer.from('<meta charset=klingon>\xE9', 'latin1'),
    'declares "klingon", which is no known encoding',
  ],
  [
    Buffer.from('<meta charset=utf-8>\xE9', 'latin1'),
    'declares the encoding "utf-8", but its bytes are not valid in it',
  ],
])('unreadable bytes are refused with their cause (%#)', (bytes, cause) => {
  expect(() => decodeText(bytes, 'a.html')).toThrow(new RegExp(`^a\\.html: .*(${cause})`));
});

test('Shift_JIS is read when it is declared', () => {
  expect(
    decodeText(Buffer.from('<meta charset=Shift_JIS>\x93\xFA\x96\x7B', 'latin1'), 'a.html'),
  ).toBe('<meta charset=utf-8>日本');
});

test('a path survives being encoded and put under any base', () => {
  const survives = (name, base) => {
    expect(decodePath(encodePath(name))).toBe(name);
    expect(withoutBase(`${withBase(`/${name}`, base)}?q#h`, base)).toBe(`/${name}`);
  };
  fc.assert(
    fc.property(
      fc.string({ unit: 'grapheme' }),
      fc.constantFrom('/', './', '/a%20b/', 'https://cdn.example/x'),
      survives,
    ),
    { seed: 1 },
  );
});

test.each([
  ['**/*.html', '/a.html', true],
  ['/', '/', true],
  ['/docs/**', 'docs/a/b', true],
  ['docs\\*.md', './docs/a.md', true],
  [['**', '!drafts/**'], 'drafts/a', false],
  ['*.md', 'docs/a.md', false],
])('the glob %j on %s', (glob, path, expected) => {
  expect(globMatcher(glob)(path)).toBe(expected);
});

test('a near miss is one slip away, or two in a long word', () => {
  const names = ['title', 'breadcrumbs', 'id'];
  expect(
    ['titel', 'TITLE', 'bredcrumb', 'is', 'table'].map((word) => nearMiss(word, names)),
  ).toEqual(['title', 'title', 'breadcrumbs', undefined, undefined]);
});

test('a URL is external when a browser would leave the site for it', () => {
  const external = ['https://a.example/', '//a.example/b', ' //a.example', 'MAILTO:a', 'data:,'];
  const internal = ['', '/', '/a//b', 'a/b:c', './a:b', '?to=//a.example', '#a:b'];
  expect([...external, ...internal].filter(isExternalUrl)).toEqual(external);
});
