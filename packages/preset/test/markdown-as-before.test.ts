import * as fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';
import { bodyDom } from './dom.ts';

// Each piece is a pair: as the author writes it, and with its templates worked out by hand. The page
// must be what markdown-it, the parser of the first release, makes of the second.
const same = (text) => [text, text];
const join = (pairs, glue) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(glue));
const wrap = (inner, change) => inner.map((pair) => pair.map(change));

const inline = fc.constantFrom(
  ...[
    'word',
    '*em* **strong** snake_case',
    '`a < b && "c"`',
    '`{{ name }}` `%MODE%`',
    '[link](/a%20b?c=ä&d "title")',
    '[lone](https://example.com/100%)',
    '![alt *text*](https://example.com/a.png)',
    '<https://example.com/a_b>',
    '[*a*](javascript:go(1)) ![b]( <FILE:///b> "t") <vbscript:c> `[d](data:d) <file:d>`',
    '[a](&#106;avascript\\:a) ![b](data:image/png;base64,AA) ![c](data:image/svg+xml,c)',
    '<kbd title="x">K</kbd>',
    '&copy; &amp; & < 2 > "q" \\* -- ...',
  ].map(same),
  ['{{ name }}', 'Ada'],
  ['{{ 2 * 3 * 4 }} {{ "" || "_a_" }}', '24 \\_a\\_'],
  ['[to](/{{ name }}#x)', '[to](/Ada#x)'],
  ['\\{{ name }}', '{{ name }}'],
  ['<code>{{ name }}</code>', '<code>Ada</code>'],
  ['a <x-tag label="{{ name }}" /> b', 'a <mark>Ada</mark> b'],
  ['<i :if="1 > 0" title="{{ name }}">i</i>', '<i title="Ada">i</i>'],
);
const line = fc.array(inline, { minLength: 1, maxLength: 3 }).map((pairs) => join(pairs, ' '));

const leaf = fc.oneof(
  line,
  wrap(line, (text) => `${text}  \n${text}`),
  wrap(line, (text) => `| a | b |\n|:-:|--:|\n| ${text} | c |`),
  fc.constantFrom(
    ...[
      '## A `heading`',
      'Underlined\n===',
      '<h2>Raw, and so without an id</h2>',
      '```html title\n<x-box>\n{{ name }} <h2>\n```',
      '***',
      '[r]\n\n[r]: javascript:r',
      '1) Step\n<br>\n<img src="https://example.com/a.png">\n2) Next\n\nEnd',
      '<div class="raw">\n*as typed*\n</div>',
      '<!-- a\n<x-box>\n-->',
    ].map(same),
    ['Code:\n\n    <x-box a="{{ name }}">', 'Code:\n\n    <x-box a="{{ name }}">'],
    ['{{{ "<div>raw</div>" }}}', '<div>raw</div>'],
    ['<x-box>\n- *raw*\n</x-box>\n*after*', '<section>- *raw*</section>\n\n*after*'],
    ['Above\n<x-box\n  :if="true"\n/>\nBelow', 'Above\n<section></section>\n\nBelow'],
  ),
);
// A blank line, written above to end an HTML block, would make a list loose. So all lists are.
const item = (mark) => (text) =>
  `${mark}first\n\n${mark}${text.replaceAll('\n', `\n${' '.repeat(mark.length)}`)}`;
const { blocks } = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 3 }).map((all) => join(all, '\n\n')),
  block: fc.oneof(
    { maxDepth: 2 },
    leaf,
    wrap(tie('blocks'), (text) => text.replace(/^/gm, '> ')),
    wrap(tie('blocks'), item('- ')),
    wrap(tie('blocks'), item('10. ')),
    wrap(line, (text) => `+ ${text}\n+ tight`),
    tie('blocks').map(([written, plain]) => [
      `<x-box>\n\n${written}\n\n</x-box>`,
      `<section>\n\n${plain}\n\n</section>`,
    ]),
  ),
}));

test.for([true, false])('with gfm: %s, a page has the DOM that markdown-it gives', async (gfm) => {
  const samples = fc.sample(blocks, { seed: Number(gfm), numRuns: 250 });
  const project = createProject({
    'src/components/x-box.html': '<section><slot></slot></section>',
    'src/components/x-tag.html': '<mark>{{ label }}</mark>',
    ...Object.fromEntries(samples.map(([written], at) => [`src/pages/${at}.md`, written])),
  });
  const output = await project.build({
    plugins: [plainPages({ data: { name: 'Ada' }, markdown: { gfm } })],
  });
  const reference = MarkdownIt('commonmark').enable('table');
  for (const [at, [written, plain]] of samples.entries()) {
    const built = output[`${at}.html`].replace(/ id="(?:a-heading|underlined)(?:-\d+)?"/g, '');
    expect(bodyDom(built), written).toBe(bodyDom(`<body>${reference.render(plain)}`));
  }
  expect(project.warnings).toEqual([]);
});
