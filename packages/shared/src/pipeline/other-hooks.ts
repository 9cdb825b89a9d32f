import type {
  HtmlTagDescriptor,
  IndexHtmlTransformContext,
  IndexHtmlTransformHook,
  IndexHtmlTransformResult,
  Plugin,
} from 'vite';
import { builtUrl } from '../vite/built-url.ts';
import { addNonces, injectTags, liftImportMap } from '../vite/tags.ts';
import { capabilitiesOf, isOurs } from './capabilities.ts';
import type { Build, Bundler, Page } from './record.ts';
import type { Pipeline } from './state.ts';

// Vite builds only the skeleton of a shared page. So these functions call the other plugins'
// `transformIndexHtml` hooks on the page itself, as Vite would have.

/** On a gate: the hook behind it. */
export const ORIGINAL = Symbol.for('plainpages.original-hook');

export interface OtherHook {
  plugin: Plugin;
  order?: 'pre' | 'post' | null | undefined;
  handler: IndexHtmlTransformHook;
}

export function hookOf(plugin: Plugin): OtherHook | undefined {
  const hook = plugin.transformIndexHtml;
  return typeof hook === 'function' ? { plugin, handler: hook } : hook && { ...hook, plugin };
}

/** The other plugins' hooks in Vite's order, and the first plugin whose hook has no gate. */
export function findOtherHooks(plugins: readonly Plugin[]) {
  const hooks = plugins
    .flatMap((plugin) => (isOurs(plugin) ? [] : (hookOf(plugin) ?? [])))
    .filter(({ handler }) => handler);
  const ordered = (order: OtherHook['order']) =>
    hooks
      .filter((hook) => ORIGINAL in hook.handler && (hook.order ?? null) === order)
      .map((hook): OtherHook => ({ ...hook, handler: Reflect.get(hook.handler, ORIGINAL) }));
  return {
    early: ordered('pre'),
    late: [...ordered(null), ...ordered('post')],
    ungated: hooks.find(({ handler }) => !(ORIGINAL in handler))?.plugin,
  };
}

/** Of the `pre` hooks that can hold tags, which are the gates and our own: the one that runs last. */
export const lastEarlyHook = (plugins: readonly Plugin[]): IndexHtmlTransformHook | undefined =>
  plugins
    .flatMap((plugin) => hookOf(plugin) ?? [])
    .findLast(
      ({ plugin, order, handler }) =>
        order === 'pre' && handler && (ORIGINAL in handler || capabilitiesOf(plugin)?.tagHolder),
    )?.handler;

/** Any of the forms that a hook may return, as one. */
export function resultOf(
  result: IndexHtmlTransformResult | void,
  given: string,
): { html: string; tags: HtmlTagDescriptor[] } {
  if (Array.isArray(result)) return { html: given, tags: result };
  if (typeof result === 'object' && result) return { ...result, html: result.html || given };
  return { html: result || given, tags: [] };
}

/** Calls a hook of another plugin. Its error would otherwise be laid on the one of ours that called it. */
export async function callOther<Result>(
  { name }: Plugin,
  { path }: Page,
  { timer }: Pipeline,
  call: () => Result,
): Promise<Awaited<Result>> {
  try {
    return await timer.time(`plugin ${name}`, call);
  } catch (error) {
    if (error instanceof Error)
      Reflect.set(error, 'message', `The plugin "${name}" failed on ${path}: ${error.message}`);
    throw error;
  }
}

async function runHooks(
  hooks: readonly OtherHook[],
  source: string,
  page: Page,
  bundler: Bundler,
  pipeline: Pipeline,
  more?: Partial<IndexHtmlTransformContext>,
): Promise<string> {
  const context = { path: page.path, filename: pipeline.config.root + page.path, ...more };
  let html = source;
  for (const { plugin, handler } of hooks) {
    const call = () => handler.call(bundler as never, html, context);
    const result = resultOf(await callOther(plugin, page, pipeline, call), html);
    html = injectTags(result.html, result.tags);
  }
  return html;
}

export const runEarlyHooks = (html: string, page: Page, bundler: Bundler, pipeline: Pipeline) =>
  runHooks(pipeline.others.early, html, page, bundler, pipeline);

/** Runs the ordinary and the `post` hooks. As in Vite, what they add gets its nonce and its assets' URLs. */
export async function runLateHooks(
  source: string,
  page: Page,
  { bundle, bundler, config }: Build,
  pipeline: Pipeline,
): Promise<string> {
  const { late } = pipeline.others;
  if (late.length === 0) return source;
  const html = await runHooks(late, source, page, bundler, pipeline, { bundle, chunk: page.chunk });
  if (html === source) return html;
  return liftImportMap(addNonces(html, config.html?.cspNonce)).replace(
    /__VITE_ASSET__([\w$]+)__/g,
    (written, reference: string) =>
      source.includes(written)
        ? written
        : builtUrl({ name: bundler.getFileName(reference), type: 'asset' }, page.path, config),
  );
}
