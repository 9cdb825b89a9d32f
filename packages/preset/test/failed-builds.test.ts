import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

const document = (body) => `<!doctype html><title>T</title>${body}`;
const SITE = {
  'src/pages/index.html': document('<x-a />'),
  'src/pages/deep/a.html': document('a'),
  'src/components/x-a.html': '<p>a</p><style>p { color: red }</style>',
  'public/kept.txt': 'old',
};
const config = (options = {}, more = {}) => ({
  ...more,
  plugins: [
    plainPages({ capo: false, trailingSlash: { checkLinks: 'error' }, ...options }),
    more.plugins,
  ],
});
const fail = () => {
  throw new Error('planted');
};
const leftovers = ({ root }) => readdirSync(root).filter((name) => name.includes('previous'));

test.each([
  ['a broken link', { 'src/pages/b.html': document('<a href="/no">a</a>') }],
  ['a page', { 'src/pages/b.html': document('{{ page.a.b }}') }],
  ['CSS', { 'src/components/x-a.html': '<p>a</p><style>p { color: red; }; a {{</style>' }],
  ['transform', {}, { virtualHtml: { transform: fail } }],
  ['another plugin', {}, {}, { plugins: [{ name: 'other', generateBundle: fail }] }],
])('a build that fails in %s leaves the last output whole', async (_, files, options, more) => {
  const project = createProject(SITE);
  const good = await project.build(config());
  project.write({ ...files, 'public/kept.txt': 'new', 'public/added.txt': '' });
  await expect(project.build(config(options, more))).rejects.toThrow(/./);
  expect(project.read('dist')).toEqual(good);
  expect(leftovers(project)).toEqual([]);
});

test('a build that succeeds deletes what Vite deletes, and no more', async () => {
  const project = createProject({
    ...SITE,
    'dist/stale': '',
    'dist/.git/HEAD': '',
    '../out/a': '',
  });
  await project.build(config({}, { build: { emptyOutDir: false } }));
  expect(existsSync(`${project.root}/dist/stale`)).toBe(true);
  expect(await project.build(config({}, { build: { outDir: '../out' } }))).toHaveProperty('a');
  const output = [{}, { entryFileNames: 'second.js' }];
  const twice = await project.build(config({}, { build: { rollupOptions: { output } } }));
  expect(Object.keys(twice)).toEqual(expect.arrayContaining(['kept.txt', 'index.html']));
  expect(twice).not.toHaveProperty('stale');
  expect(existsSync(`${project.root}/dist/.git/HEAD`)).toBe(true);
  expect(leftovers(project)).toEqual([]);
});

test('a watching build that fails leaves the last output whole', async () => {
  const project = createProject(SITE);
  const good = await project.build(config());
  project.write({ 'src/pages/b.html': document('<a href="/no">a</a>') });
  const watcher = await build(project.configure(config({}, { build: { watch: {} } })));
  onTestFinished(() => watcher.close());
  await new Promise((resolve) => watcher.on('event', ({ code }) => code === 'ERROR' && resolve()));
  expect(project.read('dist')).toEqual(good);
});

test('an interrupted build leaves the last output whole', async () => {
  const preset = new URL('../src/index.ts', import.meta.url);
  const project = createProject({ ...SITE, 'dist/old.txt': 'old' });
  project.install('vite');
  project.write({
    'vite.config.mjs': `import plainPages from ${JSON.stringify(new URL('../dist/index.js', preset))};
      const wait = () => new Promise((resolve) => (console.log('waiting'), setTimeout(resolve, 50_000)));
      export default { logLevel: 'silent', plugins: [plainPages({ virtualHtml: { transform: wait } })] };`,
  });
  const vite = fileURLToPath(new URL('../../../node_modules/vite/bin/vite.js', import.meta.url));
  const child = spawn(process.execPath, [vite, 'build'], { cwd: project.root });
  await once(child.stdout, 'data');
  expect(project.read('dist')).not.toHaveProperty('old.txt');
  child.kill('SIGINT');
  await once(child, 'exit');
  expect(project.read('dist')).toEqual({ 'old.txt': 'old' });
});

test('a failed build writes no copy of robots.txt', async () => {
  const project = createProject({
    'src/pages/a.html': document('<script type="module" src="/no.js"></script>'),
  });
  await expect(project.build(config({ robotsTxt: { outputDir: 'static' } }))).rejects.toThrow(
    'no.js',
  );
  expect(existsSync(`${project.root}/static`)).toBe(false);
});

const slugs = (...each) => ({
  'src/pages/[slug].html': `---\neach: ${JSON.stringify(each)}\n---\n${document('')}`,
});

test.each([
  [slugs('a', '汉'.repeat(90)), /\[slug\]\.html with the item "汉+" .* at most 255 bytes/],
  [
    { 'src/pages/feed.xml.ejs': '', 'src/pages/feed.xml/index.html': '' },
    /feed\.xml\.ejs.*both a file and a folder/,
  ],
  [
    { 'public/blog': '', 'src/pages/blog/a/b.html': '' },
    /b\.html, and public\/blog to \/blog\. One/,
  ],
])('a page that cannot be written is refused by name: %#', async (files, message) => {
  const project = createProject(files);
  await expect(project.build(config())).rejects.toThrow(message);
  expect(existsSync(`${project.root}/dist`)).toBe(false);
});

test('names that Windows or macOS would get wrong are built, with one warning', async () => {
  const project = createProject({
    ...slugs('CSS', 'css', 'ab:c', 'con', 'what?', 'é', 'e\u0301', 'cone', 'A/b', 'a/c', 'x./y'),
    'public/cone.html': '',
  });
  expect(Object.keys(await project.build(config()))).toContain('ab:c.html');
  const [warning] = project.warnings.filter((each) => each.includes('[plainpages]'));
  expect([...warning.matchAll(/"(\S+)" would be written/g)].map(([, item]) => item)).toEqual([
    'css',
    'ab:c',
    'con',
    'what?',
    'e\u0301',
    'x./y',
  ]);
});

test('a build that fails its link check does not also count its pages', async () => {
  const project = createProject({ 'src/pages/index.html': document('<a href="/gone">a</a>') });
  await expect(project.build(config({}, { logLevel: 'info' }))).rejects.toThrow('[broken-links]');
  expect(project.logs.join('\n')).not.toContain('1 page in');
});

test('a project with its pages in the wrong folder is told where they go', async () => {
  const project = createProject({ 'pages/index.html': document('') });
  await expect(project.build(config())).rejects.toThrow('index.html');
  expect(project.warnings).toEqual([expect.stringContaining('Put them in src/pages')]);
});

test("a plugin's option that is given to the preset is told where it goes", () => {
  expect(() => plainPages({ pagesDir: 'a' })).toThrow('goes under its key, as in virtualHtml');
});
