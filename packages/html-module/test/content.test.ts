import { describe, expect, test } from 'vitest';
import htmlModule from '../src/index.ts';
import { createApp, HTML, MODES, svg, useApp } from './helpers.ts';

const { browserTest, run } = useApp();

describe.each(MODES)('in %s', (mode) => {
  browserTest('elements are named exports', async () => {
    const project = createApp({
      'template.html': `<!-- a card -->
        <div id="container"><h1 id="title">Hello</h1><button id="my-button">Go</button></div>`,
      'main.js': `import template, { container, title } from './template.html' ${HTML};
        import same, { 'my-button' as myButton } from './template.html' ${HTML};
        window.result = [container === template.body.firstElementChild, same === template,
          title.outerHTML, myButton.outerHTML];`,
    });
    expect(await run(project, mode)).toEqual([
      true,
      true,
      '<h1 id="title">Hello</h1>',
      '<button id="my-button">Go</button>',
    ]);
  });

  browserTest('any id works, and only those that the browser finds', async () => {
    const ids = [
      'class',
      'doc',
      'html',
      'url',
      'element0',
      'DOMParser',
      '1a',
      'a.b',
      'a b',
      'é',
      'then',
      'constructor',
      'a&b',
    ];
    const project = createApp({
      't.html': `${ids.map((id) => `<i id="${id.replace('&', '&amp;')}">first</i>`).join('')}
<i id="doc">second</i>
<i id="default"></i><i id=""></i><td id="dropped"></td><!-- <i id="comment"> -->
<template id="template"><i id="inside"></i></template><noscript><I ID=upper>first</I></noscript>`,
      'main.js': `const { default: doc, ...rest } = await import('./t.html', { with: { type: 'html' } });
        window.result = [doc instanceof Document,
          Object.fromEntries(Object.entries(rest).map(([name, { id, textContent }]) => [name, id + ':' + textContent]))];`,
    });
    const found = Object.fromEntries([...ids, 'upper'].map((id) => [id, `${id}:first`]));
    expect(await run(project, mode)).toEqual([true, { ...found, template: 'template:' }]);
    expect(project.warnings).toEqual([
      expect.stringMatching(/t\.html:2:1: .*"doc" is not exported, because an earlier element/),
      expect.stringMatching(/t\.html:3:1: .*"default" is not exported/),
    ]);
  });

  browserTest('markup stays as written', async () => {
    const markup =
      '<p title="{{ a }}">`${b}` \\n $&amp; %MODE% \u2028 😀 import.meta.env.MODE process.env.NODE_ENV</p>' +
      '<style>p { color: red }</style><slot name="x"></slot><img src="{{ src }}">' +
      '<script type="application/json">{"a":1}</script><template><script>stamped()</script></template>';
    const project = createApp({
      't.html': markup,
      'main.js': `import doc from './t.html' ${HTML}; window.result = doc.body.innerHTML`,
    });
    expect(await run(project, mode)).toBe(markup);
    expect(project.warnings).toEqual([]);
  });

  browserTest('a file gives the same document however it was saved', async () => {
    const text = '<pre id=a>café\nau lait</pre>';
    const files = {
      'bom.html': `\uFEFF${text}`,
      'utf16.html': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'latin.html': Buffer.from(`<meta charset="windows-1252">${text}`, 'latin1'),
      'crlf.html': text.replace('\n', '\r\n'),
      'cr.htm': text.replace('\n', '\r').replaceAll('pre', 'PRE'),
    };
    const names = Object.keys(files);
    const project = createApp({
      ...files,
      'main.js': `${names.map((name, index) => `import { a as a${index} } from './${name}' ${HTML}`).join('\n')}
        window.result = [${names.map((_, index) => `a${index}.parentNode.innerHTML`)}]`,
    });
    expect(await run(project, mode)).toEqual(names.map(() => '<pre id="a">café\nau lait</pre>'));
  });

  for (const base of ['/sub/', './']) {
    browserTest(`asset URLs are resolved from the file, with the base ${base}`, async () => {
      const project = createApp({
        'parts/t.html': `<img src="./one.svg"><img src=../up/two.svg><img src="/three.svg">
          <template><img srcset="it's%20(4).svg 1x, one.svg 2x"><img src="@/two.svg?v=1#part"></template>
          <img src="/up/two.svg"><img src="../../outside.svg">
          <link rel="stylesheet" href="look.css">
          <style>.a { background: url("it's (4).svg") }</style>
          <p class="a"></p><p style="background: url(one.svg)"></p><p class="b"></p>`,
        'parts/one.svg': svg(1),
        'up/two.svg': svg(2),
        'public/three.svg': svg(3),
        "parts/it's (4).svg": svg(4),
        '../outside.svg': svg(5),
        'parts/look.css': '.b { background: url(../up/two.svg) }',
        'main.js': `import doc from './parts/t.html' ${HTML};
          const { body } = document;
          body.append(...doc.body.childNodes);
          body.append(body.querySelector('template').content);
          await new Promise((loaded) => (body.querySelector('link').onload = loaded));
          const backgrounds = [...body.querySelectorAll('p')].map((p) =>
            Object.assign(new Image(), { src: getComputedStyle(p).backgroundImage.slice(5, -2) }));
          const images = [...document.images, ...backgrounds];
          await Promise.all(images.map((image) => image.decode()));
          window.result = { widths: images.map((image) => image.naturalWidth), urls: images.map((image) => image.src) };`,
      });
      const { widths, urls } = await run(project, mode, {
        base,
        plugins: [htmlModule()],
        resolve: { alias: { '@': `${project.root}/up` } },
      });
      expect(widths).toEqual([1, 2, 3, 2, 5, 4, 2, 4, 1, 2]);
      expect(urls[6]).toMatch(
        mode === 'dev' ? /two\.svg.*#part$/ : /\/assets\/two-[\w-]{8}\.svg#part$/,
      );
      expect(project.warnings).toEqual([]);
    });
  }

  browserTest('scripts run once, in order, and their exports are those of the module', async () => {
    const project = createApp({
      'parts/t.html': `<p id="p">text</p><p id="taken"></p>
        <script type="module">
          import { word } from './word.js';
          (window.order ??= []).push('first');
          export const { taken, list: [item] } = { taken: word, list: [import.meta.document] };
          export const text = 'import.meta.document';
          document.body.append(import.meta.document.getElementById('p'));
        </script>
        <script type="module" src="second.js"></script>
        <SCRIPT TYPE=Module lang="ts">
          import other from './other.html' ${HTML};
          window.order.push('third' as string);
          export * from './word.js';
          export const found: string[] = [other.title, ...Object.keys(import.meta.glob('./w*.js'))];
          export const picture = new URL('./dot.svg', import.meta.url).href;
        </SCRIPT>`,
      'parts/second.js': `window.order.push('second'); export const hidden = 1`,
      'parts/word.js': `export const word = 'word'`,
      'parts/dot.svg': svg(3),
      'parts/other.html': '<title>other</title>',
      'again.js': `import './parts/t.html' ${HTML}`,
      'main.js': `import './again.js';
        import doc, { p, taken, item, text, found, picture, word } from './parts/t.html' ${HTML};
        import * as all from './parts/t.html' ${HTML};
        window.result = [order, p.textContent, taken, item === doc, text, found, word,
          await (await fetch(picture)).text(), 'hidden' in all, doc.scripts.length];`,
    });
    const [order, ...rest] = await run(project, mode);
    expect(order).toEqual(['first', 'second', 'third']);
    expect(rest).toEqual([
      'text',
      'word',
      true,
      'import.meta.document',
      ['other', './word.js'],
      'word',
      expect.stringMatching(/width=.3/),
      false,
      0,
    ]);
    expect(project.warnings).toEqual([expect.stringContaining('a script exports that name')]);
  });

  browserTest("a script's default export replaces the document, without exportIds", async () => {
    const project = createApp({
      't.html': `<title>own</title><script type="module">
        export const named = 1; export default () => import.meta.document.title</script>`,
      'main.js': `import title, { named } from './t.html' ${HTML}; window.result = [title(), named]`,
    });
    expect(await run(project, mode, { plugins: [htmlModule()] })).toEqual(['own', 1]);
  });
});

