import { getWeight } from '@rviscomi/capo.js/rules';
import * as fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { sortHead } from '@plainpages/vite-plugin-capo';
import { headLines, page } from './helpers.ts';

const LONG = 'x'.repeat(5000);

/** Each kind of element, with what it does. `#` becomes a number that makes it unique. */
const KINDS = {
  '<meta charset="utf-8" id=#>': 'read',
  '<meta name="viewport" content="width=device-width" id=#>': 'read',
  '<meta name="description" content="#">': 'read',
  '<meta property="og:title" content="#">': 'read social',
  '<meta name="referrer" content="no-referrer" id=#>': 'read fetch policy',
  '<meta http-equiv="Content-Security-Policy" content="img-src #">': 'read fetch policy',
  '<base href="/#/">': 'fetch policy',
  '<title>#</title>': 'read',
  '<template>#</template>': 'read',
  '<link rel="canonical" href="/#">': 'read',
  '<link rel="icon" href="/#">': 'read fetch',
  '<link rel="preconnect" href="//#">': 'read fetch',
  '<link rel="prefetch" href="/#">': 'read fetch',
  '<link rel="preload" as="image" href="/#">': 'read fetch',
  '<link rel="preload" as="image" fetchpriority="high" href="/#">': 'read fetch',
  '<link rel="modulepreload" href="/#">': 'read fetch module',
  '<link rel="modulepreload" fetchpriority="high" href="/#">': 'read fetch module',
  '<link rel="stylesheet" href="/#">': 'read fetch style',
  '<link rel="stylesheet" media="print" onload="media=1" href="/#">': 'read fetch style',
  '<link rel="preload" as="style" onload="rel=1" href="/#">': 'read fetch style',
  '<noscript><style>/*#*/</style></noscript>': 'read fetch style',
  '<style>/*#*/</style>': 'read fetch style',
  [`<style>/*#${LONG}*/</style>`]: 'read fetch style large',
  '<style>@import "/#";</style>': 'read fetch style',
  '<script>#</script>': 'fetch blocking inline',
  '<script defer>#</script>': 'fetch blocking inline',
  '<script src="/#"></script>': 'fetch blocking',
  '<script async src="/#"></script>': 'fetch async',
  '<script defer src="/#"></script>': 'fetch deferred',
  '<script type="module" src="/#"></script>': 'fetch deferred module',
  '<script type="module">#</script>': 'fetch deferred module inline',
  '<script type="module" async src="/#"></script>': 'fetch async module',
  '<script type="importmap">#</script>': 'read fetch map',
  '<script type="application/ld+json">#</script>': 'read',
  '<!--[if IE]>#<![endif]-->': 'conditional',
  '<script src="/#" data-capo="free"></script>': 'free',
  '<meta name="#" data-capo="fixed">': 'fixed',
};

/** Whether `a`, written above `b`, has to stay there. */
function mustPrecede({ does: a }, { does: b }) {
  const pair = (first, second) => a.has(first) && b.has(second);
  const either = (what) => a.has(what) || b.has(what);
  if (either('fixed')) return true;
  if (either('free')) return false;
  return (
    either('conditional') ||
    ['style', 'blocking', 'deferred'].some((what) => pair(what, what)) ||
    pair('blocking', 'async') ||
    pair('inline', 'async') ||
    pair('map', 'module') ||
    pair('read', 'blocking') ||
    pair('read', 'async') ||
    pair('blocking', 'style') ||
    pair('policy', 'fetch') ||
    pair('fetch', 'policy') ||
    pair('social', 'large')
  );
}

const attribute = (node, name) => node.attrs.find((each) => each.name === name)?.value ?? null;
const parse5Adapter = {
  getTagName: (node) => node.tagName,
  getAttribute: attribute,
  hasAttribute: (node, name) => attribute(node, name) !== null,
  getTextContent: (node) => node.childNodes[0]?.value ?? '',
};

function weigh(text) {
  const [node] = parseFragment(text).childNodes;
  if (text.includes('charset')) return Infinity;
  return node.tagName ? getWeight(node, parse5Adapter) : 0;
}

const headsOf = (kinds) =>
  fc.array(fc.constantFrom(...kinds), { minLength: 1, maxLength: 16, size: 'max' }).map((chosen) =>
    chosen.map((kind, index) => {
      const text = kind.replace('#', index);
      return { text, index, weight: weigh(text), does: new Set(KINDS[kind].split(' ')) };
    }),
  );
const heads = headsOf(Object.keys(KINDS));
const check = (arbitrary, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 4, numRuns: 600 });
const sort = (head, mode) =>
  headLines(sortHead(page(head.map(({ text }) => text)), { mode })).map((line) =>
    head.find(({ text }) => text === line),
  );

test("strict is a stable sort by capo.js's weights, charset first", () => {
  check(headsOf(Object.keys(KINDS).filter((kind) => KINDS[kind] !== 'fixed')), (head) => {
    expect(sort(head, 'strict')).toEqual(head.toSorted((a, b) => b.weight - a.weight || 0));
  });
});

test('safe keeps every pair in order that has to stay so', () => {
  check(heads, (head) => {
    const result = sort(head, 'safe');
    const broken = result.flatMap((a, at) =>
      result
        .slice(at + 1)
        .filter((b) => b.index < a.index && mustPrecede(b, a))
        .map((b) => [a.text, b.text]),
    );
    expect(broken).toEqual([]);
  });
});

test('safe leaves nothing below a lighter element that it may pass', () => {
  check(heads, (head) => {
    const result = sort(head, 'safe');
    const missed = result
      .slice(1)
      .filter((b, at) => b.weight > result[at].weight && !mustPrecede(result[at], b));
    expect(missed).toEqual([]);
  });
});

test('safe equals strict where that breaks no rule', () => {
  check(heads, (head) => {
    const strict = sort(head, 'strict');
    const breaks = strict.some((a, at) =>
      strict.slice(at + 1).some((b) => b.index < a.index && mustPrecede(b, a)),
    );
    if (!breaks) expect(sort(head, 'safe')).toEqual(strict);
  });
});

test.each(['safe', 'strict'])(
  '%s permutes the same bytes, and a second sort changes nothing',
  (mode) => {
    const gap = fc.constantFrom(
      '',
      ' ',
      '\n  ',
      '\r\n',
      '\n<!-- a -->\n',
      ' <!-- b -->\n',
      '<!-- c -->\n\n',
      '</link>',
    );
    check(fc.tuple(heads, fc.infiniteStream(gap)), ([head, gaps]) => {
      const html = `<!doctype html><head>${head.map(({ text }) => gaps.next().value + text).join('')}</head><p>a`;
      const result = sortHead(html, { mode });
      expect(Buffer.from(result).toSorted().join()).toBe(Buffer.from(html).toSorted().join());
      for (const { text } of head) expect(result).toContain(text);
      expect(sortHead(result, { mode })).toBe(result);
    });
  },
);
