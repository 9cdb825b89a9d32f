import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { createProject } from '@plainpages/shared/testing';

const PACKAGES = join(import.meta.dirname, '../..');
const TSUP = join(dirname(createRequire(import.meta.url).resolve('tsup')), 'cli-default.js');

const node = (cwd, ...args) => promisify(execFile)(process.execPath, args, { cwd });

/** Builds a package of ours into a project's node_modules, with those of ours that it needs. */
async function installBuilt(name, root) {
  const source = join(PACKAGES, name.replace(/^@plainpages\/(?:vite-plugin-)?/, ''));
  const target = join(root, 'node_modules', name);
  if (fs.existsSync(target)) return;
  await node(source, TSUP, '--no-dts', '--out-dir', join(target, 'dist'));
  fs.copyFileSync(join(source, 'package.json'), join(target, 'package.json'));
  const { dependencies = {} } = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'));
  for (const each of Object.keys(dependencies)) {
    if (each.startsWith('@plainpages/')) {
      await installBuilt(each, root);
      continue;
    }
    const link = join(target, 'node_modules', each);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(join(source, 'node_modules', each)), link, 'junction');
  }
}

test('the built package builds a graspr site from the command line and from plain Node', async () => {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'content/layouts/base.html':
      '<html><head><title>[[title]][[siteName]]</title>[[cssHref]]</head><body>[[app]][[jsSrc]]</body></html>',
    'content/components/callout.html': '<aside class="p-[7px]">[[slot]]</aside>',
    'content/pages/about.html': '<callout>Hi</callout>',
    'src/app.js': 'import "./styles/app.css"; console.log("app");',
    'src/styles/app.css': '@import "tailwindcss";',
    'site.config.js': 'export default { siteName: "Site" };',
    'vite.config.js': `
      import tailwindcss from '@tailwindcss/vite';
      import { grasprBuild } from '@plainpages/preset/compat';
      import siteConfig from './site.config.js';
      export default {
        root: 'src',
        publicDir: '../public',
        plugins: [tailwindcss(), grasprBuild({ siteConfig })],
        build: { outDir: '../dist', manifest: true, emptyOutDir: true, rollupOptions: { input: { app: './src/app.js' } } },
      };`,
    'bake.js': `
      import { buildPages, renderPage } from '@plainpages/preset/compat';
      import siteConfig from './site.config.js';
      await buildPages({ root: process.cwd(), siteConfig });
      console.log(await renderPage({
        layoutsDir: 'content/layouts',
        componentsDir: ['content/components'],
        pagePath: 'content/pages/about.html',
        siteConfig,
        jsSrc: '/a.js',
        cssHref: '/a.css',
      }));`,
  });
  project.install('vite', 'tailwindcss', '@tailwindcss/vite');
  await installBuilt('@plainpages/preset', project.root);
  const expectStyledPage = () => {
    const output = project.read('dist');
    const html = output['about/index.html'];
    expect(html).toMatch(/<title>About \| Site<\/title>[^]*<aside class="p-\[7px\]">Hi<\/aside>/);
    expect(
      output[/href="\/([^"]+)"[^>]*>/.exec(/<link rel="stylesheet".*/.exec(html)[0])[1]],
    ).toContain('padding:7px');
    expect(output[/src="\/([^"]+)"/.exec(html)[1]]).toBeDefined();
  };

  await node(project.root, 'node_modules/vite/bin/vite.js', 'build');
  expectStyledPage();
  project.remove('dist/about');
  const { stdout, stderr } = await node(project.root, 'bake.js');
  expectStyledPage();
  expect([stdout, stderr]).toEqual([
    '<html><head><title>Site</title><link rel="stylesheet" href="/a.css" /></head><body><aside class="p-[7px]">Hi</aside><script src="/a.js" type="module" defer></script></body></html>\n',
    '',
  ]);

  // Importing the preset does not load the stand-ins.
  const built = project.read('node_modules/@plainpages/preset/dist');
  const loadsCompat = (file) => built[file].includes('@plainpages/compat');
  expect(Object.keys(built).filter((file) => file.endsWith('.js') && loadsCompat(file))).toEqual([
    'compat.js',
  ]);
}, 180_000);
