import * as fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { appendToHead, readHead } from '@plainpages/shared';

const PIECES =
  `<!doctype html>|<html>|<head>|<HEAD>|</head>|<body>|</body>|</html>|</br>|</p>|<div>|text
|\u00A0| |\r\n|<!-- </head> -->|<?xml?>|<meta charset=utf-8>|<link href=a>|<base>|<bgsound>|<basefont>
|<title>a </head></title>|<script>"<p>"</script>|<style></style>|<noframes><p></noframes>|</template>
|<noscript><img><noscript></noscript>|<template><p><template></template></head></template>`.split(
    /\n?\|/,
  );

const pages = fc.array(fc.constantFrom(...PIECES), { maxLength: 9 }).map((list) => list.join(''));

function headOf(html) {
  const root = parse(html, { sourceCodeLocationInfo: true }).childNodes.find(
    (node) => node.tagName,
  );
  return root.childNodes
    .find((node) => node.tagName === 'head')
    .childNodes.filter((node) => node.tagName);
}

test('the head has the elements that parse5 finds there, and an added tag follows them', () => {
  const property = fc.property(pages, (html) => {
    const { tokens, end, bodyStart } = readHead(html);
    const places = headOf(html).map(({ sourceCodeLocation: at }) => [at.startOffset, at.endOffset]);
    const elements = tokens.filter(
      ({ type, name }) => type === 'start' && !/^(?:html|head)$/.test(name),
    );
    expect(elements.map((tag) => [tag.start, tag.elementEnd ?? tag.end])).toEqual(
      places.filter(([start]) => start < end),
    );
    expect(places.filter(([, stop]) => stop > bodyStart)).toEqual([]);
    expect(headOf(appendToHead(html, '<link id=new>'))[elements.length].attrs).toEqual([
      { name: 'id', value: 'new' },
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  '\uFEFF<!doctype html><title>a</title>|\n<p>',
  '\uFEFF|<body>',
  '<head><meta>\n|</head><meta>',
  '<head><meta>|<script>never closed',
  '<head><meta>|<template><p>never closed',
])('a tag goes at the bar of %j', (html) => {
  expect(appendToHead(html.replace('|', ''), '|')).toBe(html);
});
