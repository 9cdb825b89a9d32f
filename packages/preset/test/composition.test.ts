import tailwind from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';

import { expect, test } from 'vitest';
import plainPages, * as preset from '@plainpages/preset';
import { createProject, useBrowser } from '@plainpages/shared/testing';

const { browserTest, open } = useBrowser();
const HEAD =
  '<meta charset="utf-8">\n<meta name="viewport" content="width=device-width">\n<title>T</title>\n';
const document = (body, head = '') =>
  `<!doctype html>\n<html>\n<head>\n${HEAD}${head}</head>\n<body>${body}</body>\n</html>\n`;

test('shared options reach the plugins that take them', async () => {
  const project = createProject({
    'frames/base.html': document('<slot></slot> {{ who }} {{ page.canonical }}'),
    'src/pages/about.md': '{{ who }}',
    'src/pages/list.ejs': '<%= who %> <%= own %>',
  });
  const options = {
    site: 'https://example.com',
    data: { who: 'all' },
    layoutsDir: 'frames',
    trailingSlash: { mode: 'always' },
    virtualHtml: { data: { own: 'own' } },
  };
  const output = await project.build({ plugins: [plainPages(options)] });
  expect(output['about/index.html']).toContain('<p>all</p> all https://example.com/about/');
  expect(output['list/index.html']).toBe('all own');
  expect(output['sitemap.xml']).toContain('<loc>https://example.com/about/</loc>');
});

test.each([
  ['virtualHtml', 'src/pages/index.ejs', '<%= a %> <%= b %>', {}],
  ['htmlComponents', 'index.html', '{{ a }} {{ b }}', { virtualHtml: false }],
])('the data of %s wins over the shared data', async (key, file, template, options) => {
  const data = { a: 'shared', b: 'shared' };
  const output = await createProject({ [file]: document(template) }).build({
    plugins: [plainPages({ ...options, data, [key]: { data: { a: 'own' } } })],
  });
  expect(output['index.html']).toContain('<body>own shared</body>');
});

test.each([
  [{ trailingSlash: { mode: 'never' } }, ['docs.html', 'robots.txt']],
  [
    { trailingSlash: { mode: 'never' }, virtualHtml: { format: 'preserve' }, robotsTxt: false },
    ['docs/index.html'],
  ],
  [
    { site: 'https://example.com', robotsTxt: { sitemap: false } },
    ['docs/index.html', 'robots.txt'],
  ],
])('the options %j build %j', async (options, files) => {
  const project = createProject({ 'src/pages/docs/index.html': document('') });
  expect(Object.keys(await project.build({ plugins: [plainPages(options)] }))).toEqual(files);
});

test('a wrong option fails by name', () => {
  expect(() => plainPages({ robotTxt: false })).toThrow('Did you mean "robotsTxt"?');
  expect(() => plainPages({ capo: true })).toThrow('"capo" must be an object or false');
  expect(() => plainPages({ robotsTxt: { sitemap: {} } })).toThrow('"sitemap.site" must be');
});

test('the order of the plugins does not matter', async () => {
  const project = createProject({
    'src/components/x-a.html':
      '<a href="/b"><img data-preload src="/a.png"></a><style>a { color: red }</style>',
    'src/pages/a.html': document('<x-a />', '<script type="module">console.log(1)</script>'),
    'src/pages/b/index.html': document(''),
    'public/a.png': '',
  });
  const plugins = () => [
    preset.trailingSlash({ fixLinks: true }),
    preset.virtualHtml(),
    preset.htmlComponents(),
    preset.htmlModule(),
    preset.preloadAssets(),
    preset.robotsTxt({ indexable: false }),
    preset.capo(),
  ];
  const forwards = await project.build({ plugins: plugins() });
  expect(forwards['a.html']).toMatch(/rel="preload"[^]*noindex[^]*href="\/b\/"/);
  expect(await project.build({ plugins: plugins().toReversed() })).toEqual(forwards);
});

