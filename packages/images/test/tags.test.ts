import sharp from 'sharp';
import { expect, test } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject } from '@plainpages/shared/testing';
import images from '@plainpages/vite-plugin-images';
import { builtFile, document, imagesById, photo, tagsOf, widthsOf } from './support.ts';

const without = (tag) => ({ ...tag, id: undefined, src: undefined });

test('alone, it gives each kind of image what it should have', async () => {
  const body = `<noscript><img id="hidden" src="./a.jpg"></noscript>
    <img id="first" src="./a.jpg" alt="A &amp; B">
    <IMG id="lazy" SRC=a.jpg />
    <img id="wide" src="/wide.jpg"> <img id="exact" src="/exact.jpg">
    <img id="urgent" src="./a.jpg" fetchpriority="high">
    <img id="eager" src="./a.jpg" loading="eager" sizes="50vw">
    <img id="width" src="./a.jpg" width="100"> <img id="height" src="./a.jpg" height="100">
    <img id="both" src="./a.jpg" width="7" height="9"> <img id="share" src="./a.jpg" width="50%">
    <img id="srcset" src="./own.jpg" srcset="./own.jpg 2x"> <img id="dense" srcset="./own.jpg 2x">
    <picture><img id="picture" src="./own.jpg"></picture>
    <img id="dark" class="has-dark" src="./own.jpg">
    <img id="svg" src="./box.svg"> <img id="sized" src="./sized.svg"> <img id="public" src="/open.jpg?v=1">
    <img id="original" src="./own.jpg" data-original> <img id="excluded" src="./raw/b.jpg">
    <img id="remote" src="https://example.invalid/a.jpg"> <img id="missing" src="/none.jpg">`;
  const project = createProject({
    'index.html': `---\nnot: front matter\n---\n${document(body)}`,
    'a.jpg': await photo(1000, 50),
    'wide.jpg': await photo(2400, 100),
    'exact.jpg': await photo(1920, 10),
    'own.jpg': await photo(40, 20),
    'raw/b.jpg': await photo(40, 20),
    'public/open.jpg': await photo(30, 10),
    'box.svg': '<?xml version="1.0"?><svg width="100%" viewBox="0 0 24 12"/>',
    'sized.svg': '<svg width="1in" viewBox="0,0,24,12"/>',
  });
  const plugins = () => [images({ exclude: 'raw/**' })];
  const output = await project.build({ plugins: plugins() });
  const served = (await (await project.dev({ plugins: plugins() })).get('/')).text;

  for (const html of [output['index.html'], served]) {
    expect(html).toContain('---\nnot: front matter\n---\n');
    const all = imagesById(html);
    const size = { srcset: all.first.srcset, width: '1000', height: '50' };
    const lazy = { ...size, sizes: 'auto, 100vw', loading: 'lazy', decoding: 'async' };
    const own = { width: '40', height: '20' };
    expect(widthsOf(all.first)).toEqual([480, 960, 1000]);
    expect(widthsOf(all.wide)).toEqual([480, 960, 1440, 1920]);
    expect(widthsOf(all.exact)).toEqual([480, 960, 1440, 1920]);
    expect(all.first.srcset).toContain(`${all.first.src} 1000w`);
    expect(Object.fromEntries(Object.values(all).map((tag) => [tag.id, without(tag)]))).toEqual({
      hidden: lazy,
      first: { ...size, alt: 'A & B', sizes: '100vw' },
      lazy,
      wide: { ...lazy, srcset: all.wide.srcset, width: '1920', height: '80' },
      exact: { ...lazy, srcset: all.exact.srcset, width: '1920', height: '10' },
      urgent: { ...size, sizes: '100vw', fetchpriority: 'high' },
      eager: { ...size, sizes: '50vw', loading: 'eager' },
      width: { ...lazy, width: '100', height: '5' },
      height: { ...lazy, width: '2000', height: '100' },
      both: { ...lazy, width: '7', height: '9' },
      share: { ...lazy, width: '50%', height: undefined },
      srcset: { ...own, srcset: expect.stringMatching(/ 2x$/) },
      dense: { width: '20', height: '10', srcset: expect.stringMatching(/ 2x$/) },
      picture: own,
      dark: { ...own, class: 'has-dark' },
      svg: { width: '24', height: '12' },
      sized: { width: '96', height: '48' },
      public: { width: '30', height: '10' },
      original: { 'data-original': '' },
      excluded: {},
      remote: {},
      missing: {},
    });
  }
  const names = Object.keys(output).map((name) => name.replace(/-[\w-]{8}\./, '.'));
  expect(names.filter((name) => name.startsWith('assets/a'))).toEqual(
    ['1000', '480', '960'].map((width) => `assets/a-${width}.webp`),
  );
});

