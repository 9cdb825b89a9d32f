// The recipes that need heavy packages are in `.ci/recipes.test.ts`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import {
  clientOf,
  createProject,
  filesOf,
  samplesOf,
  useBrowser,
} from '@plainpages/shared/testing';
import { ROOT } from '../../../.ci/workspace.js';
import { link, readDoc, sectionsOf, type, useInstall } from './manual.ts';

const TUTORIAL = filesOf(readDoc('tutorial'));
const RECIPES = sectionsOf(readDoc('recipes'));
const install = useInstall();
const { browserTest, open } = useBrowser();

/** The tutorial's site, which lives under /my-site/, with a recipe's files. */
const siteWith = (recipe, more = {}) =>
  createProject({ ...TUTORIAL, ...filesOf(RECIPES[recipe]), ...more });
const configOf = async ({ root }) => (await import(join(root, 'vite.config.js'))).default;
const post = (frontMatter) => `---\nlayout: base\n${frontMatter}\n---\nText`;

async function build(project) {
  const output = await project.build(await configOf(project));
  expect(project.warnings).toEqual([]);
  return output;
}

test('an active menu link', async () => {
  const layout = TUTORIAL['src/layouts/base.html'].replace(/<nav>.*<\/nav>/, '<site-menu />');
  const output = await build(
    siteWith('An active menu link', {
      'src/layouts/base.html': layout,
      'src/pages/index.html': post('title: Home\nmenu: 1'),
    }),
  );
  const menuOf = (path) => output[path].replace(/ data-[\w-]+/g, '').match(/<a .*?<\/a>/g);
  expect(menuOf('index.html')).toEqual([
    '<a href="/my-site/" aria-current="page">Home</a>',
    '<a href="/my-site/contact">Contact</a>',
  ]);
  expect(menuOf('contact.html')).toEqual([
    '<a href="/my-site/">Home</a>',
    '<a href="/my-site/contact" aria-current="page">Contact</a>',
  ]);
});

test('tags', async () => {
  const output = await build(
    siteWith('Tags', { 'src/pages/posts/z.md': post('title: Z\ntags: moon') }),
  );
  expect(output['tags/moon.html']).toMatch(/<title>Moon<[^]*posts\/neaps">Neap tides[^]*z">Z</);
  expect(output['tags/spring-neap.html']).toMatch(/<h1>Spring &amp; neap[^]*Neap tides/);
  expect(output['tags/spring-neap.html']).not.toContain('>Z<');
});

browserTest('a feed', async () => {
  const output = await build(
    siteWith('A feed', { 'src/pages/posts/old.md': post('title: Old\ndate: 2025-03-01') }),
  );
  const items = await (
    await open()
  ).evaluate((xml) => {
    const feed = new DOMParser().parseFromString(xml, 'text/xml');
    return Array.from(feed.querySelectorAll('item, parsererror'), ({ children }) =>
      Array.from(children, (field) => field.textContent),
    );
  }, output['feed.xml']);
  expect(items).toEqual([
    [
      'Springs & storms',
      'https://you.github.io/my-site/posts/springs',
      'Mon, 19 Jan 2026 00:00:00 GMT',
      expect.stringContaining('<a href="https://you.github.io/my-site/about">'),
    ],
    expect.arrayContaining(['Old']),
  ]);
});

test('two languages', async () => {
  const output = await build(siteWith('Two languages', { 'src/pages/en/only.md': '# Only' }));
  expect(output['fr/tides.html']).toMatch(
    /^\s*<!doctype html>\s*<html lang="fr">[^]*marées[^]*Merci/,
  );
  const linksOf = (path) => output[path].match(/<a .*?<\/a>/g);
  expect(linksOf('fr/tides.html')).toEqual([
    '<a href="/my-site/en/tides" hreflang="en">English</a>',
  ]);
  expect(linksOf('en/tides.html')).toEqual([
    '<a href="/my-site/fr/tides" hreflang="fr">Français</a>',
  ]);
  expect(linksOf('en/only.html')).toBeNull();
});

test('data from an API', async () => {
  const requests = [];
  const api = createServer(({ url }, response) => {
    response.statusCode = requests.push(url) === 1 ? 200 : 503;
    response.end('[{ "name": "Tern" }, { "name": "<Gull>" }]');
  });
  await once(api.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void api.close().closeAllConnections());
  const module = filesOf(RECIPES['Data from an API'])['src/data/boats.js'];
  const local = module.replace(/https:\/\/[^/]+/g, clientOf(api).origin);
  const project = siteWith('Data from an API', { 'src/data/boats.js': local });

  const output = await build(project);
  expect(output['boats.html']).toMatch(/<p>Tern<\/p>\s*<p>&lt;Gull&gt;<\/p>/);
  expect(requests).toEqual(['/boats']);
  await expect(build(project)).rejects.toThrow('The boats API answered 503.');
  expect(project.read('dist')).toEqual(output);
});

browserTest('search', async () => {
  const project = siteWith('Search');
  await install(project.root);
  const pagefind = join(ROOT, 'examples/docs/node_modules/pagefind/lib/runner/bin.cjs');
  link(pagefind, join(project.root, 'node_modules/.bin/pagefind'));
  const [installs, setsScript] = samplesOf(RECIPES.Search).map(({ text }) => text);
  expect(installs).toBe('npm install -D pagefind\n');
  await type(setsScript, project.root);
  expect((await type('npm run build', project.root)).output).not.toMatch(/\[plainpages\]|bundled/);

  const { origin } = await project.preview(await configOf(project));
  const page = await open(`${origin}/my-site/search`);
  await page.fill('#search input', 'tides');
  await page.click('#search a');
  await page.waitForURL(`${origin}/my-site/about.html`);
  expect(await page.textContent('h1')).toBe('About');
});

test('your own plugin', async () => {
  const project = siteWith('Your own plugin');
  const built = (await build(project))['legal.html'];
  const served = await (await project.dev(await configOf(project))).get('/legal.html');
  for (const html of [built, served.text]) {
    expect(html).toMatch(/<meta name="page-path" content="\/legal.html">[^]*<\/head>/);
    expect(html).toMatch(/<nav>[^]*© \d{4} The harbour/);
  }
});

test('a GitHub Pages workflow', async () => {
  const project = siteWith('A GitHub Pages workflow');
  const { on, permissions, jobs } = parse(project.read('.github/workflows')['pages.yml']);
  expect(on.push.branches).toEqual(['main']);
  expect(permissions).toMatchObject({ pages: 'write', 'id-token': 'write' });
  const { steps } = jobs.publish;
  await install(project.root);
  const { run } = steps.find(({ name }) => name === 'Build');
  await type(run, project.root, { GITHUB_REPOSITORY: 'you/harbour' });

  const uploaded = steps.find(({ uses }) => uses?.includes('upload-pages-artifact')).with.path;
  const config = { ...(await configOf(project)), base: '/harbour/', build: { outDir: uploaded } };
  const { get } = await project.preview(config);
  const urls = Array.from(
    (await get('/harbour/')).text.matchAll(/href="(.+?)"/g),
    ([, url]) => url,
  );
  expect(urls).toContain('/harbour/about');
  expect(urls.filter((url) => !url.startsWith('/harbour/'))).toEqual([]);
  for (const url of urls) expect((await get(url)).status, url).toBe(200);
});
