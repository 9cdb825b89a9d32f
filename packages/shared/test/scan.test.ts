import * as fc from 'fast-check';
import { parse, Parser } from 'parse5';
import { expect, test } from 'vitest';
import {
  applyEdits,
  attributeText,
  getAttribute,
  mapUrls,
  removeAttribute,
  scan,
  setValue,
  skipAllBut,
} from '@plainpages/shared';

/** The tokens that parse5's tokenizer hands to its tree builder, which steers it as a browser's does. */
function tokensOfParse5(html) {
  const tokens = new Map();
  const record = (type, { location, tagName, attrs }) => {
    const attributes = attrs?.map(({ name, value }) => [name, value]);
    // The builder hands some tokens to itself again, after renaming them.
    if (!tokens.has(location.startOffset))
      tokens.set(location.startOffset, [
        type,
        html.slice(location.startOffset, location.endOffset),
        tagName,
        type === 'start' ? attributes : undefined,
      ]);
  };
  const parser = new Parser({ sourceCodeLocationInfo: true, scriptingEnabled: false });
  for (const [method, type] of Object.entries({
    onStartTag: 'start',
    onEndTag: 'end',
    onComment: 'comment',
    onDoctype: 'doctype',
  })) {
    const original = parser[method];
    parser[method] = (token) => (record(type, token), original.call(parser, token));
  }
  parser.tokenizer.write(html, true);
  return [...tokens.values()];
}

const ourTokens = (html) =>
  [...scan(html)]
    .filter(({ type }) => type !== 'cdata')
    .map(({ type, start, end, name, attributes }) => {
      const firsts = attributes?.filter(
        (attribute, index) =>
          attributes.findIndex((other) => other.name === attribute.name) === index,
      );
      return [
        type,
        html.slice(start, end),
        name,
        firsts?.map((attribute) => [attribute.name, attributeText(attribute)]),
      ];
    });

const soupOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 40, size: 'max' }).map((list) => list.join(''));

const SYNTAX = [
  '<',
  '</',
  '>',
  '/>',
  '/',
  '=',
  '"',
  "'",
  ' ',
  '\n',
  '\t',
  'a',
  'B',
  'é',
  '&amp;',
  '&amp',
  '<!--',
  '-->',
  '--!>',
  '-',
  '<!',
  '<?',
  '<!doctype html>',
  '<![CDATA[',
  ']]>',
  '<p',
  '<DIV',
  '</p>',
  ' x=',
  ' y="',
  '<x-a ',
];
const RAW_TEXT = [
  'script',
  'style',
  'title',
  'textarea',
  'xmp',
  'iframe',
  'noscript',
  'SCRIPT',
].flatMap((name) => [`<${name}>`, `</${name}>`, `<${name}`, `</${name}`]);

test('the scanner finds what parse5 finds, in any soup of HTML syntax', () => {
  const agrees = (html) => void expect(ourTokens(html)).toEqual(tokensOfParse5(html));
  fc.assert(fc.property(soupOf([...SYNTAX, ...RAW_TEXT]), agrees), { seed: 1, numRuns: 5000 });
});

test('and in SVG and MathML, where titles hold markup and CDATA exists', () => {
  const element = (names, content) =>
    fc
      .tuple(fc.constantFrom(...names), fc.array(content, { maxLength: 3 }))
      .map(([name, children]) => `<${name}>${children.join('')}</${name}>`);
  const { html } = fc.letrec((tie) => ({
    html: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('<title><b></title>', '<![CDATA[><i></i>]]>', '<svg/>'),
      element(['span'], tie('html')),
      element(['svg'], tie('svg')),
      element(['math'], element(['mi'], tie('html'))),
    ),
    svg: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        '<path/>',
        '<title/>',
        '<style/>',
        '<style>a>b{}</style>',
        '<![CDATA[><i>]]>',
      ),
      element(['g', 'svg'], tie('svg')),
      element(['title', 'foreignObject', 'desc'], element(['div'], tie('html'))),
    ),
  }));
  const agrees = (parts) =>
    void expect(ourTokens(parts.join(''))).toEqual(tokensOfParse5(parts.join('')));
  fc.assert(fc.property(fc.array(html, { maxLength: 4 }), agrees), { seed: 2, numRuns: 1000 });
});

test('asking for some tags finds the same ones', () => {
  const wanted = new Set(['p']);
  const wantedIn = (html, options) =>
    [...scan(html, options)].filter(({ name }) => wanted.has(name));
  const skip = skipAllBut(wanted);
  const agrees = (html) => void expect(wantedIn(html, { skip })).toEqual(wantedIn(html));
  const parts = [...SYNTAX, ...RAW_TEXT, '<p>', '<a b="', '<svg>', '</svg>', '<br>', '">'];
  fc.assert(fc.property(soupOf(parts), agrees), { seed: 4, numRuns: 5000 });
});

test('opaque spans hide their brackets and quotes, in text and in tags', () => {
  const html = '{{ a <b }}<p x="{{ "y" }}" z={{ 1 > 0 }}>{{ <i>';
  const end = (text, start) => (text.includes('}}', start) ? text.indexOf('}}', start) + 2 : -1);
  const tags = [...scan(html, { opaque: { open: '{{', end } })];
  expect(tags.map((tag) => [tag.name, ...tag.attributes.map(({ value }) => value)])).toEqual([
    ['p', '{{ "y" }}', '{{ 1 > 0 }}'],
    ['i'],
  ]);
});

test('a value that is set reads back as the same text, however it was quoted', () => {
  const tags = fc.constantFrom('<p a="1" b>', "<p a='1' b>", '<p a=1 b>', '<p a b>', '<p A = 1 b>');
  const text = fc.string({ unit: fc.constantFrom(...'"\'<>&=` \n\r/aé;#'), maxLength: 8 });
  const readsBack = (html, value) => {
    const edited = applyEdits(html, [setValue([...scan(html)][0].attributes[0], value)]);
    expect(parse(edited).childNodes[0].childNodes[1].childNodes[0].attrs).toEqual([
      { name: 'a', value },
      { name: 'b', value: '' },
    ]);
  };
  fc.assert(fc.property(tags, text, readsBack), { seed: 3, numRuns: 500 });
});

test.each(['<p b=1 a>', '<p a b=1>', '<p b=1 a/>', '<p b=1 a="x"c>'])(
  'removing an attribute from %s leaves the others',
  (html) => {
    const [tag] = scan(html);
    const [edited] = scan(
      applyEdits(html, [
        removeAttribute(
          html,
          tag.attributes.find(({ name }) => name === 'a'),
        ),
      ]),
    );
    expect([getAttribute(edited, 'a'), getAttribute(edited, 'b')]).toEqual([undefined, '1']);
  },
);

test.each([
  ['srcset', 'a.png, b,c.png 2x,d.png 100w', '[a.png], [b,c.png] 2x,[d.png] 100w'],
  [
    'css',
    'a{b:url( x.png ) URL("y z.png");c:"url(no)"/* url(no) */}',
    'a{b:url( [x.png] ) URL("[y z.png]");c:"url(no)"/* url(no) */}',
  ],
  [
    'css',
    '@import "a.css";b{c:image-set("a.png" 1x, "b.png" 2x)}',
    '@import "[a.css]";b{c:image-set("[a.png]" 1x, "[b.png]" 2x)}',
  ],
])('the URLs of the %s %s', (syntax, value, expected) => {
  expect(mapUrls(value, syntax, (url) => `[${url}]`)).toBe(expected);
});
