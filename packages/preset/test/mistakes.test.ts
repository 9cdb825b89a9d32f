import { version } from 'vite';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

// One mistake at a time, among sound pages that share a build and hold much the same text.

const SOUND = {
  style: '<style>\np {\n  margin: 10px;\n}\n</style>',
  script: '<script type="module">\nlet a = 1;\nconsole.log(a);\n</script>',
};

/** Each has its mistake on the line that holds `@`, which is not part of it. */
const MISTAKES = {
  markup: '@<p :if="1 +">a</p>',
  expression: '<p>\n@{{ page.a.b }}</p>',
  // Vite 7's minifier lets these pass.
  ...(!version.startsWith('7') && {
    'CSS that does not parse': '<style>\np {\n  margin: 10px;\n}\n@}\n</style>',
    'CSS that does not minify': '<style>\np {\n  margin: 10px\n@};\n</style>',
  }),
  'a CSS import': '<style>\n@\\@import "./none.css";\n</style>',
  'a script that does not parse': '<script type="module">\nlet a = 1;\n@let b = ;\n</script>',
  'an import': '<script type="module">\nlet a = 1;\n@import "./none.js";\n</script>',
  'a script URL': '@<script type="module" src="./none.js"></script>',
  'the URL of a folder': '@<img src="/src/">',
};

const SOURCES = {
  page: ['src/pages/m.html', '---\nlayout: base\n---\n<h1>M</h1>\n'],
  Markdown: ['src/pages/m.md', '---\nlayout: base\n---\n# M\n\n'],
  layout: ['src/layouts/other.html', '<!doctype html>\n<title>T</title>\n<slot />\n'],
  component: ['src/components/x-m.html', '<p>M</p>\n\n'],
};

const SITE = {
  'src/layouts/base.html': `<!doctype html>\n<title>T</title>\n<slot />\n${SOUND.script}`,
  'src/layouts/other.html': '<!doctype html>\n<title>T</title>\n<slot />',
  'src/components/x-m.html': '<p>M</p>',
  'src/components/x-sound.html': `<p>Sound</p>\n${SOUND.style}\n${SOUND.script}`,
  'src/pages/user.html': '---\nlayout: other\n---\n<x-sound /><x-m />',
  ...Object.fromEntries(
    [...'abcxyz'].map((name) => [
      `src/pages/${name}.html`,
      `---\nlayout: base\n---\n<x-sound />\n${SOUND.style}\n<style>.${name} { top: 0 }</style>`,
    ]),
  ),
};

for (const [kind, [file, start]] of Object.entries(SOURCES)) {
  test.each(Object.entries(MISTAKES))(
    `in a ${kind}, %s is reported at its line`,
    async (_, mistake) => {
      const marked = `${start}${mistake}\n`;
      const line = marked.split('@')[0].split('\n').length;
      const project = createProject({ ...SITE, [file]: marked.replace(/@\\?/, '') });
      const failure = await project
        .build({ plugins: [plainPages({ capo: false })] })
        .catch((error) => error);
      const report = [failure.message, ...project.warnings].join('\n');
      expect(report).toContain(`${file}:${line}:`);
      expect(report).not.toMatch(
        /_plainpages|plainpages:\d|html-proxy|inline-(?:style|script)|pages\/[abcxyz]\.html/,
      );
    },
  );
}

test.each([
  ['a.json', '{\n  "a": 1,\n  b\n}', 3],
  ['a.yaml', 'a: 1\nb: [\nc: : 2', 3],
  ['a.js', 'const a = {};\nexport default a.b.c;', 2],
])('in the data file %s, a mistake is reported at its line', async (name, text, line) => {
  const project = createProject({
    ...SITE,
    [`src/data/${name}`]: text,
    'src/pages/m.md': '{{ a }}',
  });
  await expect(project.build({ plugins: [plainPages({ capo: false })] })).rejects.toThrow(
    `src/data/${name}:${line}:`,
  );
});
