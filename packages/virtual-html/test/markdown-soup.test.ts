import * as fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { renderMarkdown } from '../src/render/markdown/index.ts';
import { parse } from '../src/render/markdown/parser.ts';

const DEFAULTS = { gfm: true, smartPunctuation: false, templates: true };
const context = {
  hasComponents: false,
  isComponent: (name) => name === 'x-a',
  fenceMeta: false,
  shield: (text) => text,
  warn() {},
};
const render = (text, options = {}) =>
  renderMarkdown({ file: 'a.md', text, bodyStart: 0 }, { ...DEFAULTS, ...options }, context);
const soupOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((list) => list.join(''));
const runs = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) };
const withoutIds = (html) => html.replace(/(?<=<h\d) id="[^"]*"/g, '');

const PLAIN = [
  ...'\n,\n\n, ,    ,a,*,`,```,~~~,> ,- ,# ,[,](u),|,\\,&'.split(','),
  ...'<b>,</b>,<h2>,<code>,<div class="x">,<a href="u" id=v>'.split(','),
];
const TEMPLATE = '{{,}},{,},&#123;,",<x-a ,<x-a>,</x-a>,/>,>,@c=",![,](,),<b slot=s>'.split(',');

test('Markdown with no template syntax is what its parser makes of it, but for ids', async () => {
  const reference = MarkdownIt('commonmark').enable('table');
  const agrees = async (text) =>
    void expect(withoutIds(await render(text, { render: (all) => reference.render(all) }))).toBe(
      reference.render(text),
    );
  await fc.assert(fc.asyncProperty(soupOf(PLAIN), agrees), runs);
});

test('without gfm, a file that may hold a table is still CommonMark', () => {
  const options = { ...DEFAULTS, gfm: false };
  const signs = '~,~~,[x] ,[ ] ,[^1],: ,www.a.co,https://a.co,a@b.co,<,>,_,(,)'.split(',');
  const agrees = (text) =>
    void expect(parse(`|\n\n${text}`, options)).toBe(`<p>|</p>\n${parse(text, options)}`);
  fc.assert(fc.property(soupOf([...PLAIN.filter((part) => part !== '|'), ...signs]), agrees), runs);
});

test('no placeholder is left in the output', () => {
  const isClean = (text, gfm) => void expect(render(text, { gfm })).not.toMatch(/qqkept|ppsign|\0/);
  fc.assert(fc.property(soupOf([...PLAIN, ...TEMPLATE]), fc.boolean(), isClean), runs);
});
