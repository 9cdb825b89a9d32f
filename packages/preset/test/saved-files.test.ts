import { symlinkSync, truncateSync } from 'node:fs';
import { parse, serialize } from 'parse5';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

const SITE = {
  'src/layouts/base.html':
    '<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n<title>{{ title }} é</title>\n</head>\n<body>\n<slot></slot>\n</body>\n</html>\n',
  'src/components/x-card.html':
    '<div class="card">\n<h2>{{ name }} ü</h2>\n<slot></slot>\n</div>\n<style>\n.card::after { content: "ñ" }\n</style>\n',
  'src/data/list.json': '[\n"à"\n]\n',
  'src/data/more.yaml': 'text: |\n  ö\n  two\n',
  'src/pages/index.html':
    '---\nlayout: base\ntitle: Café\n---\n<x-card name="{{ list[0] }}">\n<p>{{ more.text }} €</p>\n</x-card>\n',
  'src/pages/post.md': '---\ntitle: Señor\n---\n# Née\n\n<x-card name="b">\n\n*in*\n\n</x-card>\n',
  'src/module.html': '<template id="t">\n<p>ß</p>\n</template>\n',
  'src/pages/app.html':
    '<!doctype html>\n<script type="module">\nimport doc from "../module.html" with { type: "html" };\nconsole.log(doc);\n</script>\n',
};

const build = (files, options = {}) =>
  createProject(files).build({ plugins: [plainPages(options)] });
const mapFiles = (change) =>
  Object.fromEntries(Object.entries(SITE).map(([path, text]) => [path, change(text)]));

/** Hashes differ from one temporary folder to the next. */
const withoutHashes = (output) =>
  JSON.parse(JSON.stringify(output).replace(/-[\w-]{8}\.(js|css)/g, '.$1'));
const asParsed = (html) => serialize(parse(withoutHashes(html))).replace(/\s+/g, '');

test.each([
  ['UTF-8 with a BOM', (text) => `\uFEFF${text}`],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['blank lines before front matter', (text) => text.replace(/^---/, '\n  \n---')],
])("files saved with %s give the clean files' output", async (_, change) => {
  const clean = withoutHashes(await build(SITE));
  expect(clean['index.html']).toContain('à ü');
  expect(withoutHashes(await build(mapFiles(change)))).toEqual(clean);
});

test('upper case, other quotes, omitted tags and .htm give the same page', async () => {
  const {
    'src/pages/index.html': _page,
    'src/layouts/base.html': _layout,
    'src/components/x-card.html': card,
    ...rest
  } = SITE;
  const output = await build({
    ...rest,
    'src/layouts/base.HTM':
      '<!DOCTYPE HTML>\n<META CHARSET=utf-8>\n<TITLE>{{ title }} é</TITLE>\n<BODY><SLOT></SLOT>',
    'src/components/x-card.html': card
      .replace('<div class="card">', "<DIV CLASS='card'>")
      .replaceAll('style>', 'STYLE>'),
    'src/pages/index.HTM':
      '<LAYOUT NAME=base TITLE=Café />\n<X-CARD NAME={{ list[0] }}>\n<P>{{ more.text }} €\n</X-CARD>',
  });
  expect(asParsed(output['index.html'])).toBe(asParsed((await build(SITE))['index.html']));
});

test.each([
  '<meta charset="windows-1252">',
  '<meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1">',
])('a page that declares %s comes out as UTF-8, and says so', async (meta) => {
  const page = Buffer.from(
    `---\nname: "\xE9"\n---\n<!doctype html>${meta}<title>{{ name }} \x80</title>`,
    'latin1',
  );
  expect((await build({ 'src/pages/a.html': page }))['a.html']).toMatch(
    /charset="?utf-8"><title>é €<\/title>/,
  );
});

test('a quoted declaration in Markdown or data is only text', async () => {
  const output = await build({
    'src/pages/a.md': 'Write `<meta charset="latin1">`, {{ d }}.',
    'src/data/d.yaml': '<meta charset=latin1>',
  });
  expect(output['a.html']).toContain(
    '<code>&lt;meta charset="latin1"&gt;</code>, &lt;meta charset=latin1&gt;.',
  );
});

test.each(Object.keys(SITE))(
  'bytes in %s that are not UTF-8 get a message with its name',
  async (path) => {
    const saved = Buffer.from(`${SITE[path]}\xE9`.replace('<meta charset="utf-8">', ''), 'latin1');
    await expect(build({ ...SITE, [path]: saved })).rejects.toThrow(
      `${path}: The file is not valid UTF-8, and declares no other encoding.`,
    );
  },
);

test.each(Object.keys(SITE))('%s past 32 MiB is refused unread', async (path) => {
  const project = createProject(SITE);
  truncateSync(`${project.root}/${path}`, 2 ** 32);
  await expect(project.build({ plugins: [plainPages()] })).rejects.toThrow(
    `${path}: The file has 4096 MiB, and the limit for one source file is 32 MiB.`,
  );
});

test('folders may be links, have odd names, and be spelled for Windows', async () => {
  const moved = Object.fromEntries(
    Object.entries(SITE).map(([path, text]) => [path.replace(/^src/, '../real'), text]),
  );
  const project = createProject({ ...moved, 'my é/keep': '' });
  symlinkSync(`${project.root}/../real`, `${project.root}/my é/100%`);
  const dir = (name) => `my é\\100%\\${name}`;
  const options = {
    layoutsDir: dir('layouts'),
    virtualHtml: { pagesDir: dir('pages'), dataDir: dir('data') },
    htmlComponents: { componentsDir: dir('components') },
  };
  const output = await project.build({ plugins: [plainPages(options)] });
  expect(output['index.html']).toMatch(/<link rel="stylesheet"[^]*à ü/);
  const { get } = await project.dev({ plugins: [plainPages(options)] });
  const sheet = /<link rel="stylesheet"[^>]* href="([^"]+)"/.exec((await get('/')).text)[1];
  expect((await get(sheet, { headers: { accept: 'text/css' } })).text).toContain('.card');
});
