import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import { components, folder, renderHtml } from '@plainpages/vite-plugin-html-components';
import { render, renderAll, withoutScopes } from './helpers.ts';

test.each([
  'site-card.html',
  'SiteCard.html',
  'site/card.html',
  'site/card/index.html',
  'site_card.HTM',
])('%s is <site-card>', async (file) => {
  expect(await render('<SITE-CARD></SITE-CARD\n>', { [file]: '\n <p>card</p>\n' })).toBe(
    '<p>card</p>',
  );
});

test.each([
  ['<head><x-a /></head>', '<head>A</head>'],
  [
    '<table><x-a/><tr><x-a></x-a></table><select><x-a /></select>',
    '<table>A<tr>A</table><select>A</select>',
  ],
  ['<svg><x-a /></svg><template><x-a /></template>', '<svg>A</svg><template>A</template>'],
  ['<title><x-a /> page</title>', '<title>A page</title>'],
  ['<p><x-box><div><x-a /></div></x-box></p>', '<p>[<div>A</div>]</p>'],
  ['<callout /><x-a-b /><component is="header" /><component is="x-{{ \'a\' }}" />', 'C<x-a-b />HA'],
])('components work in %s', async (source, html) => {
  const all = { 'x-a': 'A', 'x-box': '[<slot />]', callout: 'C', header: 'H' };
  expect((await renderAll(source, all)).html).toBe(html);
});

test('comments, scripts, styles, text areas and :raw hold no components', async () => {
  const source =
    '<!-- <x-a /> --><script>"<x-a />"</script><style><x-a /></style><textarea><x-a /></textarea>';
  expect(await render(`${source}<p :raw><x-a /></p><component :is="vue" />`, { 'x-a': 'A' })).toBe(
    `${source}<p><x-a /></p><component :is="vue" />`,
  );
});

test('an SVG file loses its prolog and doctype, and takes attributes', async () => {
  const icon =
    '<?xml version="1.0"?>\n<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg viewBox="0 0 1 1"><style global="">a{}</style><path/></svg>\n';
  expect(await render('<x-icon viewBox="0 0 2 2" width=3 />', { 'x-icon.svg': icon })).toBe(
    '<svg viewBox="0 0 2 2" width=3><style>a{}</style><path/></svg>',
  );
});

test('a folder without HTML leaves the tag, and brings its assets', async () => {
  const source = '<x-el a="b"><i slot="s">x</i></x-el>';
  const result = await renderAll(source, {
    'x-el/index.css': 'x-el { top: 0 }',
    'x-el/index.js': 'define()',
  });
  expect(result).toMatchObject({
    html: source,
    css: 'x-el { top: 0 }',
    scripts: ['define()'],
    warnings: [],
  });
});

test('components come from several folders, maps, functions and packages', async () => {
  const { root } = createProject({
    'one/x-a.html': 'first ',
    'two/x-a.html': 'second ',
    'two/x-b.html': 'b ',
    'file.html': 'path ',
    'icons/arrow/Left.svg': '<svg/>',
    'pkg/own.html': ' own',
    'pkg/ui/tab.html': ' tab',
  });
  const importMetaUrl = pathToFileURL(`${root}/pkg/index.js`).href;
  const { html } = await renderHtml(
    '<x-a/><x-b/><x-c/><x-d/><x-e/><x-f/><icon-arrow-left/><x-g/><ui-tab/>',
    {
      root,
      componentsDir: ['one', 'two'],
      components: {
        'x-c': './file.html',
        XD: 'unused.html',
        'x-d': { html: 'inline' },
        'x-e': async () => 'async',
        'x-f': async () => ({ default: 'module' }),
        ...folder('./icons', { prefix: 'icon' }),
        ...components(importMetaUrl, { 'x-g': './own.html' }),
        ...folder('./ui', { prefix: 'ui', importMetaUrl }),
      },
    },
  );
  expect(html).toBe('firstbpathinlineasyncmodule<svg/>owntab');
});

