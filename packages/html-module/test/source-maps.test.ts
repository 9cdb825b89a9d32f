import { SourceMap } from 'node:module';
import { expect, test } from 'vitest';
import htmlModule from '../src/index.ts';
import { createApp } from './helpers.ts';

const FILES = {
  'main.js': `import doc from './t.html' with {\n  type: 'html'\n};\n  inImporter(doc);`,
  't.html': `<p>text</p>\n\n<script type="module">\n  use(import.meta.document); inScript();\n</script>`,
};

/** The file and the text from which a word of generated code came. */
function origin(code, map, word) {
  const lines = code.slice(0, code.indexOf(word)).split('\n');
  const entry = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
  const name = entry.originalSource.split('/').at(-1);
  return [name, FILES[name].split('\n')[entry.originalLine].slice(entry.originalColumn)];
}

test("a build's map leads to the importer and into the HTML file", async () => {
  const project = createApp(FILES);
  const files = await project.build({ plugins: [htmlModule()], build: { sourcemap: true } });
  const chunk = Object.keys(files).find((name) => name.endsWith('.js'));
  const at = (word) => origin(files[chunk], JSON.parse(files[`${chunk}.map`]), word);
  expect(at('inImporter')).toEqual(['main.js', 'inImporter(doc);']);
  expect(at('inScript')).toEqual(['t.html', 'inScript();']);
  expect(project.warnings).toEqual([]);
});

test("so do the dev server's maps", async () => {
  const { get } = await createApp(FILES).dev({ plugins: [htmlModule()] });
  const at = async (url, word) => {
    const { text } = await get(url, { headers: { accept: '*/*' } });
    return origin(text, JSON.parse(atob(text.split('base64,').at(-1))), word);
  };
  expect(await at('/main.js', 'inImporter')).toEqual(['main.js', 'inImporter(doc);']);
  expect(await at('/t.html.html-module-script-0.js', 'inScript')).toEqual([
    't.html',
    'inScript();',
  ]);
});
