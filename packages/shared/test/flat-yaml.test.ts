import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFlatYaml } from '../src/formats/flat-yaml.ts';
import { parseYaml } from '../src/formats/yaml.ts';

/** A comment is not flat, so this is what js-yaml makes of the text. */
const byLibrary = (text) => parseYaml(`# comment\n${text}`, 'a.yaml');

test('reads everyday front matter', () => {
  const text = `title: Tides & moons, "à la carte"\ndate: 2025-01-10T10:00:00Z\n\ndraft: false\norder: 3\nimage: /a.png\nquote: 'a: b'\ntags: [a, "b"]\nauthors:\n  - A B\n  - C\n`;
  expect(readFlatYaml(text)).toEqual({
    title: 'Tides & moons, "à la carte"',
    date: '2025-01-10T10:00:00Z',
    draft: false,
    order: 3,
    image: '/a.png',
    quote: 'a: b',
    tags: ['a', 'b'],
    authors: ['A B', 'C'],
  });
});

const WORDS = 'a b e5 é 日 😀 0 1 10 0x1 2025-01-10 true True false null NULL no .inf --- ...';
const piece = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...WORDS.split(' '), ' ') },
  fc.constantFrom(...':#,[]{}"\'\\-?!&*|>%@`~./_=<\t\r\n\x85\xA0\u2028\u3000\uFEFF', ': ', ' #'),
);
const word = fc.array(piece, { minLength: 1, maxLength: 4 }).map((all) => all.join(''));
const item = fc.oneof(
  { weight: 3, arbitrary: word },
  fc.tuple(fc.constantFrom('"', "'"), word).map(([quote, text]) => quote + text + quote),
);
const items = fc.array(item, { minLength: 1, maxLength: 2 });
const dash = fc.constantFrom('\n- ', '\n  - ', '\n  -  ');
const value = fc.oneof(
  item.map((text) => ` ${text}`),
  fc.tuple(items, fc.constantFrom(', ', ',', ' ,')).map(([all, comma]) => ` [${all.join(comma)}]`),
  fc.tuple(items, dash, dash).map(([all, first, next]) => first + all.join(next)),
);
const name = fc.constantFrom('a', 'b', 'a-1', 'y', 'True', 'null', 'constructor', '__proto__', '1');
const entry = fc.tuple(name, value, fc.constantFrom('\n', '\n', '\n\n', '\n  more\n', ''));
const flatLooking = fc
  .array(entry, { minLength: 1, maxLength: 2 })
  .map((all) => all.map(([key, text, end]) => `${key}:${text}${end}`).join(''));

test('whatever it reads, js-yaml reads the same', () => {
  let read = 0;
  const property = fc.property(flatLooking, (text) => {
    const flat = readFlatYaml(text);
    if (!flat) return;
    read++;
    expect(flat).toStrictEqual(byLibrary(text));
  });
  fc.assert(property, { seed: 1, numRuns: 30_000 });
  expect(read).toBeGreaterThan(500);
});
