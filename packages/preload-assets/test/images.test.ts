import { describe, expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';
import { preloadAssets } from '@plainpages/vite-plugin-preload-assets';
import { build, hintedFiles, hintsIn, image, images, page, withoutHashes } from './helpers.ts';

const withBody = (body, files = {}, options?, config?) =>
  build({ 'index.html': page('', body), ...files }, options, config);
const high = (attributes) => `<link rel="preload" ${attributes} fetchpriority="high">`;
const darkSrc = (html) => /data-dark-src="\/([^"]+)"/.exec(html)[1];

describe('data-preload', () => {
  test.each([
    [
      '<img src="/a.svg" data-preload width="100" alt="Logo">',
      '<img src="/a.svg" width="100" alt="Logo">',
    ],
    ['<img data-preload src="/a.svg">', '<img src="/a.svg">'],
    [
      '<img src="/a.svg" data-src="/b.svg" data-preload="">',
      '<img src="/a.svg" data-src="/b.svg">',
    ],
    ['<IMG DATA-PRELOAD SRC="/a.svg">', '<IMG SRC="/a.svg">'],
  ])('%s is preloaded, and loses the attribute', async (written, built) => {
    const { html, warnings } = await withBody(written, images('public/a.svg'));
    const hint = high('href="/a.svg" as="image"');
    expect(html).toBe(page('', built).replace('"utf-8">', `$&\n${hint}`));
    expect(warnings).toEqual([]);
  });

  test('text that only looks like a marked image is left alone', async () => {
    const body =
      '<!-- <img data-preload src="/a.svg"> --><textarea><img data-preload src="/a.svg"></textarea><a data-preload>a</a>';
    expect((await withBody(body)).html).toBe(page('', body));
  });

  test('an inlined image, one in <noscript> and one in a fragment get no hint', async () => {
    const { output, html, hints } = await withBody(
      '<img src="./small.svg" data-preload><noscript><img src="/a.svg" data-preload></noscript>',
      {
        'small.svg': image('small', 0),
        'row.html': '<img src="/a.svg" data-preload>',
        ...images('public/a.svg'),
      },
    );
    expect(hints).toEqual([]);
    expect(html).toMatch(/<img src="data:[^"]+"><noscript><img src="\/a.svg">/);
    expect(output['row.html']).toBe('<img src="/a.svg">');
  });

  test('a lazy image causes a warning', async () => {
    const { warnings } = await withBody(
      '<img src="/a.svg" data-preload loading="LAZY">',
      images('public/a.svg'),
    );
    expect(warnings).toEqual([
      expect.stringMatching(/\/a\.svg is preloaded but has loading="lazy".*index\.html/),
    ]);
  });

  test('the hint repeats the request, and a URL stays text', async () => {
    const request = 'crossorigin="use-credentials" referrerpolicy="no-referrer"';
    const url = 'https://img.example/?a=$&amp;b=&quot;';
    const { hints } = await withBody(`<img src="${url}" ${request} data-preload>`);
    expect(hints).toEqual([high(`href="${url}" as="image" ${request}`)]);
  });

  test('the hints for a picture never overlap', async () => {
    const source = (name, attributes) => `<source srcset="//a.example/${name}" ${attributes}>`;
    const { hints } = await withBody(
      `<picture>${source('wide.avif', 'type="image/avif" media="screen and (min-width: 900px)"')}
      ${source('wide.webp', 'type="image/webp" media="(min-width: 900px)"')}
      ${source('mid.png', 'media="(min-width: 500px), (orientation: landscape)"')}
      <img src="//a.example/small.png" data-preload></picture>`,
    );
    const [wide, mid] = ['(min-width: 900px)', '((min-width: 500px) or (orientation: landscape))'];
    expect(hints).toEqual([
      high(
        `as="image" type="image/avif" imagesrcset="//a.example/wide.avif" media="screen and ${wide}"`,
      ),
      high(`as="image" imagesrcset="//a.example/mid.png" media="${mid} and (not ${wide})"`),
      high(`href="//a.example/small.png" as="image" media="(not ${wide}) and (not ${mid})"`),
    ]);
  });

  test('a srcset with an inlined candidate gets no hint, which might choose another', async () => {
    const files = { 'small.svg': image('small', 0), ...images('big.svg') };
    expect(
      (await withBody('<img srcset="./small.svg 1x, ./big.svg 2x" data-preload>', files)).hints,
    ).toEqual([]);
  });
});

