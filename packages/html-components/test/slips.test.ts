import { expect, test } from 'vitest';
import { render, renderAll } from './helpers.ts';

const data = { title: 'Hi', url: '/a', tags: 'birds', user: { name: 'Al' }, n: 4, bit: 1 };

test.each([
  ['{{ title | escape }}', '0', /1:4: .*no filters such as "escape"[^]*escaped already/],
  ['{{ title | url }}', '0', /1:4: .*no filters such as "url"[^]*\{\{ url\(value\) \}\}/],
  ['<i title="{{ n | upcase }}"></i>', '<i title="4"></i>', /1:14: [^]*toUpperCase/],
  ['<i :for="t in tags.slice(3)">{{ t }}</i>', '<i>d</i><i>s</i>', /1:13: .*letters[^]*\[birds\]/],
  ['{{ user }}', '[object Object]', /1:4: This prints "\[object Object\]"[^]*value\.name/],
  ['{{{ [user] }}}', '[object Object]', /1:4: [^]*with :for/],
  ['{{ Object.create(null) }}', '[object Object]', /1:4: This prints/],
  ['{{ Promise.resolve() }}', '[object Promise]', /1:4: [^]*Await it/],
  ['{{ () => 1 }}', '() =&gt; 1', /1:4: .*code of a function/],
  ['<i title="{{ user }}"></i>', '<i title="[object Object]"></i>', /1:7: This prints/],
  ['<i title="a {{ user }}"></i>', '<i title="a [object Object]"></i>', /1:16: This prints/],
])('%s in a component gets a warning, also under strict', async (slip, printed, warning) => {
  const options = { data, strict: true };
  const { html, warnings } = await renderAll('<x-a />', { 'x-a': `<p>${slip}</p>` }, options);
  expect(html).toBe(`<p>${printed}</p>`);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(warnings[0]).toMatch(/^src\/components\/x-a\.html:/);
});

test('what is meant gets none', async () => {
  const page = `{{ n | bit }} {{ n | 0 }} {{ n | Number('2') }} {{ title || url }} {{ [1, 'a'] }}
{{ new URL('a:b') }} {{ '[object Object]' }} <i :for="c in 'ab'">{{ c }}</i><x-a of="{{ user }}" />`;
  expect(await render(page, { 'x-a': '<b :for="c in [...of.name]">{{ c }}</b>' }, { data })).toBe(
    '5 4 6 Hi 1,a\na:b [object Object] <i>a</i><i>b</i><b>A</b><b>l</b>',
  );
});

test('a filter in a page stays as written, and one that cannot run says what to write', async () => {
  const page = '{{ title | upper }} {{ title | date: "%Y" }}';
  const { html, warnings } = await renderAll(page, {}, { data });
  expect(html).toBe(page);
  await expect(render('{{ title | upper }}', {}, { data })).rejects.toThrow('stays as written');
  expect(warnings.join()).toMatch(/toLocaleDateString[^]*toUpperCase/);
  for (const slip of ['{{ tags | join(", ") }}', '{{ tags | join: ", " }}'])
    await expect(renderAll('<x-a />', { 'x-a': slip })).rejects.toThrow(
      /x-a\.html:1:[^]*value\.join/,
    );
});

test('a Liquid tag gets one warning for its file, also under strict', async () => {
  const parts = {
    'x-a': '<p>\n{%- if title %}a{% endif %}</p>',
    'x-b': '<a href="{% link a.md %}">b</a>',
    'x-c': '<p :raw title="{% a %}">{% if a %}</p><p>{% 5 %}<!-- {% if a %} --></p>',
  };
  const page = '<x-a /><x-b /><x-c />{% if a %}';
  const { html, warnings } = await renderAll(page, parts, { strict: true });
  expect(html).toContain('{%- if title %}a{% endif %}');
  expect(warnings).toEqual([
    expect.stringMatching(/x-a\.html:2:1: .*\{% if %\}[^]*:if="condition"/),
    expect.stringMatching(/x-b\.html:1:10: .*\{% link %\}/),
  ]);
});

test('an object that falls through to a class gets a warning', async () => {
  const { warnings } = await renderAll('<x-a class="{{ { on: true } }}" />', {
    'x-a': '<p class="a">',
  });
  expect(warnings).toEqual([expect.stringMatching(/^index\.html:1:1: This prints/)]);
});

test('braces in front matter are named as the cause', async () => {
  const { warnings } = await renderAll('---\ntitle: {{ site.name }}\n---\n<h1>{{ title }}</h1>');
  expect(warnings).toEqual([expect.stringMatching(/^index\.html:4:5: [^]*YAML reads \{\{ \}\}/)]);
});

test('an expression past the limit is refused, but stray braces before a long text are not', async () => {
  const letters = 'x'.repeat(17_000);
  for (const long of [`{{ "${letters}".length }}`, `<a title="{{{ ['}}', '${letters}'] }}}">`]) {
    await expect(renderAll(long)).rejects.toThrow(/^index\.html:1:\d+: .*longer than 16 KiB/);
    await expect(renderAll('<x-a />', { 'x-a': long })).rejects.toThrow(
      /x-a\.html:1:\d+: .*16 KiB/,
    );
  }
  expect(await render(`{{ ${letters} {{ 1 }}`)).toBe(`{{ ${letters} 1`);
  const raw = `title="{{ '${letters}' }}">{{ '${letters}' }}</p>`;
  expect(await render(`<p :raw ${raw}`)).toBe(`<p ${raw}`);
});
