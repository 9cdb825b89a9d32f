import { document } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';
import { render, renderAll } from './helpers.ts';

const data = {
  name: '<b>&',
  n: 0,
  no: false,
  yes: true,
  none: null,
  xs: ['a', 'b'],
  map: { k: 1, l: 2 },
};

test.each([
  ['{{ name }}|{{{ name }}}', '&lt;b&gt;&amp;|<b>&'],
  ['[{{ none }}{{ undefined }}{{ n }}{{ no }}]', '[0false]'],
  ['{{ n < 1 && n > -1 ? "<i>" : "" }}', '&lt;i&gt;'],
  ['{{ ({ a: { b: "}}" }}).a.b }}{{ "{{" }}', '}}{{'],
  ['{{ xs.map((x) => `${x}!`).join("") /* }} */ }}', 'a!b!'],
  ['{{ missing ?? "fallback" }}', 'fallback'],
  ['{{ new URL("/a", "https://b.example").href }} {{ Math.max(1, 2) }}', 'https://b.example/a 2'],
  [
    '<a title="{{ n ? "a" : "b" }}" href=/x/{{ name }} id=\'{{ name }}\'>',
    '<a title="b" href="/x/&lt;b&gt;&amp;" id=\'&lt;b&gt;&amp;\'>',
  ],
  [
    '<input a="{{ no }}" b="{{ none }}" c="{{ yes }}" d="{{ n }}" e="{{ \'\' }}">',
    '<input c d="0" e="">',
  ],
  [
    '<p aria-hidden="{{ no }}" data-on="{{ yes }}" data-x="{{ none }}">',
    '<p aria-hidden="false" data-on="true">',
  ],
  [
    '<title>{{ name }}</title><textarea>{{ n }}</textarea>',
    '<title>&lt;b&gt;&amp;</title><textarea>0</textarea>',
  ],
  [
    '<script>{{ n }}</script><style>{{ n }}</style><!-- {{ n }} -->',
    '<script>{{ n }}</script><style>{{ n }}</style><!-- {{ n }} -->',
  ],
  [
    '<script type="application/ld+json"> {{ { name } }} </script>',
    '<script type="application/ld+json">{"name":"\\u003cb>&"}</script>',
  ],
  [
    '<p :raw title="{{ n }}"><i :if="no">{{ n }}</i></p>{{ n }}',
    '<p title="{{ n }}"><i :if="no">{{ n }}</i></p>0',
  ],
  ['<i :if="no">a</i> <!-- c --> <i :else-if="yes">b</i> <i :else>c</i>.', '<i>b</i>.'],
  ['<template :if="n &amp;&amp; yes">a</template><template :else>b</template>', 'b'],
  ['<i :for="(x, i) in xs">{{ i }}{{ x }}</i>', '<i>0a</i><i>1b</i>'],
  ['<template :for="(v, k) in map">{{ k }}{{ v }}</template>', 'k1l2'],
  ['<template :for="[k, v] of new Map([[1, 2]])">{{ k }}{{ v }}</template>', '12'],
  ['<i :for="x in missing">x</i><i :for="x in xs" :if="x > \'a\'">{{ x }}</i>', '<i>b</i>'],
  ['<i :if="none" :for="x in none.list">x</i><b :else>empty</b>', '<b>empty</b>'],
  [
    '<ul><li :for="x in xs">{{ x }}<ul><li>in</ul><li>end</ul>',
    '<ul><li>a<ul><li>in</ul><li>b<ul><li>in</ul><li>end</ul>',
  ],
  ['<p :if="no">gone<p>kept<div :if="no"></div>', '<p>kept'],
  [
    '<table><tr :for="x in xs"><td>{{ x }}<td :if="no">n<tr><td>z</table>',
    '<table><tr><td>a<tr><td>b<tr><td>z</table>',
  ],
  [
    '<a class="a" id="x" :attrs="{ class: \'b\', id: name, hidden: true, off: false }">',
    '<a class="a b" id="&lt;b&gt;&amp;" hidden>',
  ],
  [
    '<label :for="id" :Class="{ a }" @click.prevent="go" x-data :if="yes"></label>',
    '<label :for="id" :Class="{ a }" @click.prevent="go" x-data></label>',
  ],
  ['<I :IF="yes" A=b>x</I>', '<I A=b>x</I>'],
  ['<script build>const two = await Promise.resolve(xs.length);</script>\n{{ two }}', '2'],
  ['---\ntitle: Hi\n---\n{{ title }} {{ page.data.title }}', 'Hi Hi'],
])('%s', async (source, html) => {
  expect(await render(source, {}, { data })).toBe(html);
});

test.each([
  '{{ message }}',
  '{{#each items}}<b>x</b>{{/each}}',
  '{{ user.name ?? "guest" }}',
  '{{ process.env }}',
  '<a href={{ url }} title="a {{ b | c }}">',
])('in a page, %s stays as written, with a warning', async (source) => {
  const { html, warnings } = await renderAll(source);
  expect(html).toBe(source);
  expect(warnings[0]).toMatch(/^index\.html:1:\d+: [^]*stays as written[^]*:raw/);
  await expect(render(source)).rejects.toThrow('stays as written');
});

test('a stray {{ hides no component', async () => {
  const { html } = await renderAll('{{ <x-a /> }} {{', { 'x-a': 'A' });
  expect(html).toBe('{{ A }} {{');
});

test('names come from loops and scripts, then props, then data; front matter stays in the page', async () => {
  const html = await render(
    '---\nlocal: L\n---\n<x-a b="prop" date="0" />',
    {
      'x-a': `<script build>const a = 'script';</script>
        {{ a }} {{ b }} {{ c }} [{{ local }}{{ process }}] {{ page.data.local }} {{ new Date(+date).getTime() }} <i :for="b in [1]">{{ b }}</i>`,
    },
    { data: { a: 'data', b: 'data', c: Promise.resolve('data') } },
  );
  expect(html).toBe('script prop data [] L 0 <i>1</i>');
});

test('waiting for data runs no expression twice', async () => {
  let count = 0;
  const data = { next: () => ++count, late: Promise.resolve('late') };
  expect(await render('<a id="{{ next() }}" title="{{ late }}">', {}, { data })).toBe(
    '<a id="1" title="late">',
  );
});

test('a build script runs for each use, imports TypeScript, and is never shipped', async () => {
  const { html, scripts, files, root } = await renderAll(
    document('<x-a word="a" /><x-a word="b" />'),
    {
      'x-a': `<script build>
      import { basename } from 'node:path';
      import shout, * as all from './shout.ts';
      const { mark } = await import('./shout.ts');
      export const loud = shout(word) + all.mark + mark, file = basename(import.meta.filename);
    </script><p>{{ loud }} {{ file }}</p>`,
      'shout.ts': 'export const mark = "!"; export default (text: string) => text.toUpperCase();',
    },
  );
  expect(html).toBe(document('<p>A!! x-a.html</p><p>B!! x-a.html</p>'));
  expect(scripts).toEqual([]);
  expect(files).toEqual([`${root}/src/components/x-a.html`, `${root}/src/components/shout.ts`]);
});
