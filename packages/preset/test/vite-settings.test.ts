import { version } from 'vite';
import { expect, test } from 'vitest';
import plainPages, { capo } from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open, openLive } = useBrowser();
const isVite8 = version.startsWith('8');
const document = (body, head = '') =>
  `<!doctype html>\n<html>\n<head>\n<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n<title>T</title>\n${head}</head>\n<body>${body}</body>\n</html>\n`;

const ONE_PAGE = {
  'src/pages/index.html': document(
    '<x-p /><img src="./a.png">',
    '<link rel="stylesheet" href="/src/s.css"><script type="module" src="/src/main.js"></script>',
  ),
  'src/pages/a.png': 'a '.repeat(3000),
  'src/s.css': 'p { color: red; margin: 3px }',
  'src/main.js': 'document.title = "ran"',
  'src/components/x-p.html': '<p>x</p><style>p { color: green }</style>',
};

for (const [name, output, build] of [
  ['all in one chunk', { manualChunks: () => 'app' }],
  ['scripts in one chunk', { manualChunks: (id) => (id.endsWith('.js') ? 'app' : undefined) }],
  ['one chunk and one sheet', { manualChunks: () => 'app' }, { cssCodeSplit: false }],
  ['no code splitting', isVite8 ? { codeSplitting: false } : { inlineDynamicImports: true }],
  ['the format iife', { format: 'iife' }],
]) {
  browserTest(`a page with a styled component works with ${name}`, async () => {
    const project = createProject(ONE_PAGE);
    const config = () => ({
      plugins: [plainPages()],
      build: { ...build, rollupOptions: { output } },
    });
    const files = await project.build(config());
    expect(project.warnings.join()).not.toContain('output.name');
    expect(Object.values(files).join()).not.toContain('component-sheet');
    const links = files['index.html'].match(/href="[^"]+\.css"/g) ?? [];
    expect(links).toEqual([...new Set(links)]);

    const page = await open();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'response',
      (reply) => reply.ok() || /favicon/.test(reply.url()) || faults.push(reply.url()),
    );
    await page.goto((await project.preview(config())).origin);
    const style = await page
      .locator('p')
      .evaluate((p) => [getComputedStyle(p).color, getComputedStyle(p).margin]);
    expect([await page.title(), style, faults]).toEqual(['ran', ['rgb(0, 128, 0)', '3px'], []]);
  });
}

test("a component's sheet follows the page's when one chunk holds both and the page", async () => {
  const { 'src/pages/a.png': _, ...files } = ONE_PAGE;
  files['src/pages/index.html'] = files['src/pages/index.html'].replace(/<img.*?>/, '');
  const built = await createProject(files).build({
    plugins: [plainPages()],
    build: { rollupOptions: { output: { manualChunks: () => 'app' } } },
  });
  const links = [...built['index.html'].matchAll(/href="\/([^"]+\.css)"/g)];
  expect(links.map(([, file]) => /red|green/.exec(built[file])[0])).toEqual(['red', 'green']);
});

test.each(['auto', false])("a page's script is named as an entry (%s)", async (shareBuilds) => {
  const output = await createProject(ONE_PAGE).build({
    plugins: [plainPages({ virtualHtml: { shareBuilds } })],
    build: { rollupOptions: { output: { entryFileNames: 'js/app.js' } } },
  });
  expect(Object.keys(output).filter((file) => file.endsWith('.js'))).toEqual(['js/app.js']);
  expect(output['index.html']).toContain('src="/js/app.js"');
});

test('the end of a file ends its style or script, and takes in no other page', async () => {
  const output = await createProject({
    'src/pages/a.html': '<!doctype html><style>p{color:red}',
    'src/pages/a2.html': '<!doctype html><script type="module">console.log(1)',
    'src/pages/a3.html': '<!doctype html><script>import("/b.js")',
    'src/pages/b.html': document('<img src="./b.png">'),
    'src/pages/b.png': 'b',
    'public/b.js': '',
  }).build({ plugins: [plainPages({ htmlComponents: false, capo: false })] });
  expect(output['a.html'].trim()).toBe('<!doctype html><style>p{color:red}');
  expect(output['a2.html']).toMatch(/^<!doctype html>\s*<script type="module" crossorigin src/);
  expect(output['a3.html']).toBe('<!doctype html><script>import("/b.js")');
  expect(output['b.html']).toContain('<img src="data:image/png');
});

test.each(['src/pages/index.html', 'index.html'])(
  "another plugin's hook finds the components' sheets linked and no marks, in %s",
  async (file) => {
    const head =
      '<link rel="alternate" href="/feed.xml"><noscript><link rel="stylesheet" href="/no.css"></noscript>';
    const project = createProject({
      [file]: document('<x-p />{{ note }} %MODE%', head),
      'src/components/x-p.html': ONE_PAGE['src/components/x-p.html'],
      'public/feed.xml': '',
      'public/no.css': '',
    });
    const seen = [];
    const spy = (enforce, order) => ({
      name: 'spy',
      enforce,
      transformIndexHtml: {
        order,
        handler: (html) => (seen.push({ order, html }), html.replace(/"([\w./]+)"/g, '$1')),
      },
    });
    const config = () => ({
      mode: 'live',
      plugins: [spy('pre'), plainPages({ data: { note: '%MODE%' } }), spy('post', 'pre')],
    });
    const built = (await project.build(config()))['index.html'];
    const served = (await (await project.dev(config())).get('/')).text;
    for (const html of [built, served]) {
      expect(html).toContain('<noscript><link rel=stylesheet href=/no.css></noscript>');
      expect(html).toContain('<link rel=alternate href=/feed.xml>');
      expect(html).toContain('</p>%MODE% live');
    }
    expect(seen.map(({ order, html }) => [order, /x-p[.-].*css/.test(html)])).toEqual(
      [0, 1].flatMap(() => [
        ['pre', false],
        [undefined, true],
      ]),
    );
    expect(seen.map(({ html }) => html).join()).not.toMatch(/shield|vite-ignore/);
  },
);

