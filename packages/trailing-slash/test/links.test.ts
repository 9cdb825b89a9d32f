import { describe, expect, test } from 'vitest';
import trailingSlash from '@plainpages/vite-plugin-trailing-slash';
import { multiPage, page, pagesNamed } from './site.ts';

const anchors = (...urls) => urls.map((url) => `<a href="${url}">link</a>`).join('');
const hrefs = (html) => [...html.matchAll(/<a href="([^"]*)"/g)].map(([, url]) => url);
const site = (files) =>
  multiPage({
    ...pagesNamed(['index.html', 'about.html', 'docs/index.html', 'é b.html']),
    'public/cv.pdf': 'pdf',
    ...files,
  });

async function problems(files, options, config = {}) {
  const project = site(files);
  await project.build({ ...config, plugins: [trailingSlash({ checkLinks: 'warn', ...options })] });
  return project.warnings
    .flatMap((warning) => warning.split('\n').slice(1, -1))
    .map((line) => line.trim());
}

describe('checkLinks', () => {
  test('names the page, the link and the right URL', async () => {
    const html = page(anchors('/docs?a=1#b', '/about/', '../docs', 'gone.html', '/100%'));
    expect(await problems({ 'docs/a.html': html }, { host: 'github-pages' })).toEqual([
      '/docs/a.html: "/docs?a=1#b" redirects. Write "/docs/?a=1#b".',
      '/docs/a.html: "/about/" is a 404. Write "/about".',
      '/docs/a.html: "../docs" redirects. Write "/docs/".',
      '/docs/a.html: "gone.html" is a 404: there is no such page or file.',
      '/docs/a.html: "/100%" has a malformed escape. Write a percent sign as "%25".',
    ]);
  });

  test('warns of an image from the root that is not there, and still builds', async () => {
    const images = ['/img/gone.png', '/here.png', '/api/a.png', '//example.com/a.png'];
    const files = {
      'a.html': page(images.map((url) => `<img src="${url}">`).join('')),
      'public/here.png': 'png',
    };
    expect(await problems(files, { checkLinks: 'error', exclude: ['/api/**'] })).toEqual([
      '/a.html: "/img/gone.png" is a 404: there is no such page or file.',
    ]);
  });

  test('accepts links that work, and those that are not ours to judge', async () => {
    const fine = [
      '/',
      '/about',
      'about.html',
      '/é b',
      '/%C3%A9%20b',
      '/cv.pdf',
      '#top',
      '',
      '?page=2',
      '/api/users',
    ];
    const foreign = [
      'https://example.com/x',
      '//example.com/x',
      '/\\example.com/x',
      'mailto:a@example.com',
    ];
    const hidden = `<!-- ${anchors('/a')} --><textarea>${anchors('/b')}</textarea>`;
    expect(
      await problems(
        { 'a1.html': page(anchors(...fine, ...foreign) + hidden) },
        { exclude: '/api/**' },
      ),
    ).toEqual([]);
  });

  test('resolves a relative link from the URL that the page has, or from its <base>', async () => {
    const files = {
      'a.html': page(anchors('docs/')),
      'b.html': page(anchors('docs/'), '<base href="/">'),
    };
    expect(await problems(files, { mode: 'always' })).toEqual([
      '/a.html: "docs/" is a 404: there is no such page or file.',
    ]);
  });

  test('reports a link that forgets the base', async () => {
    const files = { 'a.html': page(anchors('/docs/', '/repo', '/repo/docs/', '/other/')) };
    expect(await problems(files, {}, { base: '/repo/' })).toEqual([
      '/a.html: "/docs/" is a 404. Write "/repo/docs/".',
      '/a.html: "/repo" redirects. Write "/repo/".',
      '/a.html: "/other/" is outside the base /repo/, and names no page or file.',
    ]);
  });

  test('reports a link of many pages once', async () => {
    const files = Object.fromEntries(
      [...'abcde'].map((name) => [`${name}.html`, page(anchors('/docs', '/docs'))]),
    );
    expect(await problems(files)).toEqual([
      expect.stringMatching(/^(\/\w\.html(, )?){3} and 2 more: "\/docs" redirects/),
    ]);
  });

  test('reads a page as other plugins leave it', async () => {
    const edit = {
      name: 'edit',
      transformIndexHtml: (html) => html.replace('/one', '/'),
      generateBundle: {
        order: 'post',
        handler(_, { 'a.html': asset }) {
          asset.source = asset.source.replace('/two', '/').replace('/about', '/three');
        },
      },
    };
    const project = site({ 'a.html': page(anchors('/one', '/two', '/about')) });
    await project.build({ plugins: [trailingSlash({ checkLinks: 'warn' }), edit] });
    expect(project.warnings).toEqual([
      expect.stringMatching(/1 link leads.*\n.*"\/three" is a 404/),
    ]);
  });

  test('with checkFragments, a fragment has to be on its page', async () => {
    const fine = [
      '#own',
      '#',
      '#top',
      '#!',
      '#/inbox',
      'b#é',
      '/b.html#%C3%A9',
      'b#old',
      'b#:~:text=x',
    ];
    const links = anchors(...fine, '/cv.pdf#page=2', '#install', 'b#instal', 'b#field', 'c#x');
    const files = {
      'a.html': page(`<p id="own">${links}`),
      'b.html': page('<h2 id="é"></h2><h2 id=install></h2><a name="old"></a><input name="field">'),
    };
    expect(await problems(files, { checkFragments: true })).toEqual([
      '/a.html: "#install" names no id on its page.',
      '/a.html: "b#instal" names no id on its page. Did you mean "install"?',
      '/a.html: "b#field" names no id on its page.',
      '/a.html: "c#x" is a 404: there is no such page or file.',
    ]);
    expect(() => trailingSlash({ checkFragments: true })).toThrow('needs "checkLinks"');
  });

  test("'error' fails the build and writes no page, and the history fallback is no page", async () => {
    const project = multiPage({ 'index.html': page(anchors('/users/7')) });
    await expect(
      project.build({ plugins: [trailingSlash({ checkLinks: 'error' })] }),
    ).rejects.toThrow('/index.html: "/users/7" is a 404');
    expect(project.read('dist')).toEqual({});
  });
});