test.each([
  ['<i>{{ myTitle }}</i>', '<x-a my-title="A &amp;amp; B" />', '<i>A &amp;amp; B</i>'],
  ['<i>{{ props.myTitle }}</i>', '<x-a MYTITLE=a />', '<i>a</i>'],
  [
    '{{ typeof n }} {{ on }} {{ list.length }}',
    '<x-a n="{{ 1 }}" on list="{{ [1, 2] }}" />',
    'number true 2',
  ],
  [
    '<i>{{ JSON.stringify(props) === \'{"dataX":"1"}\' }}</i>',
    '<x-a data-x="1" />',
    '<i data-x="1">true</i>',
  ],
  ['<i>{{ a }}</i>', '<x-a :attrs="{ a: 1, b: 2 }" />', '<i b="2">1</i>'],
  [
    '<a class="a" style="top: 0" id="x">',
    '<x-a class="b a" style="left: 0" id=y @Click.stop="a && b" />',
    '<a class="a b" style="top: 0; left: 0" id=y @Click.stop="a && b">',
  ],
  ['<a class="a {{ props.class }}"></a>', '<x-a class="b" />', '<a class="a b"></a>'],
  ['<a id="x" rel="r"></a>', '<x-a id="{{ undefined }}" rel="{{ false }}" />', '<a id="x"></a>'],
  ['<p><input #default/></p>', '<x-a name=n />', '<p><input name=n /></p>'],
  ['<!-- c --><a :if="href"></a><b :else></b>', '<x-a id="1" />', '<!-- c --><b id="1"></b>'],
  [
    '<x-inner class="mid" />',
    '<x-a class="out" label="L" id="i" />',
    '<b class="in mid out" id="i">L</b>',
  ],
  [
    '<script build>const { a, ...rest } = props</script><i :attrs="rest"></i><hr>',
    '<x-a a=1 aria-label="l" />',
    '<i aria-label="l"></i><hr>',
  ],
  [
    '<slot>fallback</slot>',
    '<x-a> \n</x-a>|<x-a><i :if="false"></i></x-a>|<x-a>&nbsp;</x-a>',
    'fallback|fallback|&nbsp;',
  ],
  [
    '<slot name="n" />(<slot />)',
    '<x-a>a<b slot="n" id=b>n</b><p><i slot="n"></i></p><template slot="n">t</template></x-a>',
    '<b id=b>n</b>t(a<p><i slot="n"></i></p>)',
  ],
  [
    '<p :if="slots.myFoot"><slot name="my-foot" /></p>',
    '<x-a /><x-a><b slot="my-foot">f</b></x-a>',
    '<p><b>f</b></p>',
  ],
  [
    '<x-box><slot name="out" slot="in" /></x-box>',
    '<x-a /><x-a><b slot="out">b</b></x-a>',
    '[none][<b>b</b>]',
  ],
  ['<i :for="x in [1]"><slot /></i>', '<x-a :for="x in [7]">{{ x }}</x-a>', '<i>7</i>'],
  [
    '<template shadowrootmode="open"><slot></slot></template><slot />',
    '<x-a>a</x-a><slot>page</slot>',
    '<template shadowrootmode="open"><slot></slot></template>a<slot>page</slot>',
  ],
  ['<template :if="n > 0">{{ n }}<x-a n="{{ n - 1 }}" /></template>', '<x-a n="{{ 3 }}" />', '321'],
])('%s used as %s', async (component, source, html) => {
  const others = {
    'x-inner': '<b class="in">{{ label }}</b>',
    'x-box': '[<slot name="in">none</slot>]',
  };
  expect(await render(source, { 'x-a': component, ...others })).toBe(html);
});

