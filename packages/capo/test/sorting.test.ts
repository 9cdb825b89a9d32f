import { describe, expect, test } from 'vitest';
import { sortHead } from '@plainpages/vite-plugin-capo';
import { CHARSET, headLines, page, TITLE, VIEWPORT } from './helpers.ts';

const sorted = (head, mode?) => headLines(sortHead(page(head), { mode }));
const ICON = '<link rel="icon" href="/i.svg">';
const SHEET = '<link rel="stylesheet" href="/a.css">';
const MODULE = '<script type="module" src="/m.js"></script>';
const BLOCKING = '<script src="/b.js"></script>';
const PRECONNECT = '<link rel="preconnect" href="https://cdn.example">';

describe.each(['safe', 'strict'])('in %s mode', (mode) => {
  test("the head of Vite's starter gets the order that vite-plugin-capo gives it", () => {
    expect(sorted([CHARSET, ICON, VIEWPORT, TITLE, MODULE, SHEET], mode)).toEqual([
      CHARSET,
      VIEWPORT,
      TITLE,
      SHEET,
      MODULE,
      ICON,
    ]);
  });

  test('the charset comes first among the pragmas, in either spelling', () => {
    const pragma = '<meta http-equiv="Content-Type" content="text/html; charset=utf-8">';
    expect(sorted([VIEWPORT, CHARSET], mode)).toEqual([CHARSET, VIEWPORT]);
    expect(sorted([VIEWPORT, pragma], mode)).toEqual([pragma, VIEWPORT]);
  });

  test('a CSP meta is a pragma, whatever its case', () => {
    const csp = '<meta http-equiv="Content-Security-Policy" content="img-src *">';
    expect(sorted([TITLE, csp, BLOCKING], mode)).toEqual([csp, TITLE, BLOCKING]);
  });

  test('JSON-LD does not block, and goes last', () => {
    const data = '<script type="application/ld+json">{}</script>';
    expect(sorted([data, MODULE, SHEET], mode)).toEqual([SHEET, MODULE, data]);
  });

  test('nothing crosses a fixed element, not even a free one', () => {
    const fixed = '<meta name="x" data-capo="fixed">';
    const free = '<title data-capo="free">A</title>';
    expect(sorted([ICON, SHEET, fixed, MODULE, free], mode)).toEqual([
      SHEET,
      ICON,
      fixed,
      free,
      MODULE,
    ]);
  });

  test.each([
    '<tr><td>x</td></tr>',
    `${SHEET}${TITLE}`,
    `<div>${SHEET}${TITLE}</div>`,
    `<!doctype html><body>${SHEET}${TITLE}`,
    '<!doctype html><html><head></head></html>',
    '',
  ])('a fragment or a page with no head is untouched: %s', (html) => {
    expect(sortHead(html, { mode })).toBe(html);
  });
});

test('strict gives all eleven groups, with bare async and defer attributes understood', () => {
  const groups = [
    VIEWPORT,
    TITLE,
    PRECONNECT,
    '<script async src="/a.js"></script>',
    '<style>@import "/i.css";</style>',
    BLOCKING,
    SHEET,
    '<link rel="preload" as="image" href="/p.png">',
    '<script defer src="/d.js"></script>',
    '<link rel="prefetch" href="/next.js">',
    ICON,
  ];
  expect(sorted(groups.toReversed(), 'strict')).toEqual(groups);
});

describe('safe', () => {
  test('lifts what a script may read with it, so that its stylesheet does not wait', () => {
    expect(sorted([MODULE, ICON, BLOCKING, SHEET, TITLE])).toEqual([
      TITLE,
      ICON,
      BLOCKING,
      SHEET,
      MODULE,
    ]);
  });

  test('lets a free element move', () => {
    const free = '<script async src="/a.js" data-capo="free"></script>';
    expect(sorted([SHEET, BLOCKING, free])).toEqual([free, SHEET, BLOCKING]);
  });

  test.each(['style', 'script'])('keeps social tags above a large inline %s only', (name) => {
    const social = '<meta property="og:title" content="A" >';
    const type = name === 'script' ? ' type="module"' : '';
    const [large, small] = [5000, 50].map(
      (size) => `<${name}${type}>/*${'x'.repeat(size)}*/</${name}>`,
    );
    expect(sorted([ICON, social, large])).toEqual([social, large, ICON]);
    expect(sorted([social, small])).toEqual([small, social]);
  });

  test('keeps the order of scripts that a consent manager will run', () => {
    const head = [
      '<script type="text/plain">a</script>',
      '<script type="text/plain" async src="/a.js"></script>',
    ];
    expect(sorted(head)).toEqual(head);
  });
});

describe('bytes', () => {
  test('elements move whole, with their indentation and their comments', () => {
    const icon = `\r\n\t<!-- The icon -->\r\n\t<LINK REL=icon\r\n\t  href='a.svg' /> <!-- same line -->`;
    const meta = '\r\n <meta name=a>\r\n <!-- end of a -->';
    const title = '\r\n\r\n    <!-- One --><!-- two -->\r\n    <Title>$& <b></TITLE >';
    const wrap = (head) =>
      `\uFEFF<!DocType html><HEAD lang=x><!-- stays -->${head}\r\n<!-- last -->\r\n</HEAD><p>é`;
    expect(sortHead(wrap(icon + meta + title))).toBe(wrap(title + icon + meta));
  });

  test('what a template, a noscript or a script holds is not looked into', () => {
    const holders = [
      '<template><template></template><div><title>t</title></div></template>',
      '<noscript><img src="/pixel.gif"></noscript>',
      '<script type="application/json">"</head><div>"</script>',
    ];
    expect(sortHead(page([...holders, TITLE]))).toBe(page([TITLE, ...holders]));
  });

  test('a head whose tags are left out is sorted too', () => {
    expect(sortHead(`<!doctype html>\n${ICON}\n${TITLE}\n<h1>A</h1>${CHARSET}`)).toBe(
      `<!doctype html>\n${TITLE}\n${ICON}\n<h1>A</h1>${CHARSET}`,
    );
  });

  test('conditional comments around <html> are no part of the head', () => {
    const start =
      '<!doctype html><!--[if IE]><html class="ie"><![endif]--><!--[if !IE]><!--><html><!--<![endif]--><head>';
    expect(sortHead(start + ICON + TITLE)).toBe(start + TITLE + ICON);
  });

  test.each(['<div></div>', 'text', '<my-element>'])(
    'nothing crosses %s, which ends the head',
    (intruder) => {
      expect(sorted([ICON, TITLE, intruder, SHEET, CHARSET])).toEqual([
        TITLE,
        ICON,
        intruder,
        SHEET,
        CHARSET,
      ]);
    },
  );

  test.each(['<title>open', '<script>open', '<template>', '<!-- open'])(
    'the unclosed %s stays last',
    (open) => {
      expect(sortHead(`<head>${ICON}${SHEET}${open}`)).toBe(`<head>${SHEET}${ICON}${open}`);
    },
  );

  test('a head of 30,000 elements that hold each other back is sorted', () => {
    const chain = Array.from({ length: 10_000 }, () => [ICON, BLOCKING, SHEET]).flat();
    const result = sorted([...chain, CHARSET]);
    expect(result[0]).toBe(CHARSET);
    expect(result).toHaveLength(30_001);
  });
});

test('sortHead names a bad option', () => {
  expect(() => sortHead('', { mode: 'strikt' })).toThrow(
    /sortHead: the option "mode".*\nDid you mean "strict"/,
  );
});
