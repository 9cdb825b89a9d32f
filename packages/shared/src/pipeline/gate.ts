import type { IndexHtmlTransformContext, IndexHtmlTransformHook, Plugin, Rollup } from 'vite';
import { holdTags } from '../built-tags/hold.ts';
import { placeTags } from '../built-tags/place.ts';
import { builtTagPlugins } from '../built-tags/plugins.ts';
import { toViteError } from '../errors.ts';
import { listPlugins } from '../vite/list-plugins.ts';
import { injectTags } from '../vite/tags.ts';
import { declare, isOurs } from './capabilities.ts';
import { liftLastMarks, liftMarks } from './lift-marks.ts';
import { markLinks } from './mark-links.ts';
import { hookOf, ORIGINAL, resultOf } from './other-hooks.ts';
import { pagePathOf } from './own-entry.ts';
import type { BuildPass, Bundler } from './record.ts';
import { runDevHooks, startPasses } from './run.ts';
import { existingPipeline, pipelineOf, type Pipeline } from './state.ts';

// Vite calls every `transformIndexHtml` on every entry, but other plugins must see neither a shared
// entry nor our marks. So each of their hooks is wrapped in a function, its gate, which holds those
// back. That happens in the last `config` hook, since Vite collects the hooks right afterwards.

/** For a plugin that hands Vite marks or shared entries. Any number may include it. */
export const gatePlugins = (): Plugin[] => [gatePlugin(), ...builtTagPlugins()];

function gatePlugin(): Plugin {
  let pipeline: Pipeline;
  return declare({
    name: 'plainpages:gate',
    config: {
      order: 'post',
      async handler({ plugins }) {
        for (const plugin of await listPlugins(plugins)) if (!isOurs(plugin)) addGate(plugin);
      },
    },
    // Before another plugin can wrap a hook, which Vite's build would not notice either.
    configResolved: { order: 'pre', handler: (config) => void (pipeline = pipelineOf(config)) },
    transformIndexHtml(html, context) {
      const { sharedEntries } = pipeline;
      if (!sharedEntries.has(context.path)) return leaveVite(html, context, this, pipeline);
      // Vite is about to drop a chunk that only imports others from the bundle.
      sharedEntries.set(context.path, context.chunk);
      return isFirstAfterVite(context) ? placeTags(html, context, this as Bundler, pipeline) : html;
    },
  });
}

function addGate(plugin: Plugin): void {
  const written = plugin.transformIndexHtml;
  const { order, handler } = hookOf(plugin) ?? {};
  if (!handler || ORIGINAL in handler) return;

  const gate: IndexHtmlTransformHook = async function (html, context) {
    // The plugin may be used again, in a project that has none of ours.
    const pipeline = existingPipeline(
      context?.server?.config ?? (this as Bundler | undefined)?.environment?.getTopLevelConfig(),
    );
    if (!pipeline) return (await handler.call(this, html, context)) ?? undefined;
    const hold = (given: string) => holdTags(given, context, this as Bundler, pipeline);
    const holds = pipeline.lastEarlyHook === gate && pipeline.tagHolder && !context.server;
    if (pipeline.sharedEntries.has(context.path)) return holds ? hold(html) : undefined;
    const call = async (given: string) => {
      const run = () => handler.call(this, given, context);
      return resultOf(await pipeline.timer.time(`plugin ${plugin.name}`, run), given);
    };
    if (order !== 'pre') {
      const { plain, restore } = liftLastMarks(await leaveVite(html, context, this, pipeline));
      const result = await call(plain);
      return { ...result, html: restore(result.html) };
    }

    const { plain, restore } = liftMarks(html, pipeline.config);
    const result = await call(plain);
    const marked =
      plain === html
        ? result.html
        : markLinks(restore(result.html), pagePathOf(context), pipeline.config);
    return holds ? hold(injectTags(marked, result.tags)) : { ...result, html: marked };
  };
  Object.assign(gate, { [ORIGINAL]: handler });
  // This fails for a frozen plugin, which `findOtherHooks` then reports.
  Reflect.set(
    plugin,
    'transformIndexHtml',
    typeof written === 'function' ? gate : { ...written, handler: gate },
  );
}

/** On the context, which Vite passes from hook to hook, and every copy of this module can read. */
const HAS_LEFT = Symbol.for('plainpages.has-left-vite');

function isFirstAfterVite(context: IndexHtmlTransformContext): boolean {
  if (HAS_LEFT in context) return false;
  Object.defineProperty(context, HAS_LEFT, {});
  return true;
}

const linkPasses = new WeakMap<Rollup.OutputBundle, Promise<BuildPass>>();

/** Gives a whole page its built tags and sheets, and takes its marks off, in the first hook that follows Vite. */
async function leaveVite(
  marked: string,
  context: IndexHtmlTransformContext,
  bundler: unknown,
  pipeline: Pipeline,
): Promise<string> {
  if (!isFirstAfterVite(context)) return marked;
  const { config, link } = pipeline;
  const { server, bundle } = context;
  const placed = placeTags(marked, context, bundler as Bundler, pipeline);
  const page = pipeline.pages.get(pagePathOf(context));
  const filled = page
    ? (pipeline.modules?.assets.fill(placed, page.path, bundler as Bundler) ?? placed)
    : placed;
  const { plain: html, restore } = liftLastMarks(filled);
  try {
    if (page && server) return await runDevHooks(link, html, page, server, pipeline);
    if (!page || !bundle) return restore(html);
    if (!linkPasses.has(bundle)) {
      const build = { config, bundle, bundler: bundler as Bundler };
      linkPasses.set(bundle, startPasses(link, build, pipeline));
    }
    return restore(await (await linkPasses.get(bundle)!).page(html, page));
  } catch (error) {
    throw toViteError(error, config.root);
  }
}
