import type { Plugin } from 'vite';
import { relativePath } from '../paths.ts';
import { declare } from '../pipeline/capabilities.ts';
import type { Bundler } from '../pipeline/record.ts';
import { pipelineOf, type Pipeline } from '../pipeline/state.ts';
import { isSingleFile } from '../vite/settings.ts';
import { separateScripts } from './hold-scripts.ts';
import { holdTags } from './hold.ts';
import { mergeSheets } from './merge.ts';
import { announceSheets, nameFromRoot, SHEET_ID, sheetModule } from './sheets.ts';

// A built tag stands where its source stood, with its attributes. Left alone, Vite would put its
// own tags at the end of the head. So `hold.ts` marks the places before Vite reads an entry, and
// `place.ts` fills them afterwards. That is done once for each entry, not for each page.

/** Any number of plugins may include these. The last of them does the work. */
export function builtTagPlugins(): Plugin[] {
  let pipeline: Pipeline;
  const isActive = () => pipeline.tagHolder === hold;

  const hold: NonNullable<Pipeline['tagHolder']> = function (html, context) {
    const isLast = pipeline.lastEarlyHook === hold;
    return isLast ? holdTags(html, context, this as Bundler, pipeline) : undefined;
  };

  const sheets: Plugin = {
    name: 'plainpages:sheets',
    apply: 'build',
    enforce: 'pre',
    configResolved: { order: 'pre', handler: (config) => void (pipeline = pipelineOf(config)) },
    applyToEnvironment: isActive,
    resolveId: { filter: { id: SHEET_ID }, handler: (id) => id },
    load: {
      filter: { id: SHEET_ID },
      handler(id) {
        const sheet = pipeline.ledgers.open(this).sheets.get(id);
        return sheet && { code: sheetModule(sheet), moduleSideEffects: 'no-treeshake' };
      },
    },
    // A watching build emits its sheets anew each time, so the next one gets an empty ledger.
    buildEnd() {
      pipeline.ledgers.close(this);
    },
    // A page from Rollup's cache would emit no sheets. Only Vite 7 has this hook.
    ...({
      shouldTransformCachedModule: ({ id }: { id: string }) => id.endsWith('.html') || null,
    } as object),
    // First, so that no other plugin meets a file that then goes.
    generateBundle: {
      order: 'pre',
      handler(options, bundle) {
        const ledger = pipeline.ledgers.closed(this);
        nameFromRoot(bundle, ledger, pipeline.config.root);
        mergeSheets(bundle, options, this, ledger);
        announceSheets(bundle, ledger, pipeline.config.root);
      },
    },
  };

  const tags: Plugin = {
    name: 'plainpages:hold-tags',
    apply: 'build',
    enforce: 'post',
    applyToEnvironment: isActive,
    transformIndexHtml: { order: 'pre', handler: hold },
    // After Vite's, which has turned the entry into imports.
    transform: {
      filter: { id: /\.html$/ },
      async handler(code, id) {
        const ledger = pipeline.ledgers.open(this);
        const held = ledger.held.get(`/${relativePath(pipeline.config.root, id)}`);
        const scripts = held?.tags.filter((tag) => tag.type === 'script') ?? [];
        if (scripts.length === 0 || isSingleFile(this.environment.config.build.rollupOptions))
          return undefined;
        const rest = await separateScripts(scripts, { code, id }, this, ledger);
        return rest === undefined ? undefined : { code: rest, map: null };
      },
    },
  };
  return [declare(sheets), declare(tags, { tagHolder: hold })];
}