test('a link may lead to a file that another plugin emits late', async () => {
  const late = {
    name: 'late',
    enforce: 'post',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'late.txt', source: '' });
    },
  };
  const project = createProject({ 'src/pages/index.html': document('<a href="/late.txt"></a>') });
  const ours = () => plainPages({ trailingSlash: { checkLinks: 'error' } });
  expect(await project.build({ plugins: [late, ours()] })).toHaveProperty(['late.txt']);
  await expect(project.build({ plugins: [ours()] })).rejects.toThrow('"/late.txt" is a 404');
});

test("a build keeps Vite's default appType", async () => {
  let appType;
  const reader = { name: 'reader', configResolved: (config) => void (appType = config.appType) };
  await createProject(ONE_PAGE).build({ plugins: [plainPages(), reader] });
  expect(appType).toBe('spa');
});

browserTest('tabs reload under the strictest server.fs', async () => {
  const project = createProject(ONE_PAGE);
  const server = { fs: { strict: isVite8 ? 'extended' : true } };
  const { origin, get } = await project.dev({ plugins: [plainPages()], server });
  const page = await openLive(origin);
  const color = () => page.locator('p').evaluate((p) => getComputedStyle(p).color);
  expect(await color()).toBe('rgb(0, 128, 0)');
  expect((await get('/@plainpages/sheet-order.js', { headers: { accept: '*/*' } })).status).toBe(
    200,
  );
  project.write({ 'src/pages/index.html': document('new') });
  await page.waitForFunction('document.body.textContent.includes("new")');
});

test.runIf(isVite8).each(['src/pages/index.html', 'index.html'])(
  'bundledDev is turned off for %s, with one message',
  async (file) => {
    const { 'src/pages/index.html': html, ...rest } = ONE_PAGE;
    const project = createProject({ ...rest, [file]: html });
    const experimental = { bundledDev: true };
    const { get } = await project.dev({ plugins: [plainPages()], experimental });
    expect((await get('/')).text).toMatch(/<p data-s-\w+>x/);
    expect((await get('/src/main.js')).text).toContain('"ran"');
    expect(project.warnings).toEqual([expect.stringContaining('experimental.bundledDev')]);
  },
);

test("a plugin's own data beats the shared data", async () => {
  const project = createProject({
    'src/pages/a.html': '{{ a }} {{ b }} {{ c }}',
    'src/pages/b.ejs': '<%= a %> <%= b %> <%= c %>',
  });
  const options = {
    data: { a: 'shared', b: 'shared', c: 'shared' },
    htmlComponents: { data: { a: 'own' } },
    virtualHtml: { data: { b: 'own' } },
  };
  expect(await project.build({ plugins: [plainPages(options)] })).toMatchObject({
    'a.html': 'own own shared',
    'b.html': 'shared own shared',
  });
});

test('a layout with an engine is found however it is named', async () => {
  const project = createProject({
    'src/layouts/base.ejs': `---\ntitle: None\n---\n${document('<x-p /><h1><%= title %></h1><%- content %>')}`,
    'src/layouts/post.html': '<layout name="base" title="Post" /><main><slot></slot></main>',
    'src/components/x-p.html': '<hr><style>hr { top: 0 }</style>',
    'src/pages/tag.html':
      '<layout name="base" title="{{ note }}" /><page-head><title>Own</title></page-head>{{ 1 + 1 }}',
    'src/pages/default.md': '{{ note }}',
    'src/pages/nested.html': '---\nlayout: post\n---\n{{ 3 }}',
    'index.html': '<layout name="base" />root',
  });
  const note = '{{ 5 }} %MODE%';
  const config = () => ({
    plugins: [plainPages({ data: { note }, htmlComponents: { defaultLayout: 'base' } })],
  });
  const output = await project.build(config());
  const { get } = await project.dev(config());
  for (const [path, body] of Object.entries({
    'tag.html': `<h1>${note}</h1>2`,
    'default.html': `<h1>None</h1><p>${note}</p>`,
    'nested.html': '<h1>Post</h1><main>3</main>',
    'index.html': '<h1>None</h1>root',
  })) {
    for (const html of [output[path], (await get(`/${path}`)).text]) {
      expect(/<body><hr \S+?>([^]*?)<\/body>/.exec(html)[1]).toBe(body);
      expect(html).toMatch(/rel="stylesheet".*x-p/);
    }
  }
  expect(output['tag.html'].match(/<title>.*?</g)).toEqual(['<title>Own<']);
  expect(project.warnings).toEqual([]);
});

test('what is built as a fragment is not in the sitemap', async () => {
  const output = await createProject({
    'src/pages/part.html': '<title>Results</title><x-p />',
    'src/pages/app.html': '<div></div><script type="module">console.log(1)</script>',
    'src/components/x-p.html': ONE_PAGE['src/components/x-p.html'],
  }).build({ plugins: [plainPages({ site: 'https://example.com' })] });
  expect(output['part.html']).toContain('<style>');
  expect(output['sitemap.xml'].match(/(?<=example.com)[^<]+/g)).toEqual(['/app.html']);
});

test('a mix of versions is refused', async () => {
  const older = { ...capo(), api: { plainpages: { version: '0.0.0-other' } } };
  await expect(
    createProject(ONE_PAGE).build({ plugins: [plainPages({ capo: false }), older] }),
  ).rejects.toThrow(/must all have one version.*"plainpages:capo:sort" has 0.0.0-other/);
});
