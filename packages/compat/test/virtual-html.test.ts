import { POS, virtualHtml, VirtualHtmlPlugin } from '@plainpages/compat';
import { createProject, document } from '@plainpages/shared/testing';
import { describe, expect, test } from 'vitest';

/** Builds and serves one project. `both` is a page's text in dev and in the build. */
async function run(files, options) {
  const project = createProject(files);
  const config = () => ({ plugins: [virtualHtml(options)] });
  const dist = await project.build(config());
  const dev = await project.dev(config());
  const both = async (file) => [(await dev.get(`/${file}`)).text, dist[file]];
  return { project, config, dist, dev, both };
}

describe('what its README shows', () => {
  test('the four kinds of page, with global and own data and render functions', async () => {
    const { both, dist, dev } = await run(
      {
        'src/plain/plain.html': document('plain <%= shop %>'),
        'src/list.html': document('<%= shop %>: <%= users.join(" & ") %>'),
        'src/own.html': document('NAME'),
        'src/app.js': 'console.log("app ran")',
      },
      {
        data: { shop: 'Bakery', users: ['nobody'] },
        pages: {
          one: '/src/plain/plain.html',
          two: { template: '/src/list.html' },
          'deep/three': { template: '/src/list.html', data: { users: ['a', 'b'] } },
          four: {
            template: '/src/own.html',
            data: { n: 4 },
            render: (template, data, name) =>
              template.replace('NAME', `${name} ${JSON.stringify(data)}`),
          },
          five: { entry: '/src/app.js' },
          six: { entry: '/src/app.js', title: 'Six', body: '<main></main>' },
        },
      },
    );
    const expected = {
      'one.html': /plain Bakery/,
      'two.html': /Bakery: nobody/,
      'deep/three.html': /Bakery: a &amp; b/,
      'four.html': /own\.html \{"shop":"Bakery","users":\["nobody"\],"n":4\}/,
      'five.html': /<title><\/title>.*type="module".*<div id="app"><\/div>/s,
      'six.html': /<title>Six<\/title>.*type="module".*<main><\/main>/s,
    };
    for (const [file, pattern] of Object.entries(expected))
      for (const html of await both(file)) expect(html).toMatch(pattern);
    expect(Object.keys(dist).filter((file) => file.endsWith('.html'))).toHaveLength(6);
    expect(Object.values(dist).join()).toContain('app ran');
    expect((await dev.get('/five.html')).text).toContain('src="/src/app.js"');
  });

  test('a global render function takes the place of EJS', async () => {
    const { both } = await run(
      { 'a.html': document('<%= word %>') },
      {
        data: { word: 'hi' },
        render: (text, data) => text.replace('<%= word %>', `${data.word}!`),
      },
    );
    for (const html of await both('a.html')) expect(html).toContain('hi!');
  });

  test('pages: true renders all HTML with EJS, less what extraGlobPattern leaves out', async () => {
    const { both, dist } = await run(
      { 'a.html': document('<%= 6 * 7 %>'), 'drafts/b.html': '', 'node_modules/x/c.html': '' },
      { pages: true, extraGlobPattern: ['**/*.html', '!drafts/**'] },
    );
    for (const html of await both('a.html')) expect(html).toContain('42');
    expect(Object.keys(dist)).toEqual(['a.html']);
  });

  test('injectCode inserts for every page and for a named one', async () => {
    const { both } = await run(
      { 'a.html': document('<hr>'), 'b.html': document('<hr>') },
      {
        injectCode: {
          '*': { pos: POS.before, find: '<hr>', replacement: 'all' },
          'b.html': { pos: POS.after, find: '<hr>', replacement: 'costs $$5' },
        },
      },
    );
    for (const html of await both('a.html')) expect(html).toContain('all\n<hr></body>');
    for (const html of await both('b.html')) expect(html).toContain('all\n<hr>\ncosts $$5');
  });

  test('urlTransformer and rewrites choose the page in dev and preview', async () => {
    const { project, config, dev } = await run(
      { 'ok.html': document('fine') },
      {
        urlTransformer: (url, request) => (request.headers['x-old'] ? '/ok.html' : url),
        rewrites: [{ from: /^\/app\//, to: '/ok.html' }],
        usePreview: true,
      },
    );
    for (const { get } of [dev, await project.preview(config())]) {
      expect((await get('/app/x')).text).toContain('fine');
      expect((await get('/any', { headers: { 'x-old': '1' } })).text).toContain('fine');
      expect((await get('/any')).status).toBe(404);
    }
  });
});

describe('what it also accepted', () => {
  test('its other name, and no argument', async () => {
    const project = createProject({ 'docs/a.html': document('<%= 1 + 1 %>') });
    expect(await project.build({ plugins: [VirtualHtmlPlugin()] })).toEqual({
      'docs/a.html': document('2'),
    });
  });

  test('cwd is where the paths of templates start', async () => {
    const project = createProject({ '../views/a.html': document('far'), 'a.html': 'near' });
    const plugins = [virtualHtml({ cwd: `${project.root}/../views`, pages: { b: '/a.html' } })];
    expect((await project.build({ plugins }))['b.html']).toContain('far');
  });

  test.each([
    [undefined, 404],
    [false, 200],
  ])('with useCustom: %s an unknown URL is a %i', async (useCustom, status) => {
    const { dev } = await run({ 'index.html': document('') }, { useCustom });
    expect((await dev.get('/unknown')).status).toBe(status);
  });

  test('data named layout, each, page or pages is plain data', async () => {
    const data = { layout: 'wide', each: 1, page: 'login', pages: 3 };
    const { both } = await run(
      { 't.html': document('<%= [layout, each, page, pages] %>') },
      { pages: { a: { template: '/t.html', data } } },
    );
    for (const html of await both('a.html')) expect(html).toContain('wide,1,login,3');
  });

  test('a misspelt option gets a warning with a guess', async () => {
    const project = createProject();
    await project.dev({ plugins: [virtualHtml({ indexpage: 'a' })] });
    expect(project.warnings.join()).toMatch(/indexpage\.\nDid you mean "indexPage"/);
  });
});

describe('what it got wrong', () => {
  test('a key that names a source folder leaves that folder alone', async () => {
    const files = { 'blog/precious.txt': 'keep', 'src/t.html': document('') };
    const { project, dist } = await run(files, {
      pages: { 'blog/post': '/src/t.html', 'src/': '/src/t.html' },
    });
    expect(Object.keys(dist)).toEqual(['blog/post.html', 'src/index.html']);
    expect(project.read('blog')).toEqual({ 'precious.txt': 'keep' });
    expect(project.read('src')).toEqual({ 't.html': document('') });
  });

  test('a page with no module script gets the one beside it', async () => {
    const { dev, dist } = await run(
      { 'src/index/index.html': document(''), 'src/index/index.js': 'console.log("sibling")' },
      { pages: { index: '/src/index/index.html' } },
    );
    expect((await dev.get('/')).text).toContain('src="/src/index/index.js"');
    expect(dist[/src="\/(.+?)"/.exec(dist['index.html'])[1]]).toContain('sibling');
  });

  test('indexPage is the index in dev and in the build', async () => {
    const { both, dev } = await run(
      { 'src/index.html': document('home'), 'src/login.html': document('sign in') },
      { pages: { index: '/src/index.html', login: '/src/login.html' }, indexPage: 'login' },
    );
    for (const html of [...(await both('index.html')), (await dev.get('/')).text])
      expect(html).toContain('sign in');
  });

  test('a template error names the file and line', async () => {
    const project = createProject({ 'src/a.html': '<p>\n<%= nope %>' });
    const config = () => ({ plugins: [virtualHtml({ pages: { a: '/src/a.html' } })] });
    await expect(project.build(config())).rejects.toThrow(/src\/a\.html:2.*nope is not defined/s);
    expect((await (await project.dev(config())).get('/a.html')).status).toBe(500);
  });

  test('files of one name in two folders are two pages', async () => {
    const { both } = await run(
      { 'src/a/index.html': document('first'), 'src/b/index.html': document('second') },
      { pages: true },
    );
    for (const html of await both('src/a/index.html')) expect(html).toContain('first');
    for (const html of await both('src/b/index.html')) expect(html).toContain('second');
  });

  test('a relative script is found from the template', async () => {
    const { dev, dist } = await run(
      {
        'src/a/x.html': document('<script type="module" src="./x.js"></script>'),
        'src/a/x.js': 'console.log("near")',
      },
      { pages: { x: '/src/a/x.html' } },
    );
    expect((await dev.get('/x.html')).text).toContain('src="/src/a/x.js"');
    expect(Object.values(dist).join()).toContain('near');
  });

  test('a query is ignored, the type is sent and a title is escaped', async () => {
    const { dev, both } = await run(
      { 'main.js': '' },
      { pages: { 'd/': { entry: '/main.js', title: 'A<b>' } } },
    );
    const reply = await dev.get('/d/?x=1');
    expect(reply.headers['content-type']).toMatch(/^text\/html/);
    for (const html of [reply.text, ...(await both('d/index.html'))])
      expect(html).toContain('<title>A&lt;b&gt;</title>');
  });
});
