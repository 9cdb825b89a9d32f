import { document } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';
import { render } from './helpers.ts';

const files = {
  'src/layouts/base.html': document(
    '<slot></slot><slot name="aside"></slot>',
    '<title>{{ title }}</title>',
  ),
  'src/layouts/blog/post.html':
    '<layout name="base" title="Post: {{ title }}" />\n<article><slot /></article>',
  'src/layouts/matter.html': '---\nlayout: base\nkind: note\n---\n{{ kind }}: <slot />',
  'src/secret.html': 'secret',
};
const page = (title, body) => document(body, `<title>${title}</title>`);

test.each([
  ['\uFEFF<layout name="base" />a', page('', 'a')],
  ['<layout name="base" title="A" />\n<p>a</p>\n', page('A', '<p>a</p>')],
  [
    '<!-- c --><layout name="base.html" title="A"><i slot="aside">i</i>a</layout>',
    page('A', '<!-- c -->a<i>i</i>'),
  ],
  ['\r\n---\r\nlayout: base\r\ntitle: F\r\n---\r\na<i slot="aside">i</i>', page('F', 'a<i>i</i>')],
  ['---\ntitle: F\n---\n<layout name="blog/post" />a', page('Post: F', '<article>a</article>')],
  ['---\nlayout: matter\ntitle: F\n---\na', page('F', 'note: a')],
  [
    '<script build>const t = 1;</script><layout name="base" title="{{ t }}" />{{ t }}',
    page('1', '1'),
  ],
  [
    '<layout name="base" /><style>p {}</style><script>a()</script>',
    page('', '<style>p {}</style><script>a()</script>'),
  ],
])('%j', async (source, html) => {
  expect(await render(source, {}, { files })).toBe(html);
});

test('the default layout wraps neither a document nor a page that refuses it', async () => {
  const options = { files, defaultLayout: 'base' };
  expect(await render('a', {}, options)).toBe(page('', 'a'));
  expect(await render(document('a'), {}, options)).toBe(document('a'));
  expect(await render('---\nlayout: false\n---\na', {}, options)).toBe('a');
});

test.each([
  ['---\ntitle: a\nlayout: ../secret\n---\n', /index\.html:3:1: There is no layout "\.\.\/secret"/],
  ['<layout name="bsae" />', /There is no layout "bsae"[^]*Did you mean "base"/],
  ['<p></p><layout name="base" />', /1:8: <layout> must be the first/],
])('%j is an error', async (source, error) => {
  await expect(render(source, {}, { files })).rejects.toThrow(error);
});

test("a layout's URLs and imports start from its own folder", async () => {
  const layout = (to) => `<style>@import "tailwindcss"; a { background: url(${to}a.png) }</style>
<script type="module">import a from "${to}a.js"; import("${to}b.js"); import "pkg"; f("./text")</script>
<script type="module" src="${to}c.js"></script><link rel="canonical" href="./here">`;
  const html = await render(
    '<layout name="a" />',
    {},
    { files: { 'src/layouts/a.html': layout('./') } },
  );
  expect(html).toBe(layout('/src/layouts/'));
});

test('page-head moves into the head once, and replaces what a document has one of', async () => {
  const head =
    '<meta charset="utf-8"><title>Layout</title><meta name="Description" content="l"><link rel="canonical" href="/l"><meta name="k">';
  const html = await render(
    `<layout name="a" /><page-head><title>Page</title><meta name="description" content="p"><x-og /></page-head><x-a /><x-a />`,
    {
      'x-a':
        '<page-head><title>Component</title><link rel="canonical" href="/c"><link rel="me" href="/me"></page-head>a',
      'x-og': '<meta property="og:image" content="/1"><meta property="og:image" content="/2">',
    },
    { files: { 'src/layouts/a.html': document('<slot />', head) } },
  );
  expect(html.replaceAll('\n', '')).toBe(
    document(
      'aa',
      '<meta charset="utf-8"><title>Page</title><meta name="description" content="p"><link rel="canonical" href="/c"><meta name="k">' +
        '<link rel="me" href="/me"><meta property="og:image" content="/1"><meta property="og:image" content="/2">',
    ),
  );
});

test('page-head finds a head whose tags are left out', async () => {
  const source = '<!doctype html><title>a</title><p><page-head><meta name="b"></page-head>';
  expect(await render(source)).toBe('<!doctype html><title>a</title><meta name="b">\n<p>');
});
