import { expect, test } from 'vitest';
import { renderAll } from './helpers.ts';

test.each([
  ['.a, b > i {}', '.a§, b > i§ {}'],
  ['[data-theme=dark] .a:hover {}', '[data-theme=dark] .a:hover§ {}'],
  [
    'a::before, a:after, a::part(x):hover, ::selection, * {}',
    'a§::before, a§:after, a§::part(x):hover, §::selection, *§ {}',
  ],
  ['html, body.dark, :root, body p {}', 'html, body.dark, :root, body p§ {}'],
  [
    ':global(.a .b), .a :global(p), :global(.a) b, .a:global(.b) {}',
    '.a .b, .a§ p, .a b§, .a.b§ {}',
  ],
  ['.a > :global(h1, h2):hover, .a:not(:global(.b)) {}', '.a§ > :is(h1, h2):hover, .a:not(.b)§ {}'],
  [
    ':where(:root), :is(html, body.a), .a:is(body) {}',
    ':where(:root), :is(html, body.a), .a:is(body) {}',
  ],
  [
    ':is(a, b), :is(html, body) p, :not(:root) {}',
    ':is(a, b)§, :is(html, body) p§, :not(:root)§ {}',
  ],
  ['.a :global(a)[rel=x], :global(.a).b {}', '.a§ a[rel=x], .a.b§ {}'],
  ['.a :where(:global(p)), :is(.a :global(p)) {}', '.a§ :where(p), :is(.a§ p) {}'],
  ['.a :is(h2, :global(.b)) {}', '.a :is(h2, .b)§,.a§ :where(.b):is(h2, .b) {}'],
  [':is(p, :where(i, body)) {}', ':is(p, :where(i, body))§,:where(body):is(p, :where(i, body)) {}'],
  ['@layer x { @media (width > 1px) { a {} } }', '@layer x { @media (width > 1px) { a§ {} } }'],
  [
    '@keyframes k { from { top: 0 } 50% { top: 1px } }',
    '@keyframes k { from { top: 0 } 50% { top: 1px } }',
  ],
  [
    '.a { top: 0; &:hover { top: 1px } @media print { top: 2px } }',
    '.a§ { top: 0; &:hover { top: 1px } @media print { top: 2px } }',
  ],
  ['.dark { .a { top: 0 } }', '.dark { .a§ { top: 0 } }'],
  ['.a { top: 0; b { top: 1px } }', '.a§ { top: 0 }.a { b§ { top: 1px } }'],
  ['.a { :global(p) { top: 0 } }', '.a§ { p { top: 0 } }'],
  ['.sm\\:a[href="a, b"] { content: "}" }', '.sm\\:a[href="a, b"]§ { content: "}" }'],
])('%s', async (css, scoped) => {
  const result = await renderAll('<x-a />', { 'x-a': `<p></p><style>${css}</style>` });
  const tidy = (text) => text.replace(/\s*([{}])\s*/g, '$1');
  expect(tidy(result.css.replace(/:where\(\[data-s-\w+\]\)/g, '§'))).toBe(tidy(scoped));
});

test('media on a style is kept, and url() starts from the component', async () => {
  const { css } = await renderAll('<x-a />', {
    'x-a': '<style global media="print">a { background: url(./a.png) }</style>',
  });
  expect(css).toBe('@media print {a { background: url(/src/components/a.png) }}');
});
