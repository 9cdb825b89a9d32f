// Popular plugins, and how to tell that each did its job on a page of `other-plugins.test.ts`.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';

export const VERSIONS = [
  '@vitejs/plugin-legacy@8.2.4',
  'terser@5.51.4',
  'unocss@66.13.0',
  'vite-plugin-beasties@0.4.3',
  'vite-plugin-compression2@2.5.4',
  'vite-plugin-csp-guard@4.0.1',
  'vite-plugin-css-injected-by-js@5.0.3',
  'vite-plugin-minify@3.0.0',
  'vite-plugin-pwa@2.0.0',
  'vite-plugin-sri3@2.0.0',
];

const hash = (algorithm, text, encoding = 'base64') =>
  createHash(algorithm).update(text).digest(encoding);

/** The start tags of the scripts and stylesheets that Vite made, each with its file's path. */
const bundledTags = (html) =>
  Array.from(html.matchAll(/<(?:script|link)\b[^>]*="\/(assets\/[^"]+)"[^>]*>/g));

const pwa = {
  imports: "{ VitePWA } from 'vite-plugin-pwa'",
  call: 'VitePWA()',
  onEachPage({ html, path, output }) {
    expect(html.match(/<link rel="manifest"|src="\/registerSW\.js"/g)).toHaveLength(2);
    expect(output['sw.js']).toContain(`{url:"${path}",revision:"${hash('md5', html, 'hex')}"}`);
  },
};

const legacy = (options) => ({
  imports: "legacy from '@vitejs/plugin-legacy'",
  call: `legacy(${options})`,
  onEachPage({ html, output }) {
    const entries = Array.from(html.matchAll(/id="vite-legacy-entry" data-src="\/([^"]+)"/g));
    expect(entries.map(([, path]) => output[path])).toEqual([
      expect.stringContaining('System.register'),
    ]);
  },
  // What a browser with no modules makes of the page.
  asOldBrowser: (html) =>
    html.replace(/<script type="module"[^]*?<\/script>/g, '').replaceAll(' nomodule', ''),
});

const unocss = {
  imports: "unocss from 'unocss/vite'",
  call: 'unocss()',
  script: "import 'virtual:uno.css';",
  onEachPage({ html, number, output }) {
    const loaded = bundledTags(html).map(([, path]) => output[path]);
    // The first class is this page's alone, and the second is in a component.
    expect(loaded.join('')).toContain(`.w-${number}px{width:${number}px}`);
    expect(loaded.join('')).toContain('.ml-3px{margin-left:3px}');
  },
};

const minify = (options) => ({
  imports: "{ ViteMinifyPlugin } from 'vite-plugin-minify'",
  call: `ViteMinifyPlugin(${options})`,
  onEachPage: ({ html }) => expect(html).not.toMatch(/<!--|\n +</),
});

const compression = {
  imports: "{ compression } from 'vite-plugin-compression2'",
  call: "compression({ algorithms: ['gzip'] })",
  onEachPage({ html, path, dist }) {
    expect(gunzipSync(readFileSync(join(dist, `${path}.gz`))).toString()).toBe(html);
  },
};

const sri = {
  imports: "{ sri } from 'vite-plugin-sri3'",
  call: 'sri()',
  onEachPage({ html, output }) {
    expect(bundledTags(html).length).toBeGreaterThan(1);
    for (const [tag, path] of bundledTags(html))
      expect(tag).toContain(`integrity="sha384-${hash('sha384', output[path])}"`);
  },
};

const beasties = {
  imports: "{ beasties } from 'vite-plugin-beasties'",
  // On any site of several pages, pruning leaves no rules for the pages after the first.
  call: 'beasties({ options: { pruneSource: false } })',
  breaksNoscript: true,
  onEachPage({ html }) {
    const inlined = html.match(/<style>[^]*?<\/style>/g)?.join('');
    expect(inlined).toMatch(/top:2px/);
    expect(inlined).toMatch(/padding:7px/);
  },
};

const csp = {
  imports: "csp from 'vite-plugin-csp-guard'",
  call: 'csp({ build: { sri: true } })',
  onEachPage({ html, number, output }) {
    const policies = html.match(/<meta http-equiv="Content-Security-Policy"[^>]*>/g);
    const inline = hash('sha256', `window.number = ${number}`);
    expect(policies).toEqual([expect.stringContaining(`'sha256-${inline}'`)]);
    for (const [tag, path] of bundledTags(html))
      expect(tag).toContain(`integrity="sha256-${hash('sha256', output[path])}"`);
  },
};

const cssInJs = (options) => ({
  imports: "cssInjectedByJs from 'vite-plugin-css-injected-by-js'",
  call: `cssInjectedByJs(${options})`,
  onEachPage({ html, output }) {
    const paths = bundledTags(html).map(([, path]) => path);
    expect(paths.filter((path) => !(path in output))).toEqual([]);
    expect(paths.map((path) => (path.endsWith('.js') ? output[path] : '')).join('')).toContain(
      'top:2px',
    );
  },
});

export const PLUGINS = [
  pwa,
  legacy(''),
  legacy('{ polyfills: false }'),
  unocss,
  minify(''),
  minify(
    '{ collapseWhitespace: true, removeComments: true, removeAttributeQuotes: true, removeOptionalTags: true }',
  ),
  compression,
  sri,
  beasties,
  csp,
  // On any site of several pages, it must be told which script they all load.
  cssInJs("{ jsAssetsFilterFunction: ({ code }) => code.includes('window.runs') }"),
  { ...cssInJs('{ relativeCSSInjection: true }'), addsSiteCssLast: true },
];
