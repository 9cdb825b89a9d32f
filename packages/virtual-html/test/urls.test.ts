import { describe, expect, test } from 'vitest';
import { version } from 'vite';
import htmlComponents from '@plainpages/vite-plugin-html-components';
import { bodyOf, document, pagesIn, site } from './support.ts';

const anchors = (urls) => urls.map((url) => `<a href="${url}"></a>`).join('');
const valuesOf = (html, name = 'href') =>
  [...html.matchAll(new RegExp(` ${name}="([^"]*)"`, 'g'))]
    .map(([, url]) => url)
    .filter((url) => !url.includes('/@'));
const AS_FILES = { build: { assetsInlineLimit: 0 } };
const said = ({ warnings }) => [
  ...new Set(warnings.map((each) => each.replace(/^\S+ | \(on .*/g, ''))),
];

test('a link keeps its bytes if it works, and else leads to what it names from its source', async () => {
  const LINKS = {
    'b.md?q=1&amp;r#x': '/r/blog/b/?q=1&amp;r#x',
    'b.html': '/r/blog/b/',
    b: '/r/blog/b/',
    'index.html': '/r/blog/',
    '../feed.xml.ejs': '/r/feed.xml',
    '../../../index.html': '/r/',
    '../../../public/p.txt': '/r/p.txt',
    '../': '../',
    '../b/': '../b/',
    './': './',
    'nothing.md': 'nothing.md',
    '/blog/b.md': '/blog/b.md',
    '#b.md': '#b.md',
  };
  const refresh = '<meta http-equiv="refresh" content="0; URL=\'b.md\'">';
  const project = site(
    {
      'index.html': document(),
      'public/p.txt': '',
      'src/pages/feed.xml.ejs': '',
      'src/pages/blog/a.html': document(anchors(Object.keys(LINKS)) + refresh),
      'src/pages/blog/b.md': '',
      'src/pages/blog/index.md': '',
      'src/pages/blog/based.html': document(anchors(['blog/b/', 'b.md']), '<base href="/r/">'),
      'src/pages/404.html': document(anchors(['blog/'])),
    },
    { format: 'directory' },
    { base: '/r/' },
  );
  const output = await project.build();
  const { get } = await project.dev();
  for (const read of [(path) => output[path], async (path) => (await get(`/r/${path}`)).text]) {
    const html = await read('blog/a/index.html');
    expect(valuesOf(html)).toEqual(Object.values(LINKS));
    expect(html).toContain('content="0; URL=\'/r/blog/b/\'"');
    expect(valuesOf(await read('blog/based/index.html'))).toEqual(['/r/', 'blog/b/', '/r/blog/b/']);
    expect(valuesOf(await read('404.html'))).toEqual(['/r/blog/']);
  }
  expect(project.warnings).toEqual([]);
});

test('backslashes, old background attributes and a # in a name reach their files', async () => {
  const body = '<a href=".\\b.md"></a><table background="t.png"></table><img src="no%231.png">';
  const project = site(
    {
      'src/pages/a.html': document(body),
      'src/pages/b.md': '',
      'src/pages/t.png': 't',
      'src/pages/no#1.png': '1',
    },
    { format: 'directory' },
  );
  const output = await project.build();
  const { get } = await project.dev();
  for (const html of [output['a/index.html'], (await get('/a/')).text])
    expect(valuesOf(html, '(?:href|background|src)')).toEqual(['/b/', '/t.png', '/no%231.png']);
  expect([output['t.png'], output['no#1.png']]).toEqual(['t', '1']);
  expect((await get('/no%231.png')).text).toBe('1');
  expect(project.warnings).toEqual([]);
});

test('only linked files are published, and a link that cannot publish its file says why', async () => {
  const links = ['_notes.pdf', '.env', '../../x.pdf', 'skip.md', '[n].md', 'CV.pdf', 'same.txt'];
  const project = site(
    {
      'src/pages/post/index.md': `[![t](p.png)](p.png) [CV](./cv.pdf#page=2) ${anchors(links)}`,
      ...Object.fromEntries(
        'cv.pdf unlinked.pdf _notes.pdf .env skip.md same.txt ../../x.pdf'
          .split(' ')
          .map((name) => [`src/pages/post/${name}`, name]),
      ),
      'src/pages/post/p.png': '\0 is no text',
      'src/pages/post/[n].md': '---\neach: numbers\n---\n',
      'public/post/same.txt': 'public',
    },
    { ignore: '**/skip.md', data: { numbers: [] } },
  );
  const output = await project.build();
  const { get } = await project.dev();
  expect(valuesOf(output['post/index.html'])).toEqual(['p.png', './cv.pdf#page=2', ...links]);
  expect(pagesIn(output)).toEqual([
    'post/cv.pdf',
    'post/index.html',
    'post/p.png',
    'post/same.txt',
  ]);
  await get('/post/');
  const replies = await Promise.all(
    ['cv.pdf', 'same.txt', 'unlinked.pdf', '_notes.pdf'].map((name) => get(`/post/${name}`)),
  );
  expect(replies[0].headers['content-type']).toBe('application/pdf');
  expect(replies.map(({ status, text }) => (status === 200 ? text : status))).toEqual([
    'cv.pdf',
    'public',
    404,
    404,
  ]);
  expect(output['post/same.txt']).toBe('public');
  expect(said(project)).toEqual([
    expect.stringMatching(/"_notes\.pdf" .* starts with "_"/),
    expect.stringMatching(/"\.env" .* or a dot/),
    expect.stringMatching(/src\/x\.pdf lies outside the pages folders\. Move it/),
    expect.stringMatching(/skip\.md is a template that the options leave out/),
    expect.stringMatching(/\[n\]\.md .* a page for each item/),
    'src/pages/post/index.md:1:166: "CV.pdf" names no file, and stays as written. Did you mean "cv.pdf"?',
    expect.stringContaining('another file is published as /post/same.txt'),
  ]);
});

test('a linked file gives way where its name would be both a file and a folder', async () => {
  const project = site(
    {
      'src/pages/index.html': anchors(['LICENSE', 'a', 'b/c.txt']),
      'src/pages/LICENSE': 'x',
      'src/pages/LICENSE.md': 'x',
      'src/pages/a': 'x',
      'src/pages/b/c.txt': 'x',
      'public/a/d.txt': 'x',
      'public/b': 'x',
    },
    { format: 'directory' },
  );
  expect(pagesIn(await project.build())).toEqual([
    'LICENSE/index.html',
    'a/d.txt',
    'b',
    'index.html',
  ]);
  expect(said(project)).toEqual(Array(3).fill(expect.stringContaining('cannot publish')));
});

test("a layout's or a component's link is rewritten only if it names a file from there", async () => {
  const links = anchors(['b.md', '../pages/b.md']);
  const project = site(
    {
      'index.html': document(
        '<x-nav to="src/pages/b.md" /><link rel="next" href="src/pages/b.md">',
      ),
      'src/components/x-nav.html': `${links}<a href="{{ to }}"></a>`,
      'src/layouts/frame.ejs': document(`${links}<%- content %>`),
      'src/pages/a.md':
        '---\nlayout: frame\nnext: b.md\n---\n<x-nav to="b.md" /><a href="{{ next }}"></a>',
      'src/pages/b.md': '',
    },
    {},
    { plugins: htmlComponents() },
  );
  const fromPart = ['b.md', '/b.html'];
  expect(valuesOf(await project.page('a.html'))).toEqual([
    ...fromPart,
    ...fromPart,
    '/b.html',
    '/b.html',
  ]);
  expect(valuesOf(await project.page('index.html'))).toEqual([...fromPart, '/b.html', '/b.html']);
});

describe.each([true, false])('with shareBuilds: %s', (shareBuilds) => {
  test('a <link> to a page or a folder keeps its URL under the base, whatever its rel', async () => {
    const LINKS = {
      './b.html': './b.html',
      '/': '/r/',
      '/b': '/r/b',
      '/src': '/src',
      '/site.webmanifest': '/r/site.webmanifest',
      '/r/site.webmanifest': '/r/site.webmanifest',
      './_part.md': './_part.md',
      'feed.xml': 'feed.xml',
    };
    const tags = Object.keys(LINKS).map((url) => `<link rel="prefetch" href="${url}">`);
    const project = site(
      {
        'src/pages/index.html': document('', tags.join('')),
        'src/pages/b.html': '---\nsecret: 1\n---\nb',
        'src/pages/feed.xml': '<feed/>',
        'src/pages/_part.md': 'secret',
        'src/pages/site.webmanifest.ejs': '{}',
      },
      { shareBuilds },
      { base: '/r/', ...AS_FILES },
    );
    const output = await project.build();
    expect(Object.keys(output)).toEqual(['b.html', 'feed.xml', 'index.html', 'site.webmanifest']);
    expect(valuesOf(output['index.html'])).toEqual(Object.values(LINKS));
    expect(valuesOf((await (await project.dev()).get('/r/')).text)).toEqual(Object.values(LINKS));
    expect(said(project)).toEqual([expect.stringContaining('"./_part.md" leads nowhere')]);
  });

  test('a classic script is emitted as it is, and what is missing gets one warning', async () => {
    const code = 'var  old = this // %MODE%';
    const scripts = '<script src="js/x.js?v=2" defer></script><script src="lib/p.js"></script>';
    const images =
      '<img src="./nope.png"><img src="IMG/a.png"><img src="/api/a.png"><img src="${a}">';
    const project = site(
      {
        'src/pages/index.html': document(scripts + images),
        'src/pages/d/a.html': document(
          '<script src="../js/x.js"></script><script src="lib/p.js"></script>',
        ),
        'src/pages/404.html': document('<img src="img/a.png">'),
        'src/pages/img/a.png': '',
        'src/pages/js/x.js': code,
        'public/lib/p.js': '',
      },
      { shareBuilds },
      { base: './', ...AS_FILES },
    );
    const output = await project.build();
    const name = Object.keys(output).find(
      (path) => path.endsWith('.js') && path.startsWith('assets'),
    );
    expect(output[name]).toBe(code);
    expect(bodyOf(output['index.html'])).toBe(scripts.replace('js/x.js', `./${name}`) + images);
    expect(valuesOf(output['d/a.html'], 'src')).toEqual([`../${name}`, 'lib/p.js']);
    expect(project.warnings).toEqual([
      expect.stringContaining(
        '"lib/p.js" names no file, and stays as written. Did you mean "/lib/p.js"? (on /d/a.html)',
      ),
      expect.stringContaining('"./nope.png" names no file, and stays as written. (on /index.html)'),
      expect.stringContaining('Did you mean "img/a.png"?'),
      expect.stringMatching(/Under a relative base.*on \/404\.html/),
    ]);
  });

  test('an asset is found by any spelling of its name, and in any candidate of CSS', async () => {
    const set = 'image-set("./a.svg" type("image/svg+xml"), "./b.svg" type("image/svg+xml"))';
    const names = ['übersicht.svg', '图片/c.svg', 'brûlé.png'.normalize('NFD'), 'a.svg', 'b.svg'];
    const project = site(
      {
        'src/pages/n/index.md': `![](übersicht.svg) ![](图片/c.svg) ![](brûlé.png) <x-a />\n\n<style>p { content: "./a.svg"; background: ${set} }</style>`,
        ...Object.fromEntries(names.map((name) => [`src/pages/n/${name}`, name])),
        'src/components/x-a.html': '<img src="é.png"><img src="./ñ.png">',
        ['src/components/é.png'.normalize('NFD')]: 'e',
        ['src/components/ñ.png'.normalize('NFD')]: 'n',
      },
      { shareBuilds },
      { ...AS_FILES, plugins: htmlComponents() },
    );
    const output = await project.build();
    const html = output['n/index.html'];
    const built = [...html.matchAll(/\/(assets\/[^")]+)/g)].map(
      ([, url]) => output[decodeURI(url)],
    );
    expect([...new Set(built)]).toEqual(names.toSpliced(3, 0, 'e', 'n'));
    expect(html).toContain('"./a.svg"');
    expect(project.warnings).toEqual([]);
  });

  test('the files beside a template in the public folder are the public ones', async () => {
    const tags =
      '<script src="old.js"></script><link rel="manifest" href="m.json"><img src="./i.png">';
    const project = site(
      {
        'public/index.html': document(tags),
        'public/old.js': '',
        'public/m.json': '{}',
        'public/i.png': '',
      },
      { shareBuilds, pages: { 'deep/a': 'public/index.html' } },
    );
    expect(await project.page('deep/a.html')).toBe(tags.replace(/="(?:\.\/)?(\w+\.)/g, '="/$1'));
    expect(Object.keys(project.read('dist/assets'))).toEqual([]);
    expect(project.warnings).toEqual([]);
  });

  test.skipIf(version.startsWith('7'))(
    'html.additionalAssetSources is followed, with its filter',
    async () => {
      const additionalAssetSources = {
        a: { srcAttributes: ['href'], filter: ({ attributes }) => 'download' in attributes },
        meta: {
          srcAttributes: ['content'],
          filter: ({ attributes }) => attributes.name === 'thumbnail',
        },
        img: { srcAttributes: ['data-src'] },
      };
      const output = await site(
        {
          'src/pages/index.html': document(
            '<a href="b.html"></a><a download href="a.svg"></a><a download href="c.md"></a><x-a />',
            '<meta name="thumbnail" content="./a.svg"><meta name="other" content="./a.svg">',
          ),
          'src/pages/a.svg': 'a',
          'src/pages/b.html': '',
          'src/pages/c.md': '',
          'src/components/x-a.html': '<img data-src="./c.svg">',
          'src/components/c.svg': 'c',
        },
        { shareBuilds },
        { ...AS_FILES, html: { additionalAssetSources }, plugins: htmlComponents() },
      ).build();
      const html = output['index.html'].replace(/-[\w-]{8}\.svg/g, '.svg');
      expect(valuesOf(html, '(?:content|href|data-src)')).toEqual([
        '/assets/a.svg',
        './a.svg',
        'b.html',
        '/assets/a.svg',
        '/c.html',
        '/assets/c.svg',
      ]);
    },
  );
});

test("an import is not taken for a page of the same name, and a linked page is the catalog's", async () => {
  const project = site(
    {
      'src/pages/a.html': document(
        `<script type="module" src="./a"></script>${anchors(['guide/README.md', 'moved.md', 'draft.md'])}<embed src="draft.md">`,
      ),
      'src/pages/a.ts': 'console.log("beside")',
      'src/pages/guide/README.md': '',
      'src/pages/moved.md': '---\npermalink: /new/\n---\n',
      'src/pages/draft.md': '---\ndraft: true\n---\nunpublished',
    },
    { publishing: true, indexNames: ['index', 'README'] },
    AS_FILES,
  );
  const output = await project.build();
  expect(Object.values(output).join()).toContain('beside');
  expect(Object.values(output).join()).not.toContain('unpublished');
  expect(valuesOf(bodyOf(output['a.html']))).toEqual(['/guide/', '/new/', 'draft.md']);
  expect(said(project)).toEqual([expect.stringContaining('draft.md is a draft')]);
  const { text } = await (await project.dev()).get('/a');
  expect(valuesOf(text)).toEqual(['/guide/', '/new/', '/draft.html']);
});

test('dev follows a link to a page that it has not read, or that came later', async () => {
  const project = site({
    'src/pages/a.md': '[b](b.md) [c](c.md)',
    'src/pages/b.md': '---\n: not [ YAML\n---',
  });
  const { get } = await project.dev();
  expect(valuesOf((await get('/a')).text)).toEqual(['/b.html', 'c.md']);
  project.write({ 'src/pages/c.md': '' });
  expect(valuesOf((await get('/a')).text)).toEqual(['/b.html', '/c.html']);
});

test.each(['é', '100%'])(
  'dev runs an inline module on the page %s without an error',
  async (name) => {
    const project = site({
      [`src/pages/${name}.html`]: document('<script type="module">console.log("ran")</script>'),
    });
    const { get, server } = await project.dev();
    const { text } = await get(`/${encodeURIComponent(name)}.html`);
    const url = new URL([...text.matchAll(/src="([^"]+)"/g)].at(-1)[1], 'http://site.invalid');
    await server.waitForRequestsIdle();
    expect((await get(url.pathname + url.search, { headers: { accept: '*/*' } })).text).toContain(
      '"ran"',
    );
    expect(project.logs.join()).not.toMatch(/error/i);
  },
);

test('a link of any kind to the root stays a link', async () => {
  const links = ['home', 'start', 'search', 'prefetch', 'preconnect', 'bookmark', 'contents']
    .map((rel) => `<link rel="${rel}" href="/">`)
    .join('');
  const built = await site({ 'src/pages/index.html': document(links) }).build();
  expect(built['index.html']).toContain(links);
});

test('dev serves the inline module of a page whose URL needs encoding, with no error', async () => {
  const project = site({
    'src/pages/é.html': document('<script type="module">self.a = 1</script>'),
  });
  const { get, server } = await project.dev();
  const errors = [];
  server.config.logger.error = (message) => errors.push(message);
  const [, url] = /<body[^]*src="([^"]+)"/.exec((await get('/%C3%A9.html')).text);
  expect((await get(encodeURI(decodeURI(url)))).text).toContain('self.a = 1');
  await server.environments.client.waitForRequestsIdle();
  expect(errors).toEqual([]);
});