test('an engine layout keeps its data as text, around a page that is a template', async () => {
  const project = createProject({
    'src/layouts/frame.ejs': document(
      '<%- content %><x-b><%= text %></x-b><script>if (a) {{ b }}</script>',
    ),
    'src/components/x-b.html': '<b><slot></slot></b>',
    'src/pages/a.html': '---\nlayout: frame\n---\n<i :for="n in [1, 2]">{{ n }}</i>',
  });
  const output = await project.build({ plugins: [plainPages({ data: { text: '{{ 1 + 1 }}' } })] });
  expect(output['a.html']).toContain(
    '<i>1</i><i>2</i><b>{{ 1 + 1 }}</b><script>if (a) {{ b }}</script>',
  );
});

test('a mistake in Markdown is reported at its line', async () => {
  const project = createProject({
    'src/pages/a.md':
      '---\nx: 1\n---\n# Title\n\n`{{ x.y.z }}` is code.\n\n- fine {{ x }}\n- bad {{ x.y.z }}\n',
  });
  await expect(project.build({ plugins: [plainPages()] })).rejects.toThrow(
    /src\/pages\/a\.md:9:\d+: /,
  );
});

browserTest('a React app with folders of our names does not notice the preset', async () => {
  const project = createProject({
    'index.html': document(
      '<div id="root"></div>',
      '<script type="module" src="/src/main.jsx"></script>\n',
    ),
    'src/main.jsx':
      'import { createRoot } from "react-dom/client"; import Home from "./pages/Home.jsx"; createRoot(document.querySelector("#root")).render(<Home />);',
    'src/pages/Home.jsx':
      'import Button from "../components/button"; import text from "../data/text.js"; export default () => <Button>{text}</Button>;',
    'src/pages/README.md': '# Routes',
    'src/components/button/index.jsx':
      'import "./index.css"; export default (props) => <button {...props} />;',
    'src/components/button/index.css': 'button { color: red }',
    'src/components/logo.svg': '<svg/>',
    'src/data/text.js': 'export default window.location.pathname;',
  });
  project.install('react', 'react-dom');
  const without = await project.build({ plugins: [react()] });
  const { 'robots.txt': robots, ...rest } = await project.build({
    plugins: [react(), plainPages({ capo: false })],
  });
  expect([rest, robots]).toEqual([without, expect.stringContaining('Allow: /')]);

  await project.build({ plugins: [react(), plainPages()] });
  for (const mode of ['dev', 'preview']) {
    const page = await open(
      `${(await project[mode]({ plugins: [react(), plainPages()] })).origin}/deep/link`,
    );
    expect(await page.locator('button').textContent()).toBe('/deep/link');
  }
  expect(project.warnings).toEqual([]);
});

browserTest('pages share their build beside the React, Vue and Tailwind plugins', async () => {
  const project = createProject({
    'src/layouts/base.html': document(
      '<slot></slot><div id="vue"></div><div id="react"></div>',
      '<link rel="stylesheet" href="../site.css"><script type="module" src="../main.jsx"></script>',
    ),
    'src/site.css': '@import "tailwindcss";',
    'src/App.vue': '<template><i>{{ "from Vue" }}</i></template>',
    'src/main.jsx': `import React from 'react'; import { createRoot } from 'react-dom/client'; import { createApp } from 'vue'; import App from './App.vue';
      createApp(App).mount('#vue'); createRoot(document.querySelector('#react')).render(<b>from React</b>);`,
    ...Object.fromEntries(
      [1, 2, 3].map((n) => [`src/pages/p${n}.md`, `<p class="mt-[${n}px]">page</p>`]),
    ),
  });
  project.install('react', 'react-dom', 'vue', 'tailwindcss');
  const entries = [];
  const counter = {
    name: 'counter',
    moduleParsed: ({ id }) => void (id.endsWith('.html') && entries.push(id)),
  };
  const config = () => ({
    plugins: [react(), vue(), tailwind(), plainPages(), counter],
  });
  await project.build(config());
  expect(entries).toHaveLength(1);
  for (const mode of ['preview', 'dev']) {
    const page = await open(`${(await project[mode](config())).origin}/p3`);
    await expect
      .poll(() => page.locator('body').textContent())
      .toMatch(/page\s*from Vuefrom React/);
    expect(await page.locator('p').evaluate((p) => getComputedStyle(p).marginTop)).toBe('3px');
  }
});
