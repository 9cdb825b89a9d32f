// Each symptom of docs/troubleshooting.md, and its cure.
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, filesOf, samplesOf } from '@plainpages/shared/testing';
import { readDoc, sectionsOf, type, useInstall } from './manual.ts';

const SECTIONS = sectionsOf(readDoc('troubleshooting'));
const samplesIn = (heading) => samplesOf(SECTIONS[heading]).map(({ text }) => text);
const install = useInstall();
const pagesOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`src/pages/${path}`, text]));

test('a page is missing', async () => {
  const project = createProject({
    'src/outside.html': '',
    ...pagesOf({
      '_a.html': '',
      '.b/c.html': '',
      'draft.md': '---\ndraft: true\n---\n',
      'moved.md': '---\npermalink: /there/\n---\n',
      '[slug].html': '',
    }),
  });
  const config = () => ({ plugins: [plainPages({ publishing: true, robotsTxt: false })] });
  expect(Object.keys(await project.build(config()))).toEqual(['[slug].html', 'there/index.html']);
  expect((await (await project.dev(config())).get('/draft')).status).toBe(200);
});

test('a link is a 404 on the host', async () => {
  const project = createProject(pagesOf({ 'about.html': '<a href="/about">About</a>' }));
  await project.build({
    plugins: [plainPages({ trailingSlash: { host: 'nginx', checkLinks: 'warn' } })],
  });
  expect(project.logs.join()).toMatch(/"\/about" is a 404. Write "\/about.html"[^]*broken-links/);
});

test('images, front matter, braces, tags and styles', async () => {
  const [note] = samplesIn('Styles differ from what you wrote');
  const project = createProject({
    'public/copied.html': '{{ name }}',
    'src/components/header.html': 'Mine',
    'src/components/site-note.html': note,
    'src/components/mended-note.html': note.replace(', p {', ', section :global(p) {'),
    ...pagesOf({
      'images.html': samplesIn('An image is a 404 once built').join(''),
      'found.svg': '<svg id="found"/>',
      'missed.svg': '<svg id="missed"/>',
      'mended.svg': '<svg id="mended"/>',
      'late.md': '<!-- A comment -->\n---\ntitle: Late\n---\n',
      'braces.html': `---\ntitle: "{{ name }}"\n---\n{{ nmae }}|{{ nmae ?? '' }}|{{ title }}|<b :raw>{{ name }}</b><!-- {{ name }} --><script data-name="{{ name }}">"{{ name }}"</script>`,
      'code.md': '`{{ name }}`',
      'engine.ejs': '{{ name }}|<%= name %>',
      'tags.html': '<header></header><no-such></no-such>',
      'styles.html':
        '<!doctype html><link rel="stylesheet" href="./own.css"><site-note><p></p></site-note>',
      'own.css': 'h2 { color: red }',
      'cured.html': '<mended-note><p></p></mended-note>',
    }),
  });
  const output = await project.build({
    plugins: [plainPages({ data: { name: 'Tern' } })],
    build: { assetsInlineLimit: 0 },
  });
  const images = Object.keys(output).filter((path) => path.endsWith('.svg'));
  expect(images.map((path) => output[path])).toEqual(['<svg id="found"/>', '<svg id="mended"/>']);
  expect(output['late.html']).toContain('title: Late');

  expect(output['braces.html'].trim()).toBe(
    '{{ nmae }}||{{ name }}|<b>{{ name }}</b><!-- {{ name }} --><script data-name="Tern">"{{ name }}"</script>',
  );
  expect(project.logs.join()).toContain('[unknown-variable]');
  expect(output['code.html']).toContain('<code>{{ name }}</code>');
  expect(output['engine.html']).toBe('{{ name }}|Tern');
  expect(output['copied.html']).toBe('{{ name }}');
  expect(output['tags.html']).toBe('<header></header><no-such></no-such>');

  const sheets = Array.from(output['styles.html'].matchAll(/href="\/(\S+\.css)"/g));
  expect(sheets.map(([, path]) => output[path]).join('')).toMatch(/red[^]*p:where\([^]*teal/);
  expect(output['styles.html']).toMatch(/<h2 data-[^]*<p><\/p>/);
  expect(output['cured.html']).toMatch(/section:where\(\S+\) p ?\{/);
});

test('the build is slow', async () => {
  const script = (code) => `<!doctype html><script type="module">console.log(${code})</script>`;
  const project = createProject({
    ...filesOf(readDoc('tutorial')),
    ...filesOf(sectionsOf(readDoc('recipes'))['Your own plugin']),
    ...pagesOf({ 'a.html': script(1), 'b.html': script(2) }),
  });
  await install(project.root);
  const [command] = samplesIn('The build is slow');
  const { output } = await type(command.replace(':time', ':time,plainpages:entries'), project.root);
  expect(output).toMatch(/plainpages:time .*stamp/);
  expect(output).toMatch(/plainpages:entries .*a\.html/);
  expect(output).toMatch(/plainpages:entries .*b\.html/);
});

test('another plugin does nothing', async () => {
  const project = createProject({
    'public/copied.html': '',
    'src/components/site-note.html': 'Note',
    ...pagesOf({ 'a.md': '<site-note />', 'b.md': '', 'feed.xml.ejs': '<feed/>' }),
  });
  const hooked = [];
  const transformed = [];
  const other = {
    name: 'other',
    transformIndexHtml: (_, { path }) => void hooked.push(path),
    transform: (_, id) => void transformed.push(id),
  };
  await project.build({ plugins: [other, plainPages()] });
  expect(hooked.toSorted()).toEqual(['/a.html', '/b.html']);
  expect(transformed).toContainEqual(expect.stringMatching(/a\.html$/));
  expect(transformed.filter((id) => /\.md$|site-note/.test(id))).toEqual([]);
});
