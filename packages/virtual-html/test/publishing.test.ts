import { describe, expect, test } from 'vitest';
import { bodyOf, document, pagesIn, site, watches } from './support.ts';

const page = (front, body = 'text') => `---\n${front}\n---\n${document(body)}`;
const LIST = '<%= pages.map((p) => p.url).join(" ") %>';

describe('publishing', () => {
  const files = {
    'src/data/files.js': 'export default ({ pages }) => pages.map((p) => p.url).join(" ")',
    'src/pages/index.ejs': document(`${LIST} | <%= files %>`),
    'src/pages/draft.html': page('draft: true\naliases: /was-draft/'),
    'src/pages/a/b.ejs': page(
      'title: Moved\npermalink: /caf%C3%A9/\naliases: [/older/, old.html, /café]',
      '<%= page.url %>',
    ),
    'src/pages/c.ejs': page('permalink: /café/c', '<%= page.breadcrumbs.map((c) => c.title) %>'),
    'src/pages/feed.xml.ejs': '---\npermalink: /rss.xml\n---\nfeed',
    'src/pages/[n].ejs': page('each: [x]\npermalink: /n/[n]/\naliases: ["/m/[n]/"]'),
  };

  test('leaves out, moves and redirects', async () => {
    const options = { publishing: true, format: 'directory', site: 'https://example.com' };
    const project = site(files, options, { base: '/sub/' });
    const built = await project.build();
    expect(pagesIn(built)).toEqual([
      'café/c/index.html',
      'café/index.html',
      'index.html',
      'm/x/index.html',
      'n/x/index.html',
      'old.html',
      'older/index.html',
      'rss.xml',
    ]);
    const urls = '/sub/caf%C3%A9/ /sub/caf%C3%A9/c/ /sub/rss.xml /sub/';
    expect(bodyOf(built['index.html'])).toBe(`/sub/n/x/ ${urls} | ${urls}`);
    expect(bodyOf(built['café/c/index.html'])).toBe('Home,Moved,c');
    expect(built['old.html']).toContain('content="0; url=/sub/caf%C3%A9/"');
    expect(built['old.html']).toContain('href="https://example.com/sub/caf%C3%A9/"');
    expect(built['old.html']).not.toContain('<script');
    expect(built['m/x/index.html']).toContain('url=/sub/n/x/"');
    expect(project.warnings).toEqual([]);

    const { get, server } = await project.dev();
    await watches(server, 'src/pages/a/b.ejs');
    const body = async (url) => bodyOf((await get(`/sub${url}`)).text);
    for (const path of pagesIn(built).filter((each) => each !== 'index.html'))
      expect(await body(`/${encodeURI(path)}`)).toBe(bodyOf(built[path]));
    expect(await body('/draft/')).toBe('text');
    expect(await body('/')).toContain('/sub/draft/');
    expect((await get('/sub/a/b/')).status).toBe(404);

    project.write({ 'src/pages/a/b.ejs': page('permalink: /new/', '<%= page.url %>') });
    await expect.poll(() => body('/new/')).toBe('/sub/new/');
    expect((await get('/sub/older/')).status).toBe(404);
    expect(await body('/')).toContain('/sub/new/');

    project.write({ 'src/pages/c.ejs': page('a: b: c'), 'src/pages/d.html': page('aliases: /e') });
    await expect.poll(() => body('/e/')).toContain('href="/sub/d/"');
    expect((await get('/sub/c/')).status).toBe(500);
  });

  test('dev takes a new title without listing the site again, unless a list is made from it', async () => {
    let listings = 0;
    const pages = () => (listings++, {});
    const project = site(
      {
        'src/pages/index.ejs': document('<%= pages.map((p) => p.url + (p.title ?? "")) %>'),
        'src/pages/a.html': page('title: One'),
        'src/pages/b.md': '# Two',
      },
      { publishing: true, pagesDir: 'src/pages', pages },
    );
    const { get, server } = await project.dev();
    const shows = async (files, menu) => {
      project.write(files);
      await expect.poll(async () => bodyOf((await get('/')).text)).toBe(menu);
    };
    await watches(server, 'src/pages/b.md');
    await shows({}, '/a.htmlOne,/b.htmlTwo,/');
    const before = listings;
    await shows({ 'src/pages/a.html': page('title: Uno') }, '/a.htmlUno,/b.htmlTwo,/');
    await shows({ 'src/pages/b.md': '# Due' }, '/a.htmlUno,/b.htmlDue,/');
    expect(listings).toBe(before);

    await shows({ 'src/pages/a.html': page('permalink: /z/') }, '/z/,/b.htmlDue,/');
    await shows(
      {
        'src/data/tags.js': 'export default ({ pages }) => pages.flatMap((p) => p.data.tag ?? [])',
        'src/pages/a.html': page('tag: x'),
        'src/pages/t/[tag].ejs': page('each: tags'),
      },
      '/a.html,/b.htmlDue,/,/t/x.html',
    );
    await shows({ 'src/pages/a.html': page('tag: y') }, '/a.html,/b.htmlDue,/,/t/y.html');
  });

  test('dev reads other pages only for a URL that no file answers', async () => {
    const project = site(
      {
        'src/pages/a.html': page('title: A'),
        // Reading a page of this folder gives a warning.
        'src/pages/far/_data.json': '[]',
        'src/pages/far/b.html': page('permalink: /b/'),
      },
      { publishing: true, format: 'directory' },
    );
    const { get } = await project.dev();
    expect([(await get('/a/')).status, project.warnings.length]).toEqual([200, 0]);
    expect([(await get('/b/')).status, project.warnings.length]).toEqual([200, 1]);
  });

  test('a link to a source follows it to its permalink, its folder or its first page', async () => {
    const project = site(
      {
        'src/pages/a.md': '[1](b.md) [2](b.html) [3](guide/README.md) [4](list/)',
        'src/pages/b.md': '---\npermalink: /far/\naliases: /old/\n---\n',
        'src/pages/guide/README.md': '',
        'src/pages/list/[n].html': page('each: { of: [], size: 1 }'),
      },
      { publishing: true, indexNames: ['README'], format: 'directory' },
    );
    const links = (await project.page('a/index.html')).match(/(?<=href=")[^"]*/g);
    expect(links).toEqual(['/far/', '/far/', '/guide/', '/list/']);
  });

  test('an alias works under a relative base', async () => {
    const project = site(
      { 'src/pages/a.html': page('aliases: /x/y/') },
      { publishing: true },
      { base: './' },
    );
    expect((await project.build())['x/y/index.html']).toContain('url=../../a.html"');
  });

  test.each([
    [undefined, [expect.stringMatching(/publishing: true.*on 2 pages/)]],
    [false, []],
  ])('with the option %s, the keys are data', async (publishing, warnings) => {
    const pages = {
      'src/pages/a.html': page('draft: true'),
      'src/pages/b.html': page('permalink: 1'),
    };
    const project = site(pages, { publishing });
    expect(pagesIn(await project.build())).toEqual(['a.html', 'b.html']);
    expect(project.warnings).toEqual(warnings);
  });

  test.each([
    ['permalink: /../x/', `a.html:2:1: "permalink" has '/../x/', which leads out`],
    ['permalink: /%2e%2e/x', 'leads out'],
    ['aliases: [//example.com/]', 'is not a plain path'],
    ['permalink: false', 'write draft: true'],
    ['draft: yes', 'is neither true nor false'],
    ['permalink: /b', 'the permalink of src/pages/a.html and src/pages/b.html are both'],
    ['aliases: [b.html]', 'an alias of src/pages/a.html and src/pages/b.html are both'],
  ])('refuses %s', async (front, message) => {
    const pages = { 'src/pages/a.html': page(front), 'src/pages/b.html': 'b' };
    await expect(site(pages, { publishing: true }).build()).rejects.toThrow(message);
  });

  test.each([
    ['---js\nconst draft = true\n---', 'a.md:1:1'],
    ['{\n"draft": true\n}', 'a.md:1:1'],
    ['+++\ndraft = true\ntitle = bare\n+++', 'a.md:3:9'],
  ])('does not publish a draft whose front matter is %j', async (front, place) => {
    const project = site({ 'src/pages/a.md': `${front}\ntext` }, { publishing: true });
    await expect(project.build()).rejects.toThrow(
      `${place}: This front matter cannot be read, so its "draft"`,
    );
  });
});

