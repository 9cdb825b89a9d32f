import type { Plugin, ResolvedConfig } from 'vite';
import { toViteError } from '../errors.ts';
import { isFile } from '../files.ts';
import { layoutOf, parseFrontMatter } from '../front-matter.ts';
import { isDocument } from '../html/head.ts';
import { relativePath, slash } from '../paths.ts';
import { readText } from '../text.ts';
import { withBase } from '../urls.ts';
import { canonicalPathOf, pagePathOf, published } from './api.ts';
import type { BeforeHook, Bundler, Globals, SourcePage } from './page.ts';
import { shieldLinks } from './shield.ts';
import { createWarnings, warnInDev, type Warnings } from './warnings.ts';

/** Vite puts this before a page that has no head yet, and so before its front matter. */
const NONCE_TAG = /^<meta property="csp-nonce" nonce="[^"]*">\n/;

/**
 * Declares a before hook. On Vite's own HTML entries it is an ordinary `transformIndexHtml`;
 * virtual-html finds it on `api` and calls it for its pages. Its plugin also needs an after hook,
 * which takes the shields off, and `liveReload`.
 */
export function beforeHook(name: string, hook: BeforeHook): Plugin {
  let config: ResolvedConfig;
  let warnings: Warnings;
  return {
    name,
    enforce: 'pre',
    api: { plainpages: { before: hook } },
    configResolved(resolved) {
      config = resolved;
      warnings = createWarnings(config.logger);
    },
    transformIndexHtml: {
      order: 'pre',
      async handler(html, context) {
        const path = pagePathOf(context);
        if (published(config, 'site')[0]?.owns(path)) return undefined;
        const [reloader] = context.server ? published(config, 'reloader') : [];
        const bundler = context.server ? undefined : (this as Bundler);
        const dependOn = reloader?.track(path) ?? watchInBuild(bundler);
        const warn = context.server
          ? warnInDev(config.logger)
          : (text: string) => warnings.add(text, path);
        try {
          const file = slash(context.filename);
          dependOn(file);
          const nonceTag = (config.html?.cspNonce && NONCE_TAG.exec(html)?.[0]) || '';
          const { body, page } = readEntry(
            html.slice(nonceTag.length),
            path,
            file,
            config,
            dependOn,
          );
          const result = shieldLinks(
            await hook.page(body, { ...page, dependOn, warn, bundler, server: context.server }),
          );
          if (!nonceTag || !(isDocument(result) || result.includes('<script'))) return result;
          const attrs = { property: 'csp-nonce', nonce: config.html!.cspNonce };
          return { html: result, tags: [{ tag: 'meta', attrs, injectTo: 'head' }] };
        } catch (error) {
          reloader?.failed();
          throw toViteError(error, config.root);
        }
      },
    },
    buildEnd: () => warnings.flush(),
  };
}

/** `dependOn` for a build: only `--watch` has a use for files, and none for keys. */
export function watchInBuild(bundler: Bundler | undefined): SourcePage['dependOn'] {
  if (!bundler?.meta.watchMode) return () => {};
  return (file) => void (isFile(file) && bundler.addWatchFile(file));
}

function readEntry(
  html: string,
  path: string,
  file: string,
  config: ResolvedConfig,
  dependOn: SourcePage['dependOn'],
) {
  // Vite reads every file as UTF-8, so one that was saved otherwise arrives with these.
  const isMisread = /^\uFEFF|\uFFFD/.test(html) && isFile(file);
  const source = isMisread ? readText(file) : html.replace(/\r\n?/g, '\n');
  const { data, bodyStart } = parseFrontMatter(source, file);
  const page = { path, file, data };
  return {
    body: source.slice(bodyStart),
    page: {
      path,
      file,
      locals: data,
      layout: layoutOf(data, file, source),
      interpolate: true,
      globals: published(config, 'site')[0]?.globals?.(page, dependOn) ?? loneGlobals(page, config),
      locate: (offset: number) => ({ file, source, offset: bodyStart + offset }),
    },
  };
}

/** Without virtual-html, a page knows only itself. */
function loneGlobals(
  { path, file, data }: { path: string; file: string; data: object },
  config: ResolvedConfig,
): Globals {
  const url = withBase(canonicalPathOf(config)(path), config.base);
  const page = { url, file: relativePath(config.root, file), params: {}, data, breadcrumbs: [] };
  return {
    names: () => ['page'],
    has: (name) => name === 'page',
    get: (name) => (name === 'page' ? page : undefined),
  };
}
