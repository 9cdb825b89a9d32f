import { readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import htmlModule from '../src/index.ts';
import { createApp, HTML } from './helpers.ts';

const plugins = () => [htmlModule({ exportIds: true, dts: true })];
const packageFolder = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** What `tsc` reports for one file of a project. */
function typeErrors({ root }, file, types = []) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      module: 'preserve',
      target: 'es2022',
      lib: ['es5', 'dom'],
      allowArbitraryExtensions: true,
      skipDefaultLibCheck: true,
      types,
    },
    root,
    `${root}/tsconfig.json`,
  );
  return ts
    .getPreEmitDiagnostics(ts.createProgram([`${root}/${file}`], options))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

test('with dts, elements have their own types, and an unknown id is rejected', async () => {
  const project = createApp({
    'card.html': `<button id="my-button"></button><p id="class"></p><x-y id="custom"></x-y>
      <script type="module">export const count = 1; export * from './more.ts'</script>`,
    'more.ts': 'export const more = 1',
    'main.js': `import './card.html' ${HTML}`,
    'use.ts': `import doc, { 'my-button' as button, class as p, custom, count, more } from './card.html' ${HTML};
      import { nothing } from './card.html' ${HTML};
      button.disabled = true;
      doc.title = custom.title + count + more.toFixed();
      p.disabled = true;`,
  });
  await project.build({ plugins: plugins() });
  expect(project.read('.')['card.d.html.ts']).toContain('HTMLButtonElement');
  expect(typeErrors(project, 'use.ts')).toEqual([
    expect.stringContaining("has no exported member 'nothing'"),
    "Property 'disabled' does not exist on type 'HTMLParagraphElement'.",
  ]);
});

test("each element's type is the one that TypeScript gives its tag", async () => {
  const lib = readFileSync(
    createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'),
    'utf8',
  );
  const tagsOf = (kind) => {
    const [map] = new RegExp(`interface ${kind}ElementTagNameMap \\{[^}]*`).exec(lib);
    return [...map.matchAll(/"(.+)": (\w+)/g)].map(([, tag, type]) => ({ kind, tag, type }));
  };
  const elements = [...tagsOf('HTML'), ...tagsOf('SVG')];
  const markup = ({ kind, tag }) => {
    if (kind === 'SVG') return `<svg><${tag} id="it" type="none"/></svg>`;
    const inTable = /^(?:caption|col|colgroup|t[dhr]|tbody|tfoot|thead)$/.test(tag);
    return `${inTable ? '<table>' : ''}<${tag} id="it" type="none">`;
  };
  const project = createApp({
    ...Object.fromEntries(elements.map((element, index) => [`${index}.html`, markup(element)])),
    'main.js': elements.map((_, index) => `import './${index}.html' ${HTML};`).join('\n'),
  });
  await project.build({ plugins: plugins() });
  const files = project.read('.');
  const typeAt = (index) => /const export0: (\w+)/.exec(files[`${index}.d.html.ts`])[1];
  expect(elements.length).toBeGreaterThan(150);
  expect(elements.map((element, index) => ({ ...element, type: typeAt(index) }))).toEqual(elements);
});

test('declarations are written only when asked for, changed, and ours to write', async () => {
  const project = createApp({
    'a.html': '<p id="a">',
    'b.html': '<p id="b">',
    'b.d.html.ts': 'export const mine: 1;',
    'node_modules/kit/package.json': '{}',
    'node_modules/kit/c.html': '<p id="c">',
    'main.js': `import './a.html' ${HTML}; import './b.html' ${HTML}; import 'kit/c.html' ${HTML}`,
  });
  const declarations = () => Object.keys(project.read('.')).filter((name) => name.endsWith('.ts'));
  await project.build({ plugins: [htmlModule({ exportIds: true })] });
  expect(declarations()).toEqual(['b.d.html.ts']);

  await project.build({ plugins: plugins() });
  expect(declarations()).toEqual(['a.d.html.ts', 'b.d.html.ts']);
  expect(project.read('.')['b.d.html.ts']).toBe('export const mine: 1;');
  expect(project.warnings).toEqual([
    expect.stringContaining('b.d.html.ts: This file was not generated'),
  ]);

  utimesSync(`${project.root}/a.d.html.ts`, 0, 0);
  await project.build({ plugins: plugins() });
  expect(statSync(`${project.root}/a.d.html.ts`).mtimeMs).toBe(0);
});

test('the client types give the default export, and the preset has the same', () => {
  const project = createApp({
    'node_modules/@plainpages/.keep': '',
    'use.ts': `import doc from './card.html' ${HTML}; const wrong: number = doc;`,
  });
  const name = '@plainpages/vite-plugin-html-module';
  symlinkSync(packageFolder('html-module'), `${project.root}/node_modules/${name}`, 'junction');
  expect(typeErrors(project, 'use.ts', [`${name}/client`])).toEqual([
    "Type 'Document' is not assignable to type 'number'.",
  ]);
  const client = (folder) => readFileSync(`${packageFolder(folder)}/client.d.ts`, 'utf8');
  expect(client('preset')).toBe(client('html-module'));
});
