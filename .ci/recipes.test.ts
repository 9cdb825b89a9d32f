// The recipes that need heavy packages. The others are in `packages/preset/test/recipes.test.ts`.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readDoc, sectionsOf, type } from '../packages/preset/test/manual.ts';
import { filesOf, useBrowser } from '../packages/shared/testing/index.ts';
import { VERSIONS } from './other-plugins.ts';
import { readAll, run, useFolders } from './outside.ts';
import { install } from './sites.ts';
import { pack, withSiblings } from './workspace.js';

const RECIPES = sectionsOf(readDoc('recipes'));
const newFolder = useFolders();
const { browserTest, open } = useBrowser();

let installed;
beforeAll(async () => {
  installed = newFolder({ 'package.json': '{ "private": true }' });
  const tarballs = pack(withSiblings(['@plainpages/preset']), newFolder());
  const plugins = ['Minifying', 'Offline use'].map((recipe) => {
    const [, name] = /^npm install -D (\S+)$/m.exec(RECIPES[recipe]);
    return VERSIONS.find((version) => version.startsWith(`${name}@`));
  });
  await install(installed, ...Object.values(tarballs), ...plugins);
});

async function build(recipe) {
  const folder = newFolder({ ...filesOf(readDoc('tutorial')), ...filesOf(RECIPES[recipe]) });
  symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'), 'junction');
  await run(folder, 'npm', 'run', 'build');
  return folder;
}

test('minifying', async () => {
  const output = readAll(join(await build('Minifying'), 'dist'));
  expect(output['index.html']).toContain('High water</h2>At noon.');
  expect(output['about.html']).toContain('<strong>tides</strong>');
  expect(output['index.html'] + output['about.html']).not.toContain('\n');
});

browserTest('offline use', async () => {
  const { url, stop } = await type('npm run preview', await build('Offline use'));
  const page = await open(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect((await page.goto(`${url}nothing`)).status()).toBe(404);
  stop();
  await expect.poll(() => fetch(url).catch(() => 'down')).toBe('down');

  await page.goto(`${url}about`);
  expect(await page.textContent('h1')).toBe('About');
  expect(await page.$eval('body', (body) => getComputedStyle(body).maxWidth)).toBe('640px');
});
