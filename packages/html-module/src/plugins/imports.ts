import type { Bundler } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { applyWithMap } from '../js/edit.ts';
import { MAY_IMPORT_HTML } from '../js/imports.ts';
import { parseModule, type Lang } from '../js/parse.ts';
import { editsFor, TEXT_OR_URL } from './rewrite.ts';
import type { Store } from './store.ts';

/** A script file, a page's inline module (`?html-proxy&index=0.js`) or a Vue block (`&lang.ts`). */
const SCRIPT = /\.[cm]?([jt]sx?)(?:$|\?)/;
const PAGE = /\.html$/;

/**
 * Points each import of `type: 'html'` at our module, since `resolveId` is not reliably told of
 * attributes. Scripts are read as written, before a compiler can drop the attribute. Any other
 * language, such as Vue or Svelte, is read once its own plugin has made JavaScript of it.
 */
export function rewriteImports(store: Store): Plugin[] {
  async function rewrite(bundler: Bundler, code: string, id: string, lang: Lang) {
    // What cannot be parsed is tried again when it is compiled, or reported by Vite.
    const program = await parseModule(code, lang).catch(() => undefined);
    if (!program) return undefined;
    try {
      const edits = await editsFor({ id, code, program }, bundler, store);
      return edits.length > 0 ? await applyWithMap(code, id, edits) : undefined;
    } catch (error) {
      throw store.fail(error, bundler.environment.config.root);
    }
  }

  return [
    {
      name: 'plainpages:html-module:imports',
      enforce: 'pre',
      transform: {
        filter: { id: { include: SCRIPT, exclude: PAGE }, code: MAY_IMPORT_HTML },
        handler(code, id) {
          return rewrite(this, code, id, SCRIPT.exec(id)![1] as Lang);
        },
      },
    },
    {
      name: 'plainpages:html-module:compiled-imports',
      enforce: 'post',
      transform: {
        filter: { id: { exclude: [PAGE, TEXT_OR_URL] }, code: MAY_IMPORT_HTML },
        handler(code, id) {
          return rewrite(this, code, id, 'js');
        },
      },
    },
  ];
}
