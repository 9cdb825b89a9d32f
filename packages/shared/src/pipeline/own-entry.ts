import type { HtmlTagDescriptor, IndexHtmlTransformContext } from 'vite';
import { toViteError } from '../errors.ts';
import { isDocument } from '../html/head.ts';
import { slash } from '../paths.ts';
import { decodePath } from '../urls.ts';
import { watchInBuild } from '../vite/watch.ts';
import { markLinks } from './mark-links.ts';
import { loneGlobals, type Bundler, type Page } from './record.ts';
import { runBeforeHooks } from './run.ts';
import type { Pipeline } from './state.ts';

/** Vite puts this before a page that has no head yet, and so before its front matter. */
const NONCE_TAG = /^<meta property="csp-nonce" nonce="[^"]*">\n/;

/** A page's decoded path. The dev server hands its hooks the path as it stood in the request. */
export const pagePathOf = ({ path, server }: Pick<IndexHtmlTransformContext, 'path' | 'server'>) =>
  server ? (decodePath(path) ?? path) : path;

/** Runs the before hooks on one of the project's own HTML entries, as a `transformIndexHtml`. */
export async function renderOwnEntry(
  html: string,
  context: IndexHtmlTransformContext,
  bundler: Bundler | undefined,
  pipeline: Pipeline,
): Promise<string | { html: string; tags: HtmlTagDescriptor[] }> {
  const { config, reloader } = pipeline;
  const page = pipeline.newPage(pagePathOf(context), slash(context.filename), true);
  const dependOn = reloader?.track(page.path) ?? watchInBuild(bundler);
  const nonce = config.html?.cspNonce;
  const readEntry = pipeline.before.find((hook) => hook.readEntry)?.readEntry;
  const nonceTag = (readEntry && nonce && NONCE_TAG.exec(html)?.[0]) || '';
  try {
    dependOn(page.file);
    const { body, ...read } = readEntry
      ? readEntry(html.slice(nonceTag.length), page, dependOn, config)
      : asWritten(html, page);
    const given = { ...read, dependOn, bundler, server: context.server };
    const rendered = await runBeforeHooks(body, page, given, pipeline);
    pipeline.pages.set(page.path, page);
    if (!readEntry) return rendered;
    const linked = pipeline.site?.resolveLinks(rendered, page, given) ?? rendered;
    const result = markLinks(linked, page.path, config);
    if (!nonceTag || !(isDocument(result) || result.includes('<script'))) return result;
    const attrs = { property: 'csp-nonce', nonce };
    return { html: result, tags: [{ tag: 'meta', attrs, injectTo: 'head' }] };
  } catch (error) {
    reloader?.failed();
    throw toViteError(error, config.root);
  }
}

const asWritten = (source: string, { file }: Page) => ({
  body: source,
  locals: {},
  globals: loneGlobals({}),
  layout: undefined,
  interpolate: false,
  locate: (offset: number) => ({ file, source, offset }),
});