test('in the preset, it finds the images of pages, layouts and components', async () => {
  const project = createProject({
    'src/pages/blog/post.md': '---\ncover: ./née 1.jpg\n---\n![A](<née 1.jpg>)\n\n<my-card />',
    ['src/pages/blog/née 1.jpg'.normalize('NFD')]: await photo(500, 10),
    'src/pages/blog/copy.html': document('<img src="./copy.jpg" data-preload>'),
    'src/pages/blog/copy.jpg': await photo(500, 10),
    'src/layouts/base.html': document('<slot></slot><img src="./top.jpg"><img src="{{ cover }}">'),
    'src/layouts/top.jpg': await photo(501, 10),
    'src/components/my-card.html': '<img src="./card.jpg"><img src="./{{ "card" }}.jpg">',
    'src/components/card.jpg': await photo(502, 10),
  });
  const config = (base, shareBuilds) => ({
    base,
    plugins: [
      plainPages({
        images: true,
        virtualHtml: { shareBuilds },
        trailingSlash: { checkLinks: 'error' },
      }),
    ],
  });
  const whole = await project.build(config('./', false));
  const output = await project.build(config('./', true));
  expect(output).toEqual(whole);
  expect(Object.keys(output).filter((name) => name.endsWith('.jpg'))).toEqual([]);
  const built = tagsOf(output['blog/post.html']);
  expect(built.map(({ width }) => width)).toEqual(['500', '502', '502', '501', '500']);
  const [copy] = tagsOf(output['blog/copy.html']);
  for (const { src, width } of [...built, copy]) {
    expect(src).toMatch(/^\.\.\/assets\//);
    expect((await sharp(builtFile(project, src.slice(3))).metadata()).width).toBe(Number(width));
  }
  expect(tagsOf(output['blog/copy.html'], 'link')).toMatchObject([
    { rel: 'preload', imagesrcset: copy.srcset, imagesizes: '100vw' },
  ]);

  const { origin, get } = await project.dev(config('/docs/'));
  const served = tagsOf((await get('/docs/blog/post')).text);
  expect(served).toHaveLength(built.length);
  for (const [index, { src }] of served.entries()) {
    const response = await fetch(origin + src);
    expect(response.headers.get('content-type')).toBe('image/webp');
    expect(Buffer.from(await response.arrayBuffer())).toEqual(
      builtFile(project, built[index].src.slice(3)),
    );
  }
  expect(project.warnings).toEqual([]);
  expect((await project.build({ plugins: [plainPages()] }))['blog/post.html']).not.toContain(
    'srcset',
  );
});

test('several formats make a picture, and the other options apply', async () => {
  const noise = { type: 'gaussian', mean: 128, sigma: 30 };
  const create = { width: 120, height: 60, channels: 3, background: 'black', noise };
  const project = createProject({
    'index.html': '<img src="./in/a.png"><img src="./b.jpg">',
    'in/a.png': await sharp({ create }).png().toBuffer(),
    'b.jpg': await photo(20, 20),
  });
  const options = { formats: ['avif', 'webp'], widths: [80, 40], sizes: '9em', include: 'in/**' };
  async function build(quality) {
    const html = (await project.build({ plugins: [images({ ...options, quality })] }))[
      'index.html'
    ];
    const [[source], [image, other]] = [tagsOf(html, 'source'), tagsOf(html)];
    const files = [source, image].map(({ srcset }) => builtFile(project, srcset.split(' ')[0]));
    return { html, source, image, other, files, sizes: files.map(({ length }) => length) };
  }
  const low = await build(20);
  expect(low.html).toMatch(/^<picture><source [^>]+><img [^>]+><\/picture><img /);
  expect(low.source).toMatchObject({ type: 'image/avif', sizes: '9em' });
  expect([low.source, low.image].map(widthsOf)).toEqual([
    [40, 80],
    [40, 80],
  ]);
  expect(low.other.srcset).toBeUndefined();
  expect(await sharp(low.files[0]).metadata()).toMatchObject({ compression: 'av1', width: 40 });
  const mixed = await build({ avif: 20, webp: 95 });
  expect(mixed.sizes[0]).toBe(low.sizes[0]);
  expect(mixed.sizes[1]).toBeGreaterThan(low.sizes[1]);
});

test('a wrong option fails by name', () => {
  expect(() => images({ formats: ['webq'] })).toThrow('Did you mean "webp"?');
  expect(() => images({ widths: [] })).toThrow('"widths" must not be empty');
  expect(() => images({ quality: { avif: 0 } })).toThrow('"quality.avif" must be');
  expect(() => plainPages({ images: 'yes' })).toThrow('"images" must be');
});