test('the file is not emitted as a page, and URLs that name no asset stay', async () => {
  const kept = `<a href='x.svg'></a><img src='https://example.com/x.svg'><img src='/api/x.svg'><svg><use href='#x'/></svg><img src='gone.svg'>`;
  const project = createApp({
    't.html': kept,
    'x.svg': svg(1),
    'main.js': `import doc from './t.html' ${HTML}; console.log(doc)`,
  });
  const files = await project.build({ plugins: [htmlModule()], build: { minify: false } });
  expect(Object.keys(files)).toEqual([
    expect.stringMatching(/^assets\/index-.*\.js$/),
    'index.html',
  ]);
  expect(Object.values(files)[0]).toContain(kept);
  expect(project.warnings).toEqual([
    expect.stringMatching(/t\.html:1:\d+: There is no file at "gone.svg"/),
  ]);
});

test('a library carries its assets inside it', async () => {
  const project = createApp({
    't.html': '<img src="x.svg">',
    'x.svg': svg(1),
    'main.js': `export { default } from './t.html' ${HTML}`,
  });
  const lib = { entry: 'main.js', formats: ['es'], fileName: 'lib' };
  const files = await project.build({ plugins: [htmlModule()], build: { lib } });
  expect(Object.values(files)).toEqual([expect.stringContaining('data:image/svg+xml')]);
});