describe('fixLinks', () => {
  const LINKS = {
    '/': '/repo/',
    '/repo': '/repo/',
    '/about/': '/repo/about',
    '/about.html?a=1&amp;b#c': '/repo/about?a=1&amp;b#c',
    '/docs': '/repo/docs/',
    '/repo/docs/index.html': '/repo/docs/',
    '/é b': '/repo/%C3%A9%20b',
    '/cv.pdf': '/repo/cv.pdf',
    '/api/users': '/api/users',
    '//example.com/about': '//example.com/about',
    'about.html': 'about.html',
  };

  test.each(['dev', 'preview'])(
    'gives links their canonical form under the base in %s',
    async (kind) => {
      const rest =
        '<FORM ACTION=/docs></FORM><iframe src=\'/about/\'></iframe><code>href="/docs"</code>';
      const { get } = await site({ 'a.html': page(anchors(...Object.keys(LINKS)) + rest) }).start(
        kind,
        () => ({
          base: '/repo/',
          plugins: [trailingSlash({ host: 'github-pages', fixLinks: true })],
        }),
      );
      const { text } = await get('/repo/a');
      expect(hrefs(text)).toEqual(Object.values(LINKS));
      expect(text).toContain(
        '<FORM ACTION=/repo/docs/></FORM><iframe src=\'/repo/about\'></iframe><code>href="/docs"</code>',
      );
    },
  );

  test('makes links relative where the base is', async () => {
    const links = anchors('/', '/about', '/docs', '/docs/a#b');
    const built = await site({ 'docs/a.html': page(links), 'part.html': links }).build({
      base: './',
      plugins: [trailingSlash({ fixLinks: true, checkLinks: 'error' })],
    });
    expect(hrefs(built['docs/a.html'])).toEqual(['../', '../about.html', './', './a.html#b']);
    expect(hrefs(built['part.html'])).toEqual(['/', '/about.html', '/docs/', '/docs/a.html#b']);
  });

  test('is off by default: a build is the same as without the plugin', async () => {
    const project = site({ 'a.html': page(anchors('/docs', '/gone')) });
    expect(await project.build({ plugins: [trailingSlash({ mode: 'never' })] })).toEqual(
      await project.build(),
    );
  });
});
