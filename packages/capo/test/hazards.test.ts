import { expect } from 'vitest';
import { createProject, serveUncached, useBrowser } from '@plainpages/shared/testing';
import { sortHead } from '@plainpages/vite-plugin-capo';
import { CHARSET, headLines, page, TITLE } from './helpers.ts';

const { browserTest, open } = useBrowser();
const [RED, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)'];
const COLOUR = 'getComputedStyle(document.body).color';
const log = (value) => `(window.log ??= []).push(${value})`;
const FILES = {
  'red.css': 'body { color: red }',
  'blue.css': 'body { color: blue }',
  'layer.css': '@layer b { body { color: blue } }',
  'first.js': log('"first"'),
  'config.js': log('window.config'),
  'meta.js': log('document.querySelector("meta[name=key]")?.content'),
  'bare.js': `import "lib"; ${log('"bare"')}`,
  'sub/first.js': log('"sub"'),
};
const BLUE_STYLE = '<style>body { color: blue }</style>';
const RED_LINK = '<link rel="stylesheet" href="red.css">';
const MAP = '<script type="importmap">{ "imports": { "lib": "/first.js" } }</script>';
const CSP = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'">`;
const reads = (element, selector) => ({
  head: [element, `<script>${log(`!!document.querySelector('${selector}')`)}</script>`],
  gives: [true],
});

/**
 * `gives` is what the page does as written. `strict` changes that, unless it only starts a `race`,
 * or keeps the order too because the weights are equal.
 */
const HAZARDS = {
  'an @import after a rule': {
    head: ['<style>body { color: red }</style>', '<style>@import "blue.css";</style>'],
    probe: COLOUR,
    gives: BLUE,
  },
  'the order of layers': {
    head: [
      '<style>@layer a { body { color: red } }</style>',
      '<style>@import "layer.css";</style>',
    ],
    probe: COLOUR,
    gives: BLUE,
  },
  'a print-swap link': {
    head: [`<link rel="stylesheet" href="red.css" media="print" onload="media='all'">`, BLUE_STYLE],
    ready: 'document.styleSheets.length === 2 && !document.querySelector("[media=print]")',
    probe: COLOUR,
    gives: BLUE,
  },
  'a preload-swap link': {
    head: [
      `<link rel="preload" as="style" href="red.css" onload="onload=null;rel='stylesheet'">`,
      BLUE_STYLE,
    ],
    ready: 'document.styleSheets.length === 2',
    probe: COLOUR,
    gives: BLUE,
  },
  'noscript styles': {
    head: [`<noscript>${RED_LINK}</noscript>`, BLUE_STYLE],
    context: { javaScriptEnabled: false },
    probe: COLOUR,
    gives: BLUE,
  },
  'blocking scripts': {
    head: ['<script src="first.js"></script>', `<script defer>${log('"second"')}</script>`],
    gives: ['first', 'second'],
    strictToo: true,
  },
  'an inline module after a deferred script': {
    head: [
      '<script defer src="first.js"></script>',
      `<script type="module">${log('"second"')}</script>`,
    ],
    gives: ['first', 'second'],
  },
  'an async script after its config': {
    head: ['<script>window.config = "set"</script>', '<script async src="config.js"></script>'],
    gives: ['set'],
    race: true,
  },
  'an async module after its import map': {
    head: [MAP, '<script type="module" async src="bare.js"></script>'],
    ready: 'window.log?.length === 2',
    gives: ['first', 'bare'],
    race: true,
  },
  'a modulepreload after its import map': {
    head: [
      MAP,
      '<link rel="modulepreload" fetchpriority="high" href="bare.js">',
      '<script type="module" src="bare.js"></script>',
    ],
    gives: ['first', 'bare'],
    race: true,
  },
  'a script that reads styles': {
    head: [
      '<style>html { color: blue }</style>',
      `<script>${log('getComputedStyle(document.documentElement).color')}</script>`,
    ],
    gives: [BLUE],
  },
  'a script that reads a meta': reads('<meta name="key" content="value">', 'meta[name=key]'),
  'a script that reads a link': reads('<link rel="canonical" href="/">', 'link'),
  'a script that reads a template': reads('<template></template>', 'template'),
  'a script that reads data': reads(
    '<script type="application/json" id="data">1</script>',
    '#data',
  ),
  'an async script that reads a meta': {
    head: ['<meta name="key" content="value">', '<script async src="meta.js"></script>'],
    gives: ['value'],
    race: true,
  },
  'styles after a script that injects some': {
    head: [`<script>document.write('${BLUE_STYLE}')</script>`, '<style>@import "red.css";</style>'],
    probe: COLOUR,
    gives: RED,
  },
  'a script above <base>': {
    head: ['<script src="first.js"></script>', '<base href="/sub/">'],
    gives: ['first'],
  },
  'a script above a CSP': { head: [`<script>${log('"ran"')}</script>`, CSP], gives: ['ran'] },
  'a stylesheet below a referrer policy': {
    head: ['<meta name="referrer" content="no-referrer">', RED_LINK],
    probe: (_, referrers) => referrers.get('red.css') || 'none',
    gives: 'none',
  },
  'a conditional comment': {
    head: ['<!--[if !IE]><!-->', RED_LINK, '<!--<![endif]-->'],
    probe: 'document.querySelector("link").previousSibling.previousSibling.data ?? null',
    gives: '[if !IE]><!',
  },
};

for (const [name, hazard] of Object.entries(HAZARDS)) {
  browserTest(`safe does not change ${name}`, async () => {
    const { head, probe = 'window.log ?? null', ready, context, gives, race, strictToo } = hazard;
    const written = page(['<meta name="author" content="A">', CHARSET, TITLE, ...head]);
    const [safe, strict] = [sortHead(written), sortHead(written, { mode: 'strict' })];
    const project = createProject({
      ...FILES,
      'written.html': written,
      'safe.html': safe,
      'strict.html': strict,
    });
    const { origin } = await serveUncached(project.root);
    const tab = await open(undefined, context);
    const referrers = new Map();
    tab.on('request', (request) =>
      referrers.set(request.url().split('/').at(-1), request.headers().referer),
    );
    const observe = async (file) => {
      await tab.goto(`${origin}/${file}.html`);
      if (ready) await tab.waitForFunction(ready);
      return typeof probe === 'string' ? tab.evaluate(probe) : probe(tab, referrers);
    };

    expect(safe).not.toBe(written);
    expect(await observe('written')).toEqual(gives);
    expect(await observe('safe')).toEqual(gives);
    const orderIn = (html) => headLines(html).filter((line) => head.includes(line));
    expect(orderIn(safe)).toEqual(head);
    if (race) expect(orderIn(strict)).not.toEqual(head);
    else if (!strictToo) expect(await observe('strict')).not.toEqual(gives);
  });
}
