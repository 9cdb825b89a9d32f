// A small site for each package, which makes it load the libraries that it loads on first use.
import { join } from 'node:path';
import { expect } from 'vitest';
import { readAll, run } from './outside.ts';
import { ROOT } from './workspace.js';

const page = (head, body = '') =>
  `<!doctype html><html lang="en"><head>${head}</head><body>${body}</body></html>`;

const PAGES = {
  'src/pages/post.md': '---\ntitle: Post\n---\n# Two words',
  'src/pages/sum.ejs': page('', '<%= 6 * 7 %>'),
};
const COMPONENTS = {
  'index.html': `---\nwho: you\n---\n${page('', '<site-card n="{{ who.length + 1 }}" />')}`,
  'src/components/site-card.html': '<p>Card {{ n }}</p><style>p { color: red }</style>',
};
const MODULE = {
  'index.html': page('<script type="module" src="/main.js"></script>'),
  'main.js': `import { box } from './box.html' with { type: 'html' }; document.body.append(box);`,
  'box.html': '<div id="box">Boxed</div>',
};

/** The plugins that need an optional peer, by their key in the preset. */
const OPTIONAL = {
  highlight: {
    peer: 'shiki',
    // So many that threads colour them.
    files: {
      'index.html': Array.from(
        { length: 1100 },
        (_, n) => `<pre><code class="language-ini">a = ${n}</code></pre>`,
      ).join(''),
    },
    output: [/<pre class="shiki/, /Coloured 0 blocks here, and 1100 in/],
  },
  images: {
    peer: 'sharp',
    options: { exclude: 'drafts/**' },
    files: {
      'index.html': page('', '<img src="./dot.gif" alt="">'),
      'dot.gif': Buffer.from('R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=', 'base64'),
    },
    output: [/srcset="\/assets\/dot-1-[\w-]+\.\w+ 1w"/],
  },
};

/** By package: its options, the site's files, and patterns that the build's output must match. */
export const SITES = {
  '@plainpages/compat': {
    imports: '{ virtualHtml as plugin }',
    options: { pages: { a: '/a.html' } },
    files: { 'a.html': page('', 'EJS <%= 1 + 1 %>') },
    output: [/EJS 2/],
  },
  '@plainpages/vite-plugin-capo': {
    options: { exclude: 'drafts/**' },
    files: { 'index.html': page('<title>A</title><meta charset="utf-8">') },
    output: [/<meta charset="utf-8"><title>/],
  },
  '@plainpages/vite-plugin-highlight': OPTIONAL.highlight,
  '@plainpages/vite-plugin-html-components': {
    files: COMPONENTS,
    output: [/Card 4/, /p:where\(.+\)\{color:red\}/],
  },
  '@plainpages/vite-plugin-html-module': {
    options: { exportIds: true },
    files: MODULE,
    output: [/Boxed/],
  },
  '@plainpages/vite-plugin-images': OPTIONAL.images,
  '@plainpages/vite-plugin-preload-assets': {
    options: { autoFonts: true },
    files: {
      'index.html': page('<link rel="stylesheet" href="/a.css">', '<p>Text</p>'),
      'a.css': '@font-face { font-family: A; src: url(/a.woff2) } p { font-family: A }',
      'public/a.woff2': '',
    },
    output: [/<link rel="preload"[^>]* href="\/a\.woff2"/],
  },
  '@plainpages/vite-plugin-robots-txt': {
    options: { sitemap: { site: 'https://example.com', exclude: 'drafts/**' } },
    files: { 'index.html': page('') },
    output: [/User-agent: \*/, /<loc>https:\/\/example\.com\/<\/loc>/],
  },
  '@plainpages/vite-plugin-trailing-slash': {
    options: { fixLinks: true, exclude: '/api/**' },
    files: { 'index.html': page('', '<a href="/index.html">Home</a>') },
    output: [/<a href="\/">/],
  },
  '@plainpages/vite-plugin-virtual-html': {
    options: { ignore: 'drafts/**' },
    files: PAGES,
    output: [/<h1 id="two-words">/, /<body>42/],
  },
  '@plainpages/preset': {
    options: { site: 'https://example.com', htmlModule: { exportIds: true } },
    files: {
      ...PAGES,
      ...MODULE,
      ...COMPONENTS,
      'src/pages/module.html': MODULE['index.html'],
    },
    output: [/two-words/, /<body>42/, /Card 4/, /Boxed/, /<loc>https:\/\/example\.com\/post/],
  },
};

const TSCONFIG = {
  strict: true,
  noEmit: true,
  target: 'es2023',
  module: 'preserve',
  types: ['node'],
};

/** An empty project with the site of a package. Its config is TypeScript, to try the types. */
export const projectFor = (name) => ({
  ...SITES[name].files,
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': JSON.stringify({ compilerOptions: TSCONFIG }),
  'vite.config.ts': `import ${SITES[name].imports ?? 'plugin'} from '${name}';
    import { defineConfig } from 'vite';
    // @ts-expect-error: this line passes if the types have decayed to any.
    void (() => plugin({ noSuchOption: true }));
    export default defineConfig({ plugins: [plugin(${JSON.stringify(SITES[name].options ?? {})})] });`,
});

/** The preset's project also uses `/compat`, from CommonJS too, and `/client`. */
export const PRESET_EXTRAS = {
  'typed.ts': `/// <reference types="@plainpages/preset/client" />
    import { virtualHtml } from '@plainpages/preset/compat';
    import box from './box.html';
    export const title: string = box.title;
    export const plugins = virtualHtml({ pages: true });`,
  'old/vite.config.cjs': `const compat = require('@plainpages/preset/compat');
    module.exports = { plugins: [compat.virtualHtml({ pages: { a: '/a.html' } })] };`,
  'old/a.html': page('', 'EJS <%= 1 + 1 %>'),
  'older/vite.config.js': `import { virtualHtmlTemplate } from '@plainpages/preset/compat';
    export default { plugins: [virtualHtmlTemplate()] };`,
  ...Object.fromEntries(
    Object.entries(OPTIONAL).flatMap(([key, { files }]) => [
      ...Object.entries(files).map(([path, text]) => [`${key}/${path}`, text]),
      [
        `${key}/vite.config.js`,
        `import plainPages from '@plainpages/preset';
        export default { plugins: [plainPages({ ${key}: true })] };`,
      ],
    ]),
  ),
  'older/public/index.html': page('<title><%= title %></title>'),
};

export const install = (folder, ...specs) =>
  run(folder, 'npm', 'install', '-D', '--prefer-offline', 'vite@8', '@types/node@20', ...specs);

/** The text of every file that a build wrote, and what it printed. */
async function build(folder, root = '.') {
  const command = `DEBUG=plainpages:highlight node node_modules/vite/bin/vite.js build ${root} 2>&1`;
  const log = await run(folder, 'sh', '-c', command);
  return [log, ...Object.values(readAll(join(folder, root, 'dist')))].join('\n');
}

/** The peer is not installed with us, the message says how to get it, and then the site builds. */
async function expectToNeed({ peer, output }, folder, root = '.') {
  await expect(build(folder, root)).rejects.toThrow(`npm install -D ${peer}`);
  await install(folder, peer);
  const built = await build(folder, root);
  for (const pattern of output) expect(built).toMatch(pattern);
}

/** Builds and type-checks an installed project. Faults in others' declarations are not ours. */
export async function expectToWork(folder, name) {
  if (SITES[name].peer) await expectToNeed(SITES[name], folder);
  else {
    const output = await build(folder);
    for (const pattern of SITES[name].output) expect(output).toMatch(pattern);
  }
  if (name === '@plainpages/preset') {
    expect(await build(folder, 'old')).toContain('EJS 2');
    expect(await build(folder, 'older')).toContain('<title>Home Page</title>');
  }
  const report = await run(folder, 'node', join(ROOT, 'node_modules/typescript/bin/tsc')).catch(
    (error) => error.cause.stdout || Promise.reject(error),
  );
  const errors = report.split('\n').filter((line) => line.includes('error TS'));
  expect(errors.filter((line) => !/^node_modules\/(?!@plainpages)/.test(line))).toEqual([]);
  if (name === '@plainpages/preset')
    for (const [key, site] of Object.entries(OPTIONAL)) await expectToNeed(site, folder, key);
}
