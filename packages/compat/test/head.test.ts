import { capo, preloadAssetsPlugin } from '@plainpages/compat';
import { createProject } from '@plainpages/shared/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const document = (head, body = '') =>
  `<!doctype html><html><head>${head}</head><body>${body}</body></html>`;

describe('capo', () => {
  const GROUPS = [
    '<meta charset="utf-8">',
    '<title>Shop</title>',
    '<link rel="preconnect" href="https://a.example">',
    '<script async src="https://a.example/async.js"></script>',
    '<style>@import "https://a.example/import.css";</style>',
    '<script src="https://a.example/sync.js"></script>',
    '<link rel="stylesheet" href="https://a.example/sheet.css">',
    '<link rel="preload" as="image" href="https://a.example/hero.png">',
    '<script defer src="https://a.example/defer.js"></script>',
    '<link rel="dns-prefetch" href="https://b.example">',
    '<meta name="description" content="Bread">',
  ];
  const files = { 'index.html': document(GROUPS.toReversed().join('')) };

  test('the build has the eleven groups in order', async () => {
    const dist = await createProject(files).build({
      plugins: [capo()],
      build: { cssMinify: false },
    });
    expect(dist['index.html']).toBe(document(GROUPS.join('')));
  });

  test('dev is left as written', async () => {
    const { get } = await createProject(files).dev({ plugins: [capo()] });
    expect((await get('/')).text).toMatch(/name="description".*<title>.*charset/s);
  });
});

describe('preloadAssetsPlugin', () => {
  const FILES = {
    'index.html': document(
      '<script type="module" src="/main.js"></script>',
      '<img src="/img/logo.png" class="has-dark" data-preload alt="">',
    ),
    'blog/index.html': document('<title>Blog</title><script type="module" src="/b.js"></script>'),
    'main.js': 'import "./main.css"; onclick = () => import("./comments.js")',
    'main.css': 'p { color: red }',
    'b.js': 'onclick = () => import("./comments.js")',
    'comments.js': 'import "./comments.css"; console.log("comments")',
    'comments.css': 'ol { margin: 0 }',
    'public/img/logo.png': 'light',
    'public/img/logo-dark.png': 'dark',
    'public/img/hero.jpg': 'hero',
    'public/fonts/Text.woff2': 'font',
  };
  const build = (project, options) =>
    project.build({
      plugins: [preloadAssetsPlugin(options)],
      build: {
        rollupOptions: { input: [`${project.root}/index.html`, `${project.root}/blog/index.html`] },
      },
    });
  /** Each hint as "rel as href", without hashes. */
  const hints = (html) =>
    html.match(/<link [^>]*rel="(?:module)?pre[^>]*>/g)?.map((tag) =>
      ['rel', 'as', 'href']
        .flatMap((name) => new RegExp(` ${name}="(.*?)"`).exec(tag)?.[1] ?? [])
        .join(' ')
        .replace(/-[\w-]{8}\./, '.'),
    ) ?? [];

  test('every option gives its hints in the build, and none in dev', async () => {
    const options = {
      preloadGoogleFonts: true,
      imagesToPreload: ['/img/hero.jpg'],
      fontsToPreload: [
        { href: '/fonts/Text.woff2', type: 'font/woff2', crossorigin: true },
        { href: 'https://fonts.example/css', as: 'style', crossorigin: true },
      ],
      criticalJs: ['comments'],
      criticalCss: ['comments'],
    };
    const project = createProject(FILES);
    expect(hints((await build(project, options))['index.html'])).toEqual(
      expect.arrayContaining([
        'preconnect https://fonts.googleapis.com',
        'preconnect https://fonts.gstatic.com',
        'preload image /img/logo.png',
        'preload image /img/logo-dark.png',
        'preload image /img/hero.jpg',
        'preload font /fonts/Text.woff2',
        'preload style https://fonts.example/css',
        'modulepreload /assets/comments.js',
        'preload style /assets/comments.css',
      ]),
    );
    const { get } = await project.dev({ plugins: [preloadAssetsPlugin(options)] });
    expect(hints((await get('/')).text)).toEqual([]);
  });

  test.each(['/blog/index.html', '/site/blog/index.html'])(
    'a function may know a page as %s',
    async (name) => {
      const project = createProject(FILES);
      const cwd = vi.spyOn(process, 'cwd').mockReturnValue(project.root.replace(/\/site$/, ''));
      onTestFinished(() => cwd.mockRestore());
      const critical = (path) => (path === name ? ['comments'] : []);
      const dist = await build(project, { criticalJs: critical, criticalCss: critical });
      expect(hints(dist['blog/index.html'])).toEqual(
        expect.arrayContaining([
          'modulepreload /assets/comments.js',
          'preload style /assets/comments.css',
        ]),
      );
      expect(dist['index.html']).not.toContain('/comments');
    },
  );
});
