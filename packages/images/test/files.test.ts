import { readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { build as viteBuild } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import plainPages from '@plainpages/preset';
import { createProject, recordDebug } from '@plainpages/shared/testing';
import images from '@plainpages/vite-plugin-images';
import { builtFile, imagesById, photo, plain, tagsOf } from './support.ts';

const pageOf = (files) =>
  Object.keys(files)
    .map((name) => `<img id="${name}" src="./${name}">`)
    .join('\n');

async function pixelOf(bytes, left = 0, top = 0) {
  const pixel = sharp(bytes, { ignoreIcc: true }).extract({ left, top, width: 1, height: 1 });
  return [...(await pixel.raw().toBuffer())];
}

const distance = (a, b) => Math.max(...b.map((value, index) => Math.abs(value - a[index])));

function pngChunk(name, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

test('an original that takes the place of larger results is listed once, at its own width', async () => {
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  const create = { width: 200, height: 200, channels: 3, background: 'black', noise };
  const files = { 'rough.jpg': await sharp({ create }).jpeg({ quality: 2 }).toBuffer() };
  const project = createProject({ ...files, 'index.html': pageOf(files) });
  const output = await project.build({ plugins: [images({ widths: [8, 160, 180] })] });
  const { src, srcset } = imagesById(output['index.html'])['rough.jpg'];
  expect(builtFile(project, src)).toEqual(files['rough.jpg']);
  expect(srcset.replaceAll(/-[\w-]{8}\./g, '.')).toBe(
    '/assets/rough-8.webp 8w, /assets/rough-200.jpg 200w',
  );
});

test('every kind of file keeps its looks, loses its camera data and does not grow', async () => {
  const camera = { IFD0: { Make: 'Secret' }, IFD3: { GPSLatitude: '51/1 30/1 0/1' } };
  const blue = { input: await photo(32, 32, 'blue'), left: 0, top: 0 };
  const noise = { type: 'gaussian', mean: 128, sigma: 60 };
  const noisy = (width, height) =>
    sharp({ create: { width, height, channels: 3, background: 'black', noise } });
  const frames = await Promise.all([1, 2, 3].map(() => noisy(64, 32).png().toBuffer()));
  const still = await plain(64, 32).png().toBuffer();
  const loose = { compressionLevel: 0 };
  const files = {
    'turned.jpg': await plain(64, 32)
      .composite([blue])
      .withExif(camera)
      .withMetadata({ orientation: 6 })
      .toFormat('jpeg')
      .toBuffer(),
    'clear.png': await plain(64, 32, '#c8321480', 4).png(loose).toBuffer(),
    'moving.gif': await sharp(frames, { join: { animated: true } })
      .gif({ delay: [50, 100, 150] })
      .toBuffer(),
    'moving.png': Buffer.concat([
      still.subarray(0, 33),
      pngChunk('acTL', Buffer.from([0, 0, 0, 1, 0, 0, 0, 0])),
      still.subarray(33),
    ]),
    'cmyk.jpg': await plain(64, 32).withIccProfile('cmyk').toColourspace('cmyk').jpeg().toBuffer(),
    'p3.png': await plain(64, 32).withIccProfile('p3').png(loose).toBuffer(),
    'deep.png': await plain(64, 32)
      .toColourspace('rgb16')
      .withIccProfile('p3')
      .png(loose)
      .toBuffer(),
    'grey.png': await plain(64, 32, '#808080').toColourspace('b-w').png(loose).toBuffer(),
    'tiny.gif': await plain(1, 1).gif().toBuffer(),
    'tall.png': await plain(2, 17_000).png(loose).toBuffer(),
    'rough.jpg': await noisy(48, 200).jpeg({ quality: 5 }).toBuffer(),
    'rough-camera.jpg': await noisy(48, 200).withExif(camera).jpeg({ quality: 15 }).toBuffer(),
  };
  const project = createProject({ ...files, 'index.html': pageOf(files) });
  const output = await project.build({ plugins: [images({ widths: [48] })] });
  const { 'moving.png': unread, ...tags } = imagesById(output['index.html']);
  expect(unread).toMatchObject({ width: '64', src: expect.stringContaining('image/png') });

  const made = {};
  for (const [name, { src, width, height }] of Object.entries(tags)) {
    made[name] = builtFile(project, src);
    expect(made[name].length, name).toBeLessThanOrEqual(files[name].length);
    expect(made[name].includes('Secret'), name).toBe(false);
    const about = await sharp(made[name]).metadata();
    expect([about.width, about.height, about.exif], name).toEqual([+width, +height, undefined]);
  }
  expect(tags['turned.jpg']).toMatchObject({ width: '32', height: '64' });
  expect(distance(await pixelOf(made['turned.jpg'], 31, 0), [0, 0, 255])).toBeLessThan(8);
  for (const name of ['p3.png', 'deep.png', 'clear.png', 'tall.png'])
    expect(distance(await pixelOf(made[name]), [200, 50, 20]), name).toBeLessThan(6);
  expect(distance(await pixelOf(made['cmyk.jpg']), [200, 50, 20])).toBeLessThan(25);
  expect(distance(await pixelOf(made['grey.png']), [128, 128, 128])).toBeLessThan(4);
  expect((await pixelOf(made['clear.png']))[3]).toBe(128);
  expect(made['rough.jpg']).toEqual(files['rough.jpg']);
  const animation = { format: 'webp', pages: 3, delay: [50, 100, 150] };
  expect(await sharp(made['moving.gif']).metadata()).toMatchObject(animation);

  const asJpeg = await project.build({ plugins: [images({ widths: [48], formats: ['jpeg'] })] });
  const about = (name) =>
    sharp(builtFile(project, imagesById(asJpeg['index.html'])[name].src)).metadata();
  expect(await about('p3.png')).toMatchObject({ format: 'jpeg' });
  expect(await about('clear.png')).toMatchObject({ format: 'png', hasAlpha: true });
  expect(await about('moving.gif')).toMatchObject(animation);
});

test('a bad file is an error with the page and the file', async () => {
  const small = await plain(8, 8).png().toBuffer();
  const header = Buffer.from(small.subarray(16, 29));
  for (const at of [0, 4]) header.writeUInt32BE(10_001, at);
  const project = createProject({
    'text.jpg': 'No image',
    'text.svg': 'No image',
    'cut.jpg': (await photo(400, 400)).subarray(0, 1500),
    'huge.png': Buffer.concat([small.subarray(0, 8), pngChunk('IHDR', header), small.subarray(33)]),
  });
  for (const [name, problem] of [
    ['text.jpg', 'is damaged, or is no image'],
    ['text.svg', 'is damaged, or is no image'],
    ['huge.png', 'has 10001 × 10001 pixels, and the limit is 100 megapixels'],
    ['cut.jpg', 'is damaged, or is no image'],
  ]) {
    project.write({ 'index.html': `<p>\n<img src="${name}">` });
    await expect(project.build({ plugins: [images()] })).rejects.toThrow(
      `index.html:2:11: ${name} ${problem}`,
    );
  }
  const { get } = await project.dev({ plugins: [images()] });
  expect((await get(tagsOf((await get('/')).text)[0].src)).status).toBe(500);
  expect(project.logs.join()).toContain('index.html:2:11: cut.jpg is damaged');
});

test('a file is encoded once, whatever happens to the builds and their cache', async () => {
  const project = createProject({
    'index.html': '<img src="a.jpg"><img src="a.jpg"><img src="copy.jpg">',
    'a.jpg': await photo(500, 10),
    'copy.jpg': await photo(500, 10),
  });
  const encoded = recordDebug('images');
  const build = (outDir = 'dist') => project.build({ plugins: [images()], build: { outDir } });
  const first = await build();
  expect(encoded.splice(0)).toHaveLength(2);
  expect(await build()).toEqual(first);
  expect(encoded).toEqual([]);

  // What an interruption, or a full disk, can leave behind.
  const folder = join(project.root, '../cache/plainpages/images');
  const [name] = readdirSync(folder);
  writeFileSync(join(folder, `${name}.1.tmp`), 'half');
  truncateSync(join(folder, name), 40);
  expect(await build()).toEqual(first);
  expect(encoded.splice(0)).toHaveLength(1);

  project.remove('../cache');
  expect(await Promise.all([build(), build('twin')])).toEqual([first, first]);
  encoded.length = 0;
  expect(await build()).toEqual(first);
  expect(encoded).toEqual([]);

  project.write({ 'a.jpg': await photo(500, 10, 'blue') });
  const { get } = await project.dev({ plugins: [images()] });
  const [{ src }] = tagsOf((await get('/')).text);
  expect(encoded).toEqual([]);
  await Promise.all([get(src), get(src)]);
  await get(src);
  expect(encoded).toEqual([expect.stringContaining('a.jpg as webp, 500 wide')]);
});

test('a watching build forgets the images that its pages no longer use', async () => {
  const project = createProject({
    'index.html': '<img src="a.jpg">',
    'a.jpg': await photo(10, 10),
    'src/pages/post.md': '![](cut.jpg)',
    'src/pages/cut.jpg': (await photo(400, 400)).subarray(0, 1500),
    'src/pages/b.jpg': await photo(20, 10),
    'src/pages/c.jpg': await photo(30, 10),
  });
  const config = { plugins: [plainPages({ images: true })], build: { watch: {} } };
  const watcher = await viteBuild(project.configure(config));
  onTestFinished(() => watcher.close());
  const events = [];
  watcher.on('event', ({ code }) => void events.push(code));
  await expect.poll(() => events).toContain('ERROR');
  for (const [image, width] of [
    ['b.jpg', 20],
    ['c.jpg', 30],
  ]) {
    // The watcher may not be listening yet.
    await expect
      .poll(
        () => {
          project.write({ 'src/pages/post.md': `![](${image})` });
          return project.read('dist')['post.html'];
        },
        { interval: 500 },
      )
      .toContain(`width="${width}"`);
  }
  await expect.poll(() => project.read('dist')['index.html']).toMatch(/src="\/assets\/a-10-/);
  await expect.poll(() => Object.keys(project.read('dist/assets'))).toHaveLength(2);
});

test('a build that waits for images says how far it is', async () => {
  const project = createProject({ 'index.html': '<img src="a.jpg">', 'a.jpg': await photo(9, 9) });
  const { setInterval } = globalThis;
  const spy = vi.spyOn(globalThis, 'setInterval');
  spy.mockImplementation((tick, delay) => (tick(), setInterval(tick, delay)));
  onTestFinished(() => spy.mockRestore());
  await project.build({ plugins: [images()] });
  expect(project.logs).toContain('making images (0/1)');
});
