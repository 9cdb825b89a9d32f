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
  'a package that is missing': '<script type="module">\nlet a = 1;\n@import "none";\n</script>',
  'a script URL without a dot': '@<script type="module" src="none.js"></script>',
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

test.skipIf(version.startsWith('7')).each(['a.css', 'b.css'])(
  'in the stylesheet %s, a mistake is reported at its line',
  async (name) => {
    const project = createProject({
      ...SITE,
      'src/pages/m.html': '<!doctype html><link rel="stylesheet" href="/src/a.css">',
      'src/a.css': '@import "./b.css";',
      [`src/${name}`]: 'p { top: 0 }\n\n.old { *zoom: 1; }\n',
    });
    await expect(project.build({ plugins: [plainPages({ capo: false })] })).rejects.toThrow(
      `src/${name}:3:`,
    );
  },
);

test.each([true, false])(
  "with shareBuilds: %s, Vite's own warnings name the author's file and line",
  async (shareBuilds) => {
    const project = createProject({
      ...SITE,
      'src/layouts/other.html':
        '\n<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x">\n<slot />',
      'src/pages/i.png': 'i',
      'src/pages/m.html': [
        '<!doctype html>',
        '<link rel="icon"href="i.png">',
        '<link rel="stylesheet" href="/none.css">',
        '<style>p { background: url(none.png) }</style>',
        '<script type="module">\neval(location.hash);\n</script>',
        '<script src="/kept.js"></script><link rel="stylesheet" href="/kept.css">',
      ].join('\n'),
      'src/pages/n.html': '<!doctype html><link rel="stylesheet" href="/src/n.css">',
      'src/n.css': '\np { background: url(gone.png) }',
      'src/components/x-unused.html': Buffer.from([0xe9, 0]),
      'dist/kept.js': '',
      'dist/kept.css': '',
    });
    await project.build({
      build: { emptyOutDir: false },
      plugins: [plainPages({ capo: false, virtualHtml: { shareBuilds } })],
    });
    const report = project.warnings.join('\n');
    expect(report).toMatch(/src\/layouts\/other\.html:2:1: .*non conforming doctype/);
    expect(report).toMatch(/src\/pages\/m\.html:2:\d+: .*missing whitespace/);
    expect(report).toMatch(/src\/pages\/m\.html:3:\d+: "\/none\.css" names no file/);
    expect(report).toMatch(/src\/pages\/m\.html:4:\d+: "none\.png" names no file/);
    expect(report).toMatch(/src\/pages\/m\.html:6:\d+: .*eval/);
    expect(report).toMatch(/src\/n\.css:2:\d+: "gone\.png" names no file/);
    expect(report).not.toMatch(/_plainpages|plainpages:\d|html-proxy|kept/);
  },
);