describe('has-dark', () => {
  const marked = (src) => `<img src="${src}" class="logo has-dark" data-preload>`;

  test('preloads the twin of a public image', async () => {
    const { html, hints } = await withBody(
      marked('/img/logo.svg?v=2'),
      images('public/img/logo.svg', 'public/img/logo-dark.svg'),
    );
    expect(hints).toEqual([
      high('href="/img/logo.svg?v=2" as="image"'),
      '<link rel="preload" href="/img/logo-dark.svg?v=2" as="image">',
    ]);
    expect(html).not.toContain('data-dark-src');
  });

  test('emits the twin of a bundled image, and names it in data-dark-src', async () => {
    const { html, output } = await withBody(marked('./é a.svg'), images('é a.svg', 'é a-dark.svg'));
    expect(hintedFiles(html)).toEqual(['%C3%A9%20a.svg', '%C3%A9%20a-dark.svg']);
    expect(output[decodeURI(darkSrc(html))]).toBe(image('é a-dark.svg'));
  });

  test.each(['svg', 'png'])('finds the twin of an inlined %s', async (type) => {
    const files = Object.fromEntries(
      ['a', 'a-dark', 'b', 'b-dark'].map((name) => [`img/${name}.${type}`, image(name, 0)]),
    );
    const { html, output } = await withBody(marked(`./img/b.${type}`), files);
    expect(hintedFiles(html)).toEqual([`b-dark.${type}`]);
    expect(output[darkSrc(html)]).toBe(image('b-dark', 0));
  });

  test.each([
    ['/a.svg', 'public/a'],
    ['./img/a.svg', 'img/a'],
  ])('warns if %s has no twin', async (src, stem) => {
    const { html, warnings } = await withBody(marked(src), images(`${stem}.svg`));
    expect(hintedFiles(html)).toEqual(['a.svg']);
    expect(warnings).toEqual([expect.stringContaining(`there is no ${stem}-dark.svg`)]);
  });

  test('dev has the same attributes as a build, and no hints', async () => {
    const project = createProject({
      'index.html': page('', marked('/img/a.svg') + marked('/b.svg')),
      ...images('img/a.svg', 'img/a-dark.svg', 'public/b.svg', 'public/b-dark.svg'),
    });
    const { get } = await project.dev({ base: '/sub/', plugins: [preloadAssets()] });
    const { text } = await get('/sub/');
    expect(text).toContain(
      '<img src="/sub/img/a.svg" class="logo has-dark" data-dark-src="/sub/img/a-dark.svg"><img src="/sub/b.svg" class="logo has-dark">',
    );
    expect(hintsIn(text)).toEqual([]);
    expect((await get('/sub/img/a-dark.svg')).text).toBe(image('img/a-dark.svg'));
  });
});

describe('imagesToPreload', () => {
  test('takes URLs, public paths and source paths, and adds the base', async () => {
    const imagesToPreload = [
      'https://a.example/a.png',
      '/img/logo.svg',
      '/b/img/based.svg',
      'src\\used.svg',
      './src/unused.svg',
      'data:image/gif,',
    ];
    const { hints, output, warnings } = await withBody(
      '<script type="module">import url from "/src/used.svg"; console.log(url)</script>',
      images('public/img/logo.svg', 'public/img/based.svg', 'src/used.svg', 'src/unused.svg'),
      { imagesToPreload },
      { base: '/b/' },
    );
    expect(hints).toEqual(
      [
        'https://a.example/a.png',
        '/b/img/logo.svg',
        '/b/img/based.svg',
        '/b/assets/used.svg',
        '/b/assets/unused.svg',
      ].map((href) => `<link rel="preload" href="${href}" as="image">`),
    );
    expect(
      Object.keys(output)
        .map(withoutHashes)
        .filter((name) => name.includes('used')),
    ).toEqual(['assets/unused.svg', 'assets/used.svg']);
    expect(warnings).toEqual([]);
  });

  test('skips an image that Vite inlined, in the page, a script or a stylesheet', async () => {
    const names = ['a.svg', 'b.svg', 'c.svg', 'd.png'];
    const { hints } = await withBody(
      '<img src="./a.svg"><script type="module">import b from "/b.svg"; import d from "/d.png"; import "/c.css"; console.log(b, d)</script>',
      {
        ...Object.fromEntries(names.map((name) => [name, image(name, 0)])),
        'c.css': 'a { background: url(./c.svg) }',
      },
      { imagesToPreload: names },
    );
    expect(hints).toEqual([]);
  });

  test("copies the page's own request, and hints a file once", async () => {
    const { hints } = await build(
      {
        'index.html': page(
          '<link rel="preload" href="/d.svg" as="image"><style>a { background: url(/b.svg?v=3) }</style>',
          '<img src="/a.svg?v=2" crossorigin><img src="/c.svg" data-preload><img src="/c.svg" data-preload>',
        ),
        ...images('public/a.svg', 'public/b.svg', 'public/c.svg', 'public/d.svg'),
      },
      { imagesToPreload: ['/a.svg', '/b.svg', '/c.svg', 'd.svg'] },
    );
    expect(hints).toEqual([
      high('href="/c.svg" as="image"'),
      '<link rel="preload" href="/a.svg?v=2" as="image" crossorigin>',
      '<link rel="preload" href="/b.svg?v=3" as="image">',
      '<link rel="preload" href="/d.svg" as="image">',
    ]);
  });

  test('warns of a file that is nowhere, which a server may still have', async () => {
    const { html, warnings } = await withBody('', {}, { imagesToPreload: ['/img/hero.jpg'] });
    expect(hintedFiles(html)).toEqual(['hero.jpg']);
    expect(warnings).toEqual([
      expect.stringContaining(
        'imagesToPreload lists "/img/hero.jpg", which is no public or source file',
      ),
    ]);
  });
});
