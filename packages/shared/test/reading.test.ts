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
  [Buffer.from('<meta charset=iso-2022-kr>\x1B$)C'), 'which browsers refuse to read'],
])('unreadable bytes are refused with their cause (%#)', (bytes, cause) => {
  expect(() => decodeText(bytes, 'a.html')).toThrow(new RegExp(`^a\\.html: .*(${cause})`));
});

test.each([
  ['Shift_JIS', '\x93\xFA\x96\x7B', '日本'],
  ['iso-2022-jp', '\x1B$BF|K\\\x1B(B', '日本'],
  ['euc-kr', '\x8C\x63', '똠'],
  ['big5', '\x88\x40', '㇀'],
  ['gbk', '\x81\x30\x8A\x31', 'ä'],
  ['koi8-u', '\xAE', 'ў'],
  ['windows-1255', '\xCA', '\u05BA'],
  ['iso-8859-16', '\xAA', 'Ș'],
  ['latin1', '\x80', '€'],
  ['x-user-defined', '\x80', '€'],
  // These were saved as UTF-8, and kept their old label.
  ['utf-16', '\xC3\xA9', 'é'],
  ['iso-8859-1', '\xC3\xA9', 'é'],
])('a page that declares %s is read, and then declares UTF-8', (label, bytes, text) => {
  const saved = Buffer.from(`<meta charset=${label}>${bytes}`, 'latin1');
  expect(decodeText(saved, 'a.html')).toBe(`<meta charset=utf-8>${text}`);
});

test('XML is read in the encoding that it declares', () => {
  const saved = Buffer.from("<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>", 'latin1');
  expect(decodeText(saved, 'a.svg')).toBe("<?xml version='1.0' encoding='utf-8'?><a>é</a>");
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
  ['posts\\[slug].html', 'posts/[slug].html', true],
  ['posts\\{a,b}.md', 'posts/b.md', true],
  [['**', '!posts\\{a,b}.md'], 'posts/b.md', false],
  ['posts/\\[slug\\].html', 'posts/[slug].html', true],
  ['posts/\\[slug\\].html', 'posts/s.html', false],
  ['post-\\[id].html', 'post-[id].html', true],
  ['caf\u00E9/*', 'cafe\u0301/a', true],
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
