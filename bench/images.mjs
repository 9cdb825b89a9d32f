// Times the images plugin against @11ty/eleventy-img, on the same photographs, widths and format.
//   node bench/images.mjs [--photos 100] [--runs 1]
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { timeBuild } from './builds.mjs';
import { buildCommand, createWorkspace, median, peerEntry } from './workspace.mjs';

const WIDTHS = [480, 960, 1440, 1920];
const SIZE = { width: 4000, height: 3000 };

const { values } = parseArgs({
  options: { photos: { type: 'string', default: '100' }, runs: { type: 'string', default: '1' } },
});
const names = Array.from({ length: Number(values.photos) }, (_, index) => `photo-${index}.jpg`);

const noise = (width, height, sigma) =>
  sharp({
    create: {
      width,
      height,
      channels: 3,
      background: 'gray',
      noise: { type: 'gaussian', mean: 128, sigma },
    },
  });

/** Patches of colour that differ for each, under finer detail and a camera's grain. */
async function writePhotos(folder) {
  const enlarged = async (image) => {
    const input = await sharp(await image.png().toBuffer())
      .resize(SIZE)
      .raw()
      .toBuffer();
    return { input, raw: { ...SIZE, channels: 3 }, blend: 'overlay' };
  };
  const layers = [await enlarged(noise(400, 300, 20)), await enlarged(noise(2000, 1500, 8))];
  for (const name of names) {
    await sharp(await noise(16, 12, 60).png().toBuffer())
      .resize(SIZE)
      .composite(layers)
      .jpeg({ quality: 92 })
      .toFile(join(folder, name));
  }
}

const eleventyImg = peerEntry('@11ty/eleventy-img');
if (!eleventyImg) throw new Error('First run: npm run bench -- --install-peers');
const site = createWorkspace();
const pages = join(site, 'src/pages');
mkdirSync(pages, { recursive: true });
writeFileSync(join(site, 'package.json'), '{ "private": true, "type": "module" }');
writeFileSync(join(pages, 'index.md'), names.map((name) => `![](${name})\n\n`).join(''));
writeFileSync(
  join(site, 'vite.config.js'),
  `import plainPages from '@plainpages/preset';
  export default { cacheDir: 'cache', plugins: [plainPages({ images: true })] };`,
);
writeFileSync(
  join(site, 'eleventy-img.js'),
  `import Image from '${pathToFileURL(eleventyImg)}';
  const options = { widths: [${WIDTHS}], formats: ['webp'], outputDir: 'dist/assets' };
  await Promise.all(${JSON.stringify(names)}.map((name) => Image('src/pages/' + name, options)));`,
);

/** Checks that each width was made of each photograph, and gives the megabytes of them all. */
async function verify() {
  const folder = join(site, 'dist/assets');
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  const made = await Promise.all(files.map((file) => sharp(file).metadata()));
  for (const width of WIDTHS) {
    const count = made.filter((each) => each.format === 'webp' && each.width === width).length;
    if (count !== names.length) throw new Error(`${count} files are ${width} pixels wide.`);
  }
  return files.reduce((sum, { length }) => sum + length, 0) / 2 ** 20;
}

const tools = [
  { name: 'eleventy-img', command: [process.execPath, 'eleventy-img.js'] },
  { name: 'plainpages', command: buildCommand('plainpages') },
  { name: 'plainpages, cached', command: buildCommand('plainpages'), keepsCache: true },
].map((tool) => ({ ...tool, samples: [] }));

try {
  await writePhotos(pages);
  for (let run = 0; run < Number(values.runs); run++) {
    for (const { command, keepsCache, samples } of tools) {
      for (const folder of keepsCache ? ['dist'] : ['dist', 'cache'])
        rmSync(join(site, folder), { recursive: true, force: true });
      samples.push({ ...timeBuild(site, command), output: await verify() });
    }
  }
} finally {
  rmSync(site, { recursive: true });
}

console.log(`| ${names.length} photographs | Time | Memory | Output |\n|---|--:|--:|--:|`);
for (const { name, samples } of tools) {
  const of = (key, digits) => median(samples.map((each) => each[key])).toFixed(digits);
  console.log(
    `| ${name} | ${of('seconds', 1)} s | ${of('megabytes')} MB | ${of('output', 1)} MB |`,
  );
}
