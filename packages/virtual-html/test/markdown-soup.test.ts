import * as fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { createMarkdownEngine } from '../src/render/markdown.ts';

const engine = createMarkdownEngine();
const context = { hasComponents: false, shield: (text) => text, warn() {} };
const render = (text) => engine({ file: 'a.md', text, bodyStart: 0 }, {}, context);
const soupOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((list) => list.join(''));
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };

const PLAIN = [
  '\n',
  '\n\n',
  ' ',
  '    ',
  'a',
  '*',
  '`',
  '```',
  '~~~',
  '> ',
  '- ',
  '[',
  '](u)',
  '|',
  '\\',
  '<b>',
  '</b>',
  '<div class="x">',
  '<a href="u" id=v>',
  '&',
];

test('Markdown with no template syntax is what markdown-it makes of it', async () => {
  const reference = MarkdownIt('commonmark', { xhtmlOut: false }).enable('table');
  const withoutIds = (html) => html.replace(/(?<=<h\d) id="[^"]*"/g, '');
  const agrees = async (text) =>
    void expect(withoutIds(await render(text))).toBe(reference.render(text));
  await fc.assert(fc.asyncProperty(soupOf(PLAIN), agrees), runs);
});

test('no stand-in for an expression or a tag is left in the output', async () => {
  const parts = [
    ...PLAIN,
    '# ',
    '{{',
    '}}',
    '{',
    '}',
    '"',
    '<x-a ',
    '</x-a>',
    '/>',
    '>',
    '@c="',
    '![',
    '](',
    ')',
  ];
  const isClean = async (text) => void expect(await render(text)).not.toMatch(/stashed/i);
  await fc.assert(fc.asyncProperty(soupOf(parts), isClean), runs);
});
