import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type { InlineConfig } from 'vite';
import { createProject, type Files } from '@plainpages/shared/testing';
import { preloadAssets, type PreloadAssetsOptions } from '@plainpages/vite-plugin-preload-assets';

const LORA = dirname(createRequire(import.meta.url).resolve('@fontsource/lora/package.json'));

export const page = (head = '', body = '') =>
  `<!doctype html>\n<html>\n<head>\n  <meta charset="utf-8">\n  ${head}\n</head>\n<body>${body}</body>\n</html>\n`;

/** An image that differs from every other, and is too large for Vite to inline. */
export const image = (name: string, padding = 5000) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">\n  <desc>${name} 100% #${'.'.repeat(padding)}</desc>\n</svg>\n`;

export const images = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, image(path)]));

/** Real fonts, each unlike the others, so that a browser does not fall back to another file. */
export function fonts(...paths: string[]) {
  const faces = ['latin', 'latin-ext', 'cyrillic'].flatMap((subset) =>
    [400, 500, 600, 700].map((weight) => `${subset}-${weight}`),
  );
  return Object.fromEntries(
    paths.map((path, n) => [path, readFileSync(`${LORA}/files/lora-${faces[n]}-normal.woff2`)]),
  );
}

/** The hints of a page, with `-HASH` taken out of file names. */
export const hintsIn = (html: string) =>
  (html.match(/<link rel="(?:preload|modulepreload|preconnect)"[^>]*>/g) ?? []).map(withoutHashes);

export const withoutHashes = (text: string) =>
  text.replace(/(assets\/[^"\s]*?)-[\w-]{8}(?=\.\w+(?:["\s?]|$))/g, '$1');

export const hintedFiles = (html: string) =>
  hintsIn(html).map((hint) => /href="[^"]*?([^/"]*)"/.exec(hint)![1]);

/** Builds every HTML file of a project in which `@fontsource/lora` is installed. */
export async function build(
  files: Files,
  options?: PreloadAssetsOptions,
  config: InlineConfig = {},
) {
  const project = createProject(files);
  mkdirSync(`${project.root}/node_modules/@fontsource`, { recursive: true });
  symlinkSync(LORA, `${project.root}/node_modules/@fontsource/lora`, 'junction');
  const input = Object.keys(files)
    .filter((name) => name.endsWith('.html'))
    .map((name) => `${project.root}/${name}`);
  const output = await project.build({
    ...config,
    plugins: [preloadAssets(options), config.plugins],
    build: { ...config.build, rollupOptions: { input, ...config.build?.rollupOptions } },
  });
  const html = output['index.html'] ?? '';
  return { ...project, output, html, hints: hintsIn(html) };
}