test.each([
  ['<x-a titel="a" />', /1:6: <x-a> has no prop "titel"[^]*Did you mean "title"/],
  ['<x-two id="a" />', /1:8: "id" is no prop of <x-two>[^]*#default/],
  ['<x-two>text</x-two>', /1:8: <x-two> has no <slot>/],
  ['<x-a><i slot="fooder">a</i></x-a>', /no <slot name="fooder">[^]*Did you mean "footer"/],
  ['<x-a page="2" />', /"page" is a reserved name/],
  ['<x-tow></x-tow><sl-button></sl-button>', /<x-tow> is no component[^]*Did you mean <x-two>/],
  ['<header></header>', /<component is="header">/],
])('%s gives a warning, or with strict an error', async (source, warning) => {
  const all = {
    'x-a': '<p>{{ title }}{{ page.url }}<slot name="footer" /></p>',
    'x-two': '<i></i><b></b>',
    header: '',
  };
  expect((await renderAll(source, all)).warnings).toEqual([expect.stringMatching(warning)]);
  await expect(render(source, all)).rejects.toThrow(warning);
});

test('relative asset URLs resolve from the file that wrote them', async () => {
  const html = await render(
    '---\nphoto: ./front.png\n---\n<x-outer image="./page.png" computed="{{ photo }}"><img src="./fill.png"></x-outer>',
    {
      'x/outer.html': `<a href="./link"><img src="own.png" srcset="./a.png 1x, /b.png 2x"><slot /></a>
<x-deep-image src="{{ image }}" /><x-deep-image src="{{ computed }}" /><x-deep-forward src="./outer.png" />
<img src="./icons/{{ 'k' }}.png" style="background: url('../s.png')"><x-deep-bare src="./fell.png" />`,
      'x/own.png': '',
      'x/deep/image.html': '<img src="{{ src }}">',
      'x/deep/forward.html': '<x-deep-image src="{{ props.src }}" />',
      'x/deep/bare.html': '<img>',
    },
  );
  expect(html.replaceAll('/src/components', '~'))
    .toBe(`<a href="./link"><img src="~/x/own.png" srcset="~/x/a.png 1x, /b.png 2x"><img src="./fill.png"></a>
<img src="./page.png"><img src="./front.png"><img src="~/x/outer.png">
<img src="~/x/icons/k.png" style="background: url('~/s.png')"><img src="~/x/fell.png">`);
});

test('only inline and local scripts are taken out, and only for what is shown', async () => {
  const kept =
    '<script src="https://a.example/a.js"></script><script type="application/json">{}</script>';
  const { html, scripts } = await renderAll('<x-a /><x-a><x-hidden /></x-a>', {
    'x-a': `<script>one()</script><script src="./two.js"></script><script inline>here()</script>${kept}<slot :if="false" />`,
    'x-hidden': '<p></p><script>never()</script>',
    'two.js': 'two()',
  });
  expect(html).toBe(`<script>here()</script>${kept}`.repeat(2));
  expect(scripts).toEqual(['one()', 'two()']);
});

test('scopes go to own elements, to filling, and to a child that is given a class', async () => {
  const { html, css } = await renderAll('<x-outer><u></u></x-outer>', {
    'x-outer':
      '<div><x-inner><b></b></x-inner><x-inner class="c" /><slot /></div><style>div {}</style>',
    'x-inner': '<p><slot /></p><style>p {}</style><style global>q {}</style>',
  });
  const [inner, outer] = css.match(/data-s-\w+/g);
  const named = (text) => text.replaceAll(inner, 'in').replaceAll(outer, 'out');
  expect(named(html)).toBe('<div out><p in><b out></b></p><p in class="c" out></p><u></u></div>');
  expect(named(css)).toBe('p:where([in]) {}\nq {}\ndiv:where([out]) {}');
});

test('the scope does not depend on the checkout, and inner styles come first whenever they are met', async () => {
  const all = {
    'x-a': '<p><x-b :if="more" /></p><style>.a {}</style>',
    'x-b': '<i></i><style lang="scss">.b { &-c { top: 0 } }</style>',
  };
  const [one, two] = [
    await renderAll('<x-a /><x-a more />', all),
    await renderAll('<x-a /><x-a more />', all),
  ];
  expect(one.html).toBe(two.html);
  expect(withoutScopes(one.html)).toBe('<p></p><p><i></i></p>');
  expect(one.css.match(/^\.[\w-]+(?=:where)/gm)).toEqual(['.b-c', '.a']);
});
