import { expect } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, serveUncached, useBrowser } from '@plainpages/shared/testing';
import images from '@plainpages/vite-plugin-images';
import { document, photo } from './support.ts';

const { browserTest, open, openLive } = useBrowser();

browserTest(
  'a page stays still, and fetches one fitting file for each image near the fold',
  async () => {
    const style = `<style>body { margin: 0 } img { display: block; max-width: 100%; height: auto }
    main { max-width: 700px }</style>`;
    const body = `<img src="./hero.jpg" data-preload><p>Text</p><main><img src="./near.jpg"><p>Text</p>
    <div style="height: 12000px"></div><img id="far" src="./far.jpg"></main>`;
    const project = createProject({
      'src/pages/index.html': document(body, style),
      'src/pages/hero.jpg': await photo(2000, 300, 'red'),
      'src/pages/near.jpg': await photo(2000, 300, 'green'),
      'src/pages/far.jpg': await photo(2000, 300, 'blue'),
    });
    await project.build({ plugins: [plainPages({ images: true })] });

    for (const [width, hero, inColumn] of [
      [390, 480, 480],
      [1400, 1440, 960],
    ]) {
      const { origin, requests } = await serveUncached(`${project.root}/dist`);
      const fetched = () => requests.flatMap((url) => /\w+-\d+(?=-)/.exec(url) ?? []).toSorted();
      const page = await open(undefined, { viewport: { width, height: 800 } });
      // The images arrive only after the page has been laid out without them.
      let release;
      const held = new Promise((resolve) => (release = resolve));
      await page.route('**/*.webp', (route) => held.then(() => route.continue()));
      await page.goto(`${origin}/index.html`, { waitUntil: 'domcontentloaded' });
      const tops = () => page.$$eval('p, img', (all) => all.map((each) => each.offsetTop));
      const before = await tops();
      release();
      await page.waitForFunction(
        'document.images[0].naturalWidth && document.images[1].naturalWidth',
      );
      await page.waitForLoadState('networkidle');
      expect(await tops()).toEqual(before);
      expect(fetched()).toEqual([`hero-${hero}`, `near-${inColumn}`]);

      await page.locator('#far').scrollIntoViewIfNeeded();
      await page.waitForFunction('document.images[2].naturalWidth');
      expect(fetched()).toEqual([`far-${inColumn}`, `hero-${hero}`, `near-${inColumn}`]);
    }
  },
);

browserTest('in dev, a changed image shows at once', async () => {
  const project = createProject({
    'index.html': document('<img src="./a.jpg">'),
    'a.jpg': await photo(40, 20),
  });
  const page = await openLive((await project.dev({ plugins: [images()] })).origin);
  project.write({ 'a.jpg': await photo(60, 20) });
  await page.waitForFunction('document.images[0]?.width === 60 && document.images[0].naturalWidth');
  expect(await page.getAttribute('img', 'src')).toMatch(/a-60\.webp$/);
});