describe('indexNames', () => {
  const files = Object.fromEntries(
    ['README', 'a/index', 'a/README', 'a/_index', 'b/_index', 'c/readme', 'c/_index', 'd/_x'].map(
      (name) => [`src/pages/${name}.md`, name],
    ),
  );

  test('the first name that a folder has stands for it', async () => {
    const project = site(files, { indexNames: ['index', 'README', '_index'] });
    const expected = {
      'a/README.html': 'a/README',
      'a/index.html': 'a/index',
      'b/index.html': 'b/_index',
      'c/index.html': 'c/readme',
      'index.html': 'README',
    };
    expect(pagesIn(await project.build())).toEqual(Object.keys(expected));
    for (const [path, text] of Object.entries(expected))
      expect(await project.page(path)).toBe(`<p>${text}</p>`);
    expect((await (await project.dev()).get('/c/readme.html')).status).toBe(404);
    expect(project.warnings).toEqual([]);
  });

  test('unset, nothing moves, and a folder left with no page is named', async () => {
    const project = site(files);
    expect(pagesIn(await project.build())).toHaveLength(4);
    expect(project.warnings).toEqual([
      expect.stringContaining('src/pages/README.md does not stand for its folder, nor do 3 more'),
    ]);
  });
});

describe('pagination', () => {
  const list = (each) => page(`title: Blog\neach: ${each}`, '<%- JSON.stringify(item) %>');

  test('splits a list, with the first page as the index', async () => {
    const project = site(
      {
        'src/data/posts.yaml': '[a, b, c, d, e]',
        'src/pages/blog/[page].ejs': list('{ of: posts, size: 2 }\naliases: /news/'),
        'src/pages/blog/post.ejs': document('<%= page.breadcrumbs.map((c) => c.url) %>'),
        'src/pages/[n]/index.ejs': list('{ of: [], size: 2 }'),
      },
      { format: 'directory', publishing: true },
    );
    const built = await project.build();
    const item = async (path) => JSON.parse(await project.page(`${path}index.html`));
    const all = { count: 3, first: '/blog/', last: '/blog/3/' };
    expect(pagesIn(built)).toHaveLength(6);
    expect(await item('blog/')).toEqual({ ...all, items: ['a', 'b'], number: 1, next: '/blog/2/' });
    expect(await item('blog/2/')).toMatchObject({ previous: '/blog/', next: '/blog/3/' });
    expect(await item('blog/3/')).toEqual({
      ...all,
      items: ['e'],
      number: 3,
      previous: '/blog/2/',
    });
    expect(await item('')).toEqual({ items: [], number: 1, count: 1, first: '/', last: '/' });
    expect(await project.page('blog/post/index.html')).toBe('/,/blog/,/blog/post/');
    expect(built['news/index.html']).toContain('url=/blog/"');

    const { get, server } = await project.dev();
    for (const url of ['/blog/1/', '/blog/4/']) expect((await get(url)).status).toBe(404);
    await watches(server, 'src/data/posts.yaml');
    project.write({ 'src/data/posts.yaml': '[a, b, c, d, e, f, g]' });
    await expect.poll(async () => (await get('/blog/4/')).text).toContain('["g"]');
  });

  test.each([
    ['{ of: [1], size: 0 }', '"size" is 0, not a whole number'],
    ['{ of: [1], sise: 2 }', '"each" has no setting "sise"'],
    ['{ of: nothing, size: 2 }', `"each" needs a list, but 'nothing' is undefined`],
  ])('refuses %s', async (each, message) => {
    await expect(site({ 'src/pages/[page].ejs': list(each) }).build()).rejects.toThrow(
      `src/pages/[page].ejs:3:1: ${message}`,
    );
  });
});
