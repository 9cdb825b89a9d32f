import { mkdirSync, writeFileSync } from 'node:fs';
import { is, isFile, isRelativeBase, readText, resolvePath } from '@plainpages/shared';
import type { Manifest, ManifestChunk } from 'vite';
import { knownOptions } from '../stand-in.ts';
import {
  CONTENT_RULES,
  defaultTitle,
  laterSettings,
  listRoutes,
  resolveContent,
  type ContentOptions,
} from './content.ts';
import { grasprDialect } from './dialect.ts';
import { pageRenderer } from './render-page.ts';

export interface BuildPagesOptions extends ContentOptions {
  /**
   * The project's folder, from which the other paths start.
   * @default process.cwd()
   */
  root?: string | undefined;
  /** @default 'dist' */
  distDir?: string | undefined;
  /**
   * What goes before the URLs of the script and the stylesheet.
   * @default the `base` of the Vite config in `root`, or '/'
   */
  base?: string | undefined;
}

export interface BuiltPage {
  route: string;
  /** The folder of its `index.html`. */
  outDir: string;
  pagePath: string;
  /** The title that its route implies. */
  title: string;
}

/** Writes every graspr page into `distDir`, with the script and stylesheet that Vite has built there. */
export async function buildPages(given: BuildPagesOptions = {}): Promise<BuiltPage[]> {
  const rules = { ...CONTENT_RULES, root: is.string, distDir: is.string, base: is.string };
  const options = knownOptions('buildPages', given, rules);
  const warning = laterSettings('buildPages', options.siteConfig);
  if (warning) console.warn(warning);
  const root = resolvePath('.', options.root ?? '.');
  const distDir = resolvePath(root, options.distDir ?? 'dist');
  const content = resolveContent(options, root);
  const base = options.base ?? (await configuredBase(root));
  const assets = builtAssets(distDir);
  const titleOf = (file: string) => defaultTitle(file, content);

  // With a relative base, pages of one depth share their URLs.
  const renderers = new Map<string, (file: string) => Promise<string>>();
  function rendererFor(route: string) {
    const prefix = isRelativeBase(base)
      ? '../'.repeat(route.split('/').length - 2) || './'
      : base.replace(/\/?$/, '/');
    const [jsSrc, cssHref] = assets.map((file) => file && prefix + file);
    const site = { siteConfig: options.siteConfig ?? {}, jsSrc, cssHref, titleOf };
    if (!renderers.has(prefix)) renderers.set(prefix, pageRenderer(content, grasprDialect(site)));
    return renderers.get(prefix)!;
  }

  // Nothing is written until every page has rendered.
  const rendered = new Map<BuiltPage, string>();
  for (const [route, pagePath] of listRoutes(content)) {
    const page = {
      route,
      outDir: distDir + route.slice(0, -1),
      pagePath,
      title: titleOf(pagePath),
    };
    rendered.set(page, await rendererFor(route)(pagePath));
  }
  for (const [{ outDir }, html] of rendered) {
    mkdirSync(outDir, { recursive: true });
    writeFileSync(`${outDir}/index.html`, html);
  }
  return [...rendered.keys()];
}

async function configuredBase(root: string): Promise<string> {
  const names = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map(
    (extension) => `${root}/vite.config.${extension}`,
  );
  const file = names.find(isFile);
  if (!file) return '/';
  const { loadConfigFromFile } = await import('vite');
  const loaded = await loadConfigFromFile({ command: 'build', mode: 'production' }, file, root);
  return loaded?.config.base ?? '/';
}

/** The files of the manifest's first entry that is no page. */
function builtAssets(distDir: string): [script: string | undefined, sheet: string | undefined] {
  const file = `${distDir}/.vite/manifest.json`;
  if (!isFile(file)) return ['assets/app.js', 'assets/app.css'];
  const manifest = JSON.parse(readText(file)) as Manifest;
  const entries = Object.values(manifest).filter(({ isEntry }) => isEntry);
  const entry = entries.find(({ src }) => !src?.endsWith('.html')) ?? entries[0];
  // What the entry shares with the pages may be in a chunk that it imports.
  const chunks = new Set<ManifestChunk>(entry && [entry]);
  for (const { imports = [] } of chunks) for (const key of imports) chunks.add(manifest[key]!);
  return [entry?.file, [...chunks].flatMap(({ css = [] }) => css)[0]];
}
