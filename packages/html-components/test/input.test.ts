import { symlinkSync } from 'node:fs';
import * as fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { createProject, document } from '@plainpages/shared/testing';
import { renderHtml } from '@plainpages/vite-plugin-html-components';
import { render, renderAll } from './helpers.ts';

const CARD =
  '<p class="a">\n  café {{ title }}\n</p>\n<style>\n.a::after { content: "é" }\n</style>\n';

test.each([
  ['a BOM', `\uFEFF${CARD}`],
  ['UTF-16', Buffer.from(`\uFEFF${CARD}`, 'utf16le')],
  ['CRLF', CARD.replaceAll('\n', '\r\n')],
  ['CR', CARD.replaceAll('\n', '\r')],
])('a component saved with %s gives the same result', async (_, saved) => {
  const { html, css } = await renderAll('<x-a title="t" />', { 'x-a': CARD });
  expect(await renderAll('<x-a title="t" />', { 'x-a': saved })).toMatchObject({ html, css });
});

test('a layout in a declared legacy encoding comes out as UTF-8', async () => {
  const layout = Buffer.from(document('é<slot />', '<meta charset="windows-1252">'), 'latin1');
  const html = await render('<layout name="A" />ü', {}, { files: { 'src/layouts/A.HTM': layout } });
  expect(html).toBe(document('éü', '<meta charset="utf-8">'));
});

test("a component's script is found in either Unicode form", async () => {
  const components = { 'x-a': '<script src="./caf\u00E9.js"></script>', 'cafe\u0301.js': 'run()' };
  expect((await renderAll('<x-a />', components)).scripts).toEqual(['run()']);
});

test('a linked folder holds components', async () => {
  const { root } = createProject({ '../ui/card.html': 'card', 'src/components/other.html': '' });
  symlinkSync(`${root}/../ui`, `${root}/src/components/ui`, 'junction');
  expect((await renderHtml('<ui-card />', { root })).html).toBe('card');
});

const PIECES = [
  ...'< > / = " \' & { } ! - a é \n \r \t $& %MODE% <!-- --> <![CDATA[ ]]> <?x </ /> <!doctype'.split(
    ' ',
  ),
  ...'p li td tr svg title script style textarea template div br x-y pre'
    .split(' ')
    .flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} `, `<${name.toUpperCase()}/>`]),
  ' ',
  ' :class="a"',
  ' @click=b',
  ' :for="id"',
  ' slot="s"',
  ' a',
];
const plainHtml = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''))
  .filter((html) => !html.includes('{{') && !/^\s*---/.test(html));

test('HTML with no template syntax passes through to the byte', async () => {
  const { root } = createProject();
  const property = fc.asyncProperty(plainHtml, async (source) => {
    expect((await renderHtml(source, { root })).html).toBe(source);
    // With an expression in it, the page takes the slower way through the parser.
    expect((await renderHtml(`{{ 1 }}${source}`, { root })).html).toBe(`1${source}`);
    const components = { 'x-a': { html: `a<main>${source}a` } };
    expect((await renderHtml('<x-a />', { root, components })).html).toBe(components['x-a'].html);
  });
  await fc.assert(property, { seed: 1, numRuns: 1500 });
});

const elementsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(elementsOf)];

test('any string given as data comes back as the same text', async () => {
  const { root } = createProject();
  const components = {
    'x-a': { html: '<b title="{{ text }}">{{ text }}</b>' },
    'x-b': { html: '<u><slot /></u>' },
  };
  const source = document(
    `<p title="{{ s }}" lang='{{ s }}' dir={{ s }} :attrs="{ id: s }">{{ s }}</p><pre class="a">{{ s }}</pre><textarea>{{ s }}</textarea>
    <x-a text="{{ s }}" id="{{ s }}" /><x-b title="{{ s }}{{ '' }}">{{ s }}</x-b>`,
    '<title>{{ s }}</title><script type="application/ld+json">{{ s }}</script>',
  );
  const tricky = fc.constantFrom(...PIECES, '{{ 1 }}', '<x-a />', '&amp;', '</script>', '\u2028');
  // HTML has no way to write NUL.
  const strings = fc
    .array(fc.oneof(tricky, fc.string({ unit: 'binary', maxLength: 3 })), { minLength: 1 })
    .map((pieces) => pieces.join('').replaceAll('\0', ''))
    .filter(Boolean);
  const property = fc.asyncProperty(strings, async (s) => {
    const nodes = elementsOf(
      parse((await renderHtml(source, { root, components, data: { s } })).html),
    );
    const find = (name) => nodes.find(({ tagName }) => tagName === name);
    const values = [
      ...['title', 'p', 'pre', 'textarea', 'b', 'u'].map((name) => find(name).childNodes[0].value),
      ...['p', 'b', 'u'].flatMap((name) => find(name).attrs.map(({ value }) => value)),
      JSON.parse(find('script').childNodes[0].value),
    ];
    expect(values).toEqual(Array.from({ length: 14 }, () => s));
  });
  await fc.assert(property, { seed: 2, numRuns: 500 });
});
