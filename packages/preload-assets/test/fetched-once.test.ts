import { createHash } from 'node:crypto';
import { expect } from 'vitest';
import { createProject, serveUncached, useBrowser } from '@plainpages/shared/testing';
import { build, fonts, images, page, withoutHashes } from './helpers.ts';

const { browserTest, open } = useBrowser();
const CLASSIC = 'window.classic = true';
const INTEGRITY = `sha256-${createHash('sha256').update(CLASSIC).digest('base64')}`;

const siteWith = (other) => ({
  'blog/post.html': page(
    `<meta name="viewport" content="width=device-width">
    <link rel="stylesheet" href="${other}/vendor.css">
    <script type="module" src="/src/main.js"></script>`,
    `<h1>Title</h1><p>Text</p><div class="hero">a</div>
    <img src="/plain.svg?v=2" data-preload>
    <img src="${other}/cors.svg" crossorigin data-preload>
    <img src="/src/logo.svg" class="has-dark" data-preload>
    <img src="/src/small.svg" srcset="/src/small.svg 500w, /src/large.svg 1500w" sizes="100vw" data-preload>
    <picture>
      <source media="(min-width: 1200px)" type="image/svg+xml" srcset="/src/wide.svg">
      <source media="(min-width: 1200px)" srcset="/src/wide-old.svg">
      <source media="(min-width: 600px)" srcset="/src/mid.svg">
      <img src="/src/narrow.svg" data-preload>
    </picture>
    <script src="/classic.js" integrity="${INTEGRITY}"></script>`,
  ),
  'src/main.js': `import './style.css';
    Promise.all([import('./chart.js'), import('./table.js')]).then(async () => {
      const logo = document.querySelector('.has-dark');
      logo.src = logo.dataset.darkSrc;
      await Promise.all([logo.decode(), document.fonts.ready]);
      window.done = true;
    });`,
  'src/chart.js': 'import { f } from "./util.js"; import "./chart.css"; f(1)',
  'src/table.js': 'import { f } from "./util.js"; f(2)',
  'src/util.js': 'export const f = (n) => console.log(n)',
  'src/chart.css': 'a { color: red }',
  'src/style.css': `@font-face { font-family: Body; src: url(./body.woff2) }
    @font-face { font-family: Title; src: url(/title.woff2?v=1) }
    body { font-family: Body } h1 { font-family: Title } .hero { background: url(./hero.svg) }`,
  'public/classic.js': CLASSIC,
  ...fonts('src/body.woff2', 'public/title.woff2'),
  ...images(
    'public/plain.svg',
    ...'logo logo-dark small large wide wide-old mid narrow hero'
      .split(' ')
      .map((name) => `src/${name}.svg`),
  ),
});

const ALWAYS =
  'post.html post.js post.css chart.js chart.css util.js classic.js body.woff2 title.woff2?v=1 plain.svg?v=2 logo.svg logo-dark.svg hero.svg'.split(
    ' ',
  );
const SCREENS = {
  400: ['small.svg', 'narrow.svg'],
  800: ['large.svg', 'mid.svg'],
  1400: ['large.svg', 'wide.svg'],
};
const nameOf = (url) => withoutHashes(url).split('/').at(-1);

browserTest.for(['/', '/sub/', './'])(
  'under base %s each hinted file is fetched once',
  async (base) => {
    const other = await serveUncached(
      createProject({ 'vendor.css': 'b { top: 0 }', ...images('cors.svg') }).root,
    );
    const { root, output, warnings } = await build(
      siteWith(other.origin),
      {
        imagesToPreload: ['src/hero.svg'],
        fontsToPreload: [
          '/title.woff2',
          { href: `${other.origin}/vendor.css`, as: 'style', crossorigin: true },
        ],
        autoFonts: true,
        criticalJs: ['main', 'chart', 'classic'],
        criticalCss: ['style', 'chart'],
      },
      { base },
    );
    expect(warnings).toEqual([]);
    const served = base === './' ? '/any/where/' : base;
    const { origin, requests } = await serveUncached(`${root}/dist`, served);

    for (const [width, chosen] of Object.entries(SCREENS)) {
      const tab = await open(`${origin}${served}blog/post.html`, {
        viewport: { width: Number(width), height: 600 },
      });
      await tab.waitForFunction('window.done && window.classic');
      expect(requests.splice(0).map(nameOf).toSorted()).toEqual(
        [...ALWAYS, ...chosen, 'table.js'].toSorted(),
      );
      expect(other.requests.splice(0).toSorted()).toEqual(['/cors.svg', '/vendor.css']);
    }

    // The hints alone fetch the same files, so none of those went without one.
    const links = output['blog/post.html'].match(/<link rel="(?:module)?preload"[^>]+>/g);
    const tab = await open(undefined, { viewport: { width: 800, height: 600 } });
    await tab.route('**/hints.html', (route) =>
      route.fulfill({ contentType: 'text/html', body: page(links.join('')) }),
    );
    await tab.goto(`${origin}${served}blog/hints.html`);
    await expect
      .poll(() => requests.map(nameOf).toSorted())
      .toEqual([...ALWAYS.slice(1), ...SCREENS[800]].toSorted());
  },
);
