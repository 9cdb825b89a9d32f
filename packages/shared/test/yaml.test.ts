import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, parseDocument, stringify } from 'yaml';
import { parseFrontMatter, parseToml, parseYaml } from '@plainpages/shared';

// The `yaml` package is the oracle: sites were written against its values.
const oracle = (text) => parse(text, { merge: true, logLevel: 'error' });
const read = (text) => parseYaml(text, 'a.yaml');

test.each([
  '',
  '# only a comment',
  'a: [\n  x, # c\n]\nb:\n- c: {\n    d: 1\n  } # e\n',
  'a: [\n  x\n]\ncode: |\n  if (a) {\n  }\n  ]\ntext: "a\n  ] b"\nc: {\n}',
  'a:\t[x,\ty]\nb: "x\ty"\nc: x\ty\nd: |\n  x\ty\n  \tz',
  'a: soft\vbreak\nb: |\n  \x1B[0m',
  'title: {{ site.name }}',
  '[a, b]: 1\n~: 2\n1: a\n"1": b\ntrue: c\n__proto__: { x: 1 }',
  'a: [2026-01-05, 2026-01-05 00:30, 1:30, yes, no, on, NO, True, ~, Null]',
  'a: [0b11, 1_000, 010, 0o17, 0x1F, -0x1F, +1, -0, .5, 1., 1e3, .inf, .NaN, 12345678901234567890123]',
  'a: [!x 1, !ruby/symbol b, !x [1], !x { b: 1 }, !!str 1, !!int "2", !!int abc, ! 1]',
  'a: [!!timestamp 2020-01-01, !!omap [a: 1], !!pairs [a: 1], !!set { a }, !!binary aGk=]',
  '%YAML 1.1\n---\na: [yes, 010, 2020-01-01, 1:30]',
  'a: &a { x: 1, y: 1 }\nb: { y: 2, <<: *a }\nc: { <<: [*a, { z: 3 }], x: 4 }\nd: <<',
  '---\na: 1\n...\n',
  `a: ${'['.repeat(200)}${']'.repeat(200)}`,
])('%j has the values that the yaml package gives', (text) => {
  expect(read(text)).toStrictEqual(oracle(text));
});

test('so has any value, in any style', () => {
  const style = fc.record({
    collectionStyle: fc.constantFrom('any', 'block', 'flow'),
    defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_FOLDED'),
    indentSeq: fc.boolean(),
    lineWidth: fc.constantFrom(20, 80),
  });
  const agree = (value, options) => {
    const text = stringify({ value }, options);
    fc.pre(parseDocument(text).errors.length === 0);
    expect(read(text)).toEqual(oracle(text));
  };
  fc.assert(fc.property(fc.jsonValue({ maxDepth: 3 }), style, agree), { seed: 1, numRuns: 1000 });
});

test.each([
  ['a: 1\nb: c: d', /^a\.yaml:2:5: This is not valid YAML/],
  ['a: 1\nb: 2\na: 3', /^a\.yaml:3:1: .*The key "a" is repeated/],
  ['1: a\n1: b', /^a\.yaml:2:1: .*The key "1" is repeated/],
  ['a:\n\t- 1', /^a\.yaml:2:1: [^]*Indent with spaces/],
  ['a: [\n  x\n]\nb: *c', /^a\.yaml:4:\d: .*alias "c"/],
  ['# c\n---\na: 1\n---\nb: 2', /^a\.yaml:4:1: .*second document/],
  ['a:\u00A0x\nb: 1', /no-break space/],
  ['a: 1\nb: "open\n', /^a\.yaml:2:/],
])('%j is refused by both, at its line', (text, message) => {
  expect(() => oracle(text)).toThrow(/./);
  expect(() => read(text)).toThrow(message);
});

test('an anchor can be used and merged any number of times', () => {
  const { items } = read(`d: &d { cur: EUR }\nitems:\n${'- { o: *d, <<: *d }\n'.repeat(20_000)}`);
  expect(items).toHaveLength(20_000);
  expect(items.at(-1)).toEqual({ o: { cur: 'EUR' }, cur: 'EUR' });
});

test('dates in TOML stay as they were typed', () => {
  const text = `a = 2026-01-05 # it's 2026-01-06
b = [2026-01-05 00:30:00, 2026-01-05T23:30:00.5-08:00, 07:32:00]
2026-01-07 = "on 2026-01-05 \\" 10:00"
c = '''
2026-01-05'''`;
  expect(parseToml(text, 'a.toml')).toEqual({
    a: '2026-01-05',
    b: ['2026-01-05 00:30:00', '2026-01-05T23:30:00.5-08:00', '07:32:00'],
    '2026-01-07': 'on 2026-01-05 " 10:00',
    c: '2026-01-05',
  });
});

test.each([
  '+++\ntitle = "T"\n+++\n',
  '---toml\ntitle = "T"\n---\n',
  '---json\n{ "title": "T" }\n---\n',
])('%j is front matter', (block) => {
  expect(parseFrontMatter(`${block}text`, 'a.md')).toEqual({
    data: { title: 'T' },
    bodyStart: block.length,
  });
});

test.each([
  ['+++\nBreaking news\n+++\n', 'not valid TOML'],
  ['+++\nnews\n', 'never closed'],
  ['---json\n{ title: 1 }\n---\n', 'not valid JSON'],
  ['---js\nconst a = 1\n---\n', 'starts with ---js is not read'],
  ['{\n  "title": "T"\n}\n\ntext', 'starts with { is not read'],
  ['{ "title": "T" }\ntext', 'starts with { is not read'],
])('%j stays text, with a reason', (source, reason) => {
  const { bodyStart, unread } = parseFrontMatter(source, 'a.md');
  expect([bodyStart, unread.message]).toEqual([0, expect.stringContaining(reason)]);
});

test.each(['{{ "a" }}\ntext', '{\n  "a": 1\n}\n', '+++ news\n'])('%j is plain text', (source) => {
  expect(parseFrontMatter(source, 'a.md')).toEqual({ data: {}, bodyStart: 0 });
});

test('too many items are refused by name, and a long text is not', () => {
  for (const many of ['- a: 1\n'.repeat(750_001), `[${'1,'.repeat(1_500_000)}1]`])
    expect(() => read(many)).toThrow(/^a\.yaml: .*more than 1\.5 million keys and items/);
  expect(read('word '.repeat(500_000))).toHaveLength(2_499_999);
});

test('a colon with no space after it is named, though the error is on the next line', () => {
  expect(() => read('layout:base\ntitle: Home\n')).toThrow('after the colon of "layout:base"');
  expect(() => read('https://a.b\ntitle: Home\n')).not.toThrow('after the colon of');
});
