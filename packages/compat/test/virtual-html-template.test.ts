import { virtualHtmlTemplate } from '@plainpages/compat';
import { createProject } from '@plainpages/shared/testing';
import { expect, test } from 'vitest';

const template = (body = '') =>
  `<!doctype html><html><head><title><%= title %></title></head><body>${body}</body></html>`;

const FILES = {
  'public/index.html': template(),
  'views/other.html': template('other view'),
  'src/main.js': 'console.log("main ran")',
  'src/app/main.js': 'console.log("app ran")',
};

const OPTIONS = {
  pages: {
    index: { template: 'public/index.html', title: 'Start', entry: 'src/main.js' },
    app: { title: 'App', entry: 'src/app/main.js' },
    'sub/other': { template: 'views/other.html' },
  },
  data: { title: 'Shared' },
};

/** A page's text in dev and in the build. */
async function render(body, options) {
  const project = createProject({ 'public/index.html': template(body) });
  const config = () => ({ plugins: [virtualHtmlTemplate(options)] });
  const { get } = await project.dev(config());
  return [(await get('/')).text, (await project.build(config()))['index.html']];
}

test.each([
  ['no inputs', undefined],
  ['inputs listed by hand', { one: 'index.html', two: 'app.html', three: 'sub/other.html' }],
])('builds every page with its own title and entry, given %s', async (_, names) => {
  const project = createProject(FILES);
  const input =
    names &&
    Object.fromEntries(
      Object.entries(names).map(([key, name]) => [key, `${project.root}/${name}`]),
    );
  const dist = await project.build({
    plugins: [virtualHtmlTemplate(OPTIONS)],
    build: { rollupOptions: { input } },
  });
  const scriptOf = (page) => dist[/<script [^>]*src="\/(.+?)"/.exec(dist[page])[1]];
  expect(dist['index.html']).toContain('<title>Start</title>');
  expect(scriptOf('index.html')).toContain('main ran');
  expect(dist['app.html']).toContain('<title>App</title>');
  expect(scriptOf('app.html')).toContain('app ran');
  expect(dist['sub/other.html']).toBe(template('other view').replace('<%= title %>', 'Shared'));
});

test.each(['/', '/b/'])('dev serves each form of a key through Vite, under %s', async (base) => {
  const { get } = await createProject(FILES).dev({ base, plugins: [virtualHtmlTemplate(OPTIONS)] });
  for (const url of ['app', 'app.html', 'app/']) {
    const { text, headers } = await get(base + url);
    expect(headers['content-type']).toMatch(/^text\/html/);
    expect(text).toContain('<title>App</title>');
    expect(text).toContain(`src="${base}@vite/client"`);
    expect(text).toContain(`src="${base}src/app/main.js"`);
  }
  expect((await get(`${base}index.html`)).text).toContain('<title>Start</title>');
  expect((await get(`${base}sub/other`)).text).toContain('other view');
  expect((await get('/app.html')).status).toBe(base === '/' ? 200 : 404);
});

test('with no options, public/index.html is the page "Home Page"', async () => {
  for (const html of await render('')) expect(html).toContain('<title>Home Page</title>');
});

test("tags have lodash's meaning, and its helpers", async () => {
  const body = '<%= tag %>|<%- tag %>|<% _.times(2, (n) => print(n)) %>';
  for (const html of await render(body, { data: { tag: '<br>' } }))
    expect(html).toContain('<br>|&lt;br&gt;|01');
});

test('a template literal in a script is left alone', async () => {
  const script = '<script>const n = 1; console.log(`${n}`)</script>';
  for (const html of await render(script)) expect(html).toContain(script);
});

test('an unknown name is an error at its line', async () => {
  const project = createProject({ 'public/index.html': '<%= title %>\n<%= titel %>' });
  await expect(project.build({ plugins: [virtualHtmlTemplate()] })).rejects.toThrow(
    /public\/index\.html:2:1.*titel is not defined.*title/s,
  );
});
