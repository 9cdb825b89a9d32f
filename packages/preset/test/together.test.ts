import tailwind from '@tailwindcss/vite';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';

test('a path in site gives one canonical URL, also for a root index.html', async () => {
  const head =
    '<!doctype html><head><link rel="canonical" href="{{ page.canonical }}"><meta property="og:image" content="/p.png"></head>{{ page.breadcrumbs.map((crumb) => crumb.title) }}';
  const project = createProject({
    'index.html': head,
    'src/pages/a.html': head,
    'public/p.png': '',
  });
  const output = await project.build({
    base: './',
    plugins: [plainPages({ site: 'https://example.com/repo/' })],
  });
  for (const [path, url] of [
    ['index.html', ''],
    ['a.html', 'a.html'],
  ]) {
    expect(output[path]).toContain(
      `href="https://example.com/repo/${url}"><meta property="og:image" content="https://example.com/repo/p.png">`,
    );
    expect(output['sitemap.xml']).toContain(`<loc>https://example.com/repo/${url}</loc>`);
  }
  expect(output['a.html']).toMatch(/Home,a$/);
});

test("Tailwind's @reference starts from the page that wrote it", async () => {
  const project = createProject({
    'src/s.css': '@import "tailwindcss"; @theme { --color-x: red }',
    'src/pages/d/a.html':
      '<!doctype html><style>@reference "../../s.css"; p { @apply text-x }</style>',
  });
  project.install('tailwindcss');
  const config = () => ({ plugins: [tailwind(), plainPages()] });
  expect((await project.build(config()))['d/a.html']).toContain('color:var(--color-x');
  expect((await (await project.dev(config())).get('/d/a')).text).toContain('var(--color-x');
});

test('each of several outputs gets every page', async () => {
  const project = createProject({
    'src/pages/a.html': '<!doctype html><x-a />',
    'src/components/x-a.html': '<b>a</b><style>b { top: 0 }</style>',
  });
  const output = ['one', 'two'].map((name) => ({ dir: `${project.root}/${name}` }));
  await project.build({ plugins: [plainPages()], build: { rollupOptions: { output } } });
  expect(project.read('one')['a.html']).toContain('rel="stylesheet"');
  expect(project.read('two')).toEqual(project.read('one'));
});

test('links to a shell get the base, and preview finds it in any outDir', async () => {
  const project = createProject({ 'src/pages/u/[id].html': '<a href="/u/7">shell</a>' });
  const config = () => ({
    base: '/b/',
    environments: { client: { build: { outDir: 'out' } } },
    plugins: [plainPages({ trailingSlash: { fixLinks: true, checkLinks: 'error' } })],
  });
  await project.build(config());
  for (const mode of ['dev', 'preview'])
    expect((await (await project[mode](config())).get('/b/u/1')).text).toContain('href="/b/u/7"');
});

test('a broken page at the root leaves files alone', async () => {
  const project = createProject({
    'src/pages/[slug].html': '---\neach: none\n---\n',
    'public/a.txt': 'a',
    'src/a.css': '',
  });
  const { get } = await project.dev({ plugins: [plainPages()] });
  const statuses = await Promise.all(
    ['/a.txt', '/src/a.css', '/post'].map(async (url) => (await get(url)).status),
  );
  expect(statuses).toEqual([200, 200, 500]);
});

test('a watching build finds a new component', async () => {
  const project = createProject({
    'src/pages/a.html': '<y-b></y-b>',
    'src/components/x-a.html': '',
  });
  const watcher = await build(project.configure({ plugins: [plainPages()], build: { watch: {} } }));
  onTestFinished(() => watcher.close());
  const page = () => project.read('dist')['a.html'];
  await expect.poll(page).toBe('<y-b></y-b>');
  // The watcher starts a moment after the files are written, so the edit is repeated until it lands.
  await expect
    .poll(() => [page(), project.write({ 'src/components/y-b.html': 'new' })][0], { interval: 500 })
    .toBe('new');
});
