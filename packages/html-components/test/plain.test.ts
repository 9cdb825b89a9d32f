import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import { renderHtml } from '../src/index.ts';

const PARTS = [
  ...'<p>,</p>,<div>,</div>,<a href="a>b">,<input checked>,<br/>, ,a,<,>,"'.split(','),
  ...'<p slot="top">,<p SLOT="top">,<p :if="0">,<div :raw>,<x-a />,{{ 1 }},<!-- a -->'.split(','),
];

test('a page that is taken as plain renders as it does when it is read', async () => {
  const { root } = createProject({
    'src/layouts/base.html': '[<slot name="top"></slot>|<slot></slot>]',
    'src/components/x-a.html': 'A',
  });
  const render = (source) =>
    renderHtml(source, { root, defaultLayout: 'base', onWarning() {} }).then(
      ({ html }) => html,
      ({ message }) => message.replace(/^\S+ |\n[^]*/g, ''),
    );
  // A `<span>` is enough to have the page read.
  const agrees = async (parts) => {
    const read = await render(`<span></span>.${parts.join('')}`);
    expect(await render(`.${parts.join('')}`)).toBe(read.replace('<span></span>', ''));
  };
  const soup = fc.array(fc.constantFrom(...PARTS), { maxLength: 5 });
  await fc.assert(fc.asyncProperty(soup, agrees), { seed: 1, numRuns: 300 });
});
