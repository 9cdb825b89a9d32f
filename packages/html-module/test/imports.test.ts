import { symlinkSync } from 'node:fs';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import { version } from 'vite';
import { describe, expect, test } from 'vitest';
import htmlModule, { htmlModule as named, htmlModules } from '../src/index.ts';
import { createApp, HTML, MODES, pageOf, svg, useApp } from './helpers.ts';

const { browserTest, run } = useApp();

test('the factory has three names, and checks its options', () => {
  expect([named, htmlModules]).toEqual([htmlModule, htmlModule]);
  expect(() => htmlModule({ exportIDs: true })).toThrow('Did you mean "exportIds"?');
  expect(() => htmlModule({ dts: 'yes' })).toThrow('"dts" must be true or false');
});

describe.each(MODES)('in %s', (mode) => {
  browserTest('the default export is a Document, with no option given', async () => {
    const project = createApp({
      'template.html': '<p>Hello</p>',
      'main.js': `import template from './template.html' ${HTML};
        document.body.appendChild(template.body.firstElementChild);
        window.result = [template instanceof Document, document.body.innerHTML];`,
    });
    expect(await run(project, mode, { plugins: [htmlModules()] })).toEqual([true, '<p>Hello</p>']);
    expect(project.warnings).toEqual([]);
  });

  browserTest('every form of import and re-export gives the one module', async () => {
    const forms = {
      'no-semicolon.js': `import doc from './t.html' ${HTML}\nexport default doc`,
      'guard.js': `import doc from './t.html' ${HTML}\n;[0].map(String)\nexport default doc`,
      'minified.mjs': `import d from"./t.html"with{type:"html"};export default d`,
      'spread-out.js': `import doc from './t.html' /* a */ with // b\n{\n 'type' /* c */ : 'html',\n};export default doc`,
      'assert.js': `import doc from './t.html' assert { type: 'html' }; export default doc`,
      'namespace.js': `import * as all from './t.html' ${HTML}; export default all.default`,
      're-export.js': `export { default } from './t.html' ${HTML}`,
      'star.js': `export * from './t.html' ${HTML}; import { p } from './star.js'; export default p.ownerDocument`,
      'star-as.js': `export * as all from './t.html' ${HTML}; import { all } from './star-as.js'; export default all.default`,
      'dynamic.js': `export default (await import('./t.html', { with: { type: 'html' } },)).default`,
      'template.ts':
        "export default (await import(`./t.html`, { with: { type: 'html' } } as const)).default",
      'typed.ts': `import doc, { type Other } from './t.html' ${HTML}; export default <Document>doc`,
      'module.mts': `import doc from './t.html' ${HTML}
        export default doc satisfies Document`,
      'alias.js': `export { default } from '@/t.html' ${HTML}`,
      'root.js': `export { default } from '/t.html' ${HTML}`,
      'deep/up.js': `export { default } from '../t.html' ${HTML}`,
      'linked.js': `export { default } from './link/t.html' ${HTML}`,
    };
    const names = Object.keys(forms);
    const project = createApp({
      ...forms,
      't.html': '<p id="p">one</p>',
      'main.js': `import doc from './t.html' ${HTML};
        ${names.map((name, index) => `import m${index} from './${name}';`).join('\n')}
        window.result = { ${names.map((name, index) => `'${name}': m${index} === doc`)} };`,
    });
    symlinkSync(project.root, `${project.root}/link`, 'junction');
    const result = await run(project, mode, {
      plugins: [htmlModule({ exportIds: true })],
      resolve: { alias: { '@': project.root } },
      optimizeDeps: { entries: ['index.html'] },
      server: { watch: null },
    });
    expect(result).toEqual(Object.fromEntries(names.map((name) => [name, true])));
    expect(project.logs.join('\n')).not.toMatch(/failed|error/i);
  });

  browserTest("a page's inline module imports from the page's folder", async () => {
    const project = createApp({
      'index.html': `<!doctype html><link rel="icon" href="data:,"><script type="module">
        import doc, { 'a-b' as b } from './parts/t.html' ${HTML}
        const again = await import('./parts/t.html', { with: { type: 'html' } })
        window.result = [b.textContent, again.default === doc]
      </script>`,
      'parts/t.html': '<b id="a-b">bold</b>',
    });
    expect(await run(project, mode)).toEqual(['bold', true]);
    expect(project.warnings).toEqual([]);
  });

  browserTest('a template chooses between the files that match it', async () => {
    const project = createApp({
      'cards/a.html': 'A',
      'cards/b.html': 'B',
      'cards/deep/c.html': '<script>never()</script>',
      'main.js': `const load = (name) => import(\`./cards/\${name}.html\`, { with: { type: 'html' } })
        const texts = ['a', 'b', 'deep/c'].map((name) => load(name).then((m) => m.default.body.textContent, String))
        window.result = await Promise.all(texts)`,
    });
    expect(await run(project, mode)).toEqual([
      'A',
      'B',
      'Error: There is no HTML module at ./cards/deep/c.html',
    ]);
    expect(project.warnings).toEqual([]);
  });

  browserTest('JSX, TSX and Vue import it', async () => {
    const project = createApp({
      't.html': '<p id="p">text</p>',
      'a.jsx': `export const A = () => <i>it's import x from './no.html' with {{ type: 'html' }.type}</i>
        export { p as fromJsx } from './t.html' ${HTML}`,
      'b.tsx': `const same = <T,>(x: T) => x; export const B = () => <i>don't</i>
        import { p } from './t.html' ${HTML}
        export const fromTsx = same<HTMLElement>(p)`,
      'C.vue': `<template><u>it's {{ p.textContent }}</u></template>
        <script setup lang="ts">import { p } from './t.html' ${HTML}\n</script>`,
      'D.vue': `<script>import doc from './t.html' ${HTML}
        export default { data: () => ({ text: doc.body.textContent }) }</script>
        <template><s>{{ text }}</s></template>`,
      'main.js': `import { createApp, h } from 'vue';
        import { fromJsx } from './a.jsx'; import { fromTsx } from './b.tsx';
        import C from './C.vue'; import D from './D.vue';
        createApp(() => [h(C), h(D)]).mount(document.body);
        window.result = [fromJsx.textContent, fromTsx.textContent, document.body.textContent];`,
    });
    project.install('react', 'react-dom', 'vue');
    // React's plugin looks at the Vite that is installed beside it, and so works with that one only.
    const plugins = [version.startsWith('8') && react(), vue(), htmlModule({ exportIds: true })];
    expect(await run(project, mode, { plugins })).toEqual(['text', 'text', "it's texttext"]);
  });

  browserTest('Svelte imports it, in a script and in markup', async () => {
    const project = createApp({
      't.html': '<p id="p">text</p>',
      'App.svelte': `<script lang="ts">import { p } from './t.html' ${HTML}\n</script>
        <i>it's {p.textContent}</i>{#await import('./t.html', { with: { type: 'html' } }) then m}<b>{m.p.id}</b>{/await}`,
      'main.js': `import { mount } from 'svelte'; import App from './App.svelte';
        new MutationObserver(() => {
          if (document.querySelector('b')) window.result = document.body.textContent;
        }).observe(document.body, { childList: true });
        mount(App, { target: document.body });`,
      'node_modules/.keep': '',
    });
    const installed = fileURLToPath(new URL('../node_modules/svelte', import.meta.url));
    symlinkSync(installed, `${project.root}/node_modules/svelte`, 'junction');
    const plugins = [svelte({ configFile: false }), htmlModule({ exportIds: true })];
    expect(await run(project, mode, { plugins })).toBe("it's textp");
  });

  browserTest('a dependency imports its own HTML, and lets the app import it', async () => {
    const project = createApp({
      'package.json': '{ "type": "module" }',
      'node_modules/kit/package.json':
        '{ "name": "kit", "type": "module", "main": "index.js", "sideEffects": false }',
      'node_modules/kit/index.js': `export * from './parts.js'`,
      'node_modules/kit/parts.js': `import doc, { 'a-b' as b } from './t.html' ${HTML};
        export const lazy = () => import('./lazy.html', { with: { type: 'html' } });
        export { doc, b };`,
      'node_modules/kit/t.html': `<b id="a-b">kit</b><img src="dot.svg">
        <script type="module">import.meta.document.title = 'ran'</script>`,
      'node_modules/kit/dot.svg': svg(7),
      'node_modules/kit/lazy.html': 'lazy',
      'node_modules/word/package.json': '{ "name": "word", "main": "index.js" }',
      'node_modules/word/index.js': 'module.exports = "CommonJS"',
      'own.html': `<script type="module">export { default as word } from 'word'</script><p id="p">`,
      'main.js': `import { doc, b, lazy } from 'kit';
        import direct from 'kit/t.html' ${HTML};
        import { word, p } from './own.html' ${HTML};
        const image = document.importNode(doc.images[0]);
        await image.decode();
        window.result = [b.textContent, doc.title, direct === doc, image.naturalWidth,
          (await lazy()).default.body.textContent, word, p.id];`,
    });
    const plugins = [htmlModule({ exportIds: true })];
    const result = await run(project, mode, { plugins, optimizeDeps: { entries: ['index.html'] } });
    expect(result).toEqual(['kit', 'ran', true, 7, 'lazy', 'CommonJS', 'p']);
    expect(project.logs.join('\n')).not.toMatch(/failed|error|reloading/i);
  });

  browserTest('so does a dependency that is not pre-bundled', async () => {
    const project = createApp({
      'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
      'node_modules/kit/index.js': `import doc, { 'a-b' as b } from './t.html' ${HTML};
        export default [doc.title, b.textContent];`,
      'node_modules/kit/t.html': '<title>kit</title><b id="a-b">bold</b>',
      'main.js': `import result from 'kit'; window.result = result`,
    });
    const plugins = [htmlModule({ exportIds: true })];
    expect(await run(project, mode, { plugins, optimizeDeps: { exclude: ['kit'] } })).toEqual([
      'kit',
      'bold',
    ]);
  });

  browserTest('files of one name, and of awkward names, are distinct', async () => {
    const files = [
      'a/t.html',
      'b/t.html',
      'a b/é.htm',
      'C#.HTML',
      '100%.html',
      '~23.html',
      '#.html',
    ];
    const paths = [...files, '../outside.html'];
    const script = '<script type="module">export const ran = import.meta.document.title</script>';
    const project = createApp({
      ...Object.fromEntries(paths.map((path) => [path, `<title>${path}</title>${script}`])),
      'index.html': pageOf(),
      'main.js': `${paths.map((path, index) => `import * as m${index} from './${path}' ${HTML}`).join('\n')}
        window.result = [${paths.map((_, index) => `[m${index}.default.title, m${index}.ran]`)}]`,
    });
    expect(await run(project, mode)).toEqual(paths.map((path) => [path, path]));
  });

  browserTest('?raw, ?url and import-like text are left alone', async () => {
    const text = `import x from './none.html' ${HTML}`;
    const project = createApp({
      't.html': '<p>text</p>',
      'data.json': '{ "a": 1 }',
      'main.js': `// ${text}
        /* ${text} */
        import raw from './t.html?raw';
        import url from './t.html?url';
        import data from './data.json' with { type: 'json' };
        import doc from './t.html' ${HTML};
        window.result = [raw, /t[\\w-]*\\.html$/.test(url), data.a, doc.body.innerHTML,
          "${text}", \`\${0}${text}\`, /import('.', { with: { type: 'html' } })/.test('')];`,
    });
    const markup = '<p>text</p>';
    expect(await run(project, mode)).toEqual([markup, true, 1, markup, text, `0${text}`, false]);
  });
});
