import { declareAll } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type HtmlModuleOptions } from './options.ts';
import { dependencies } from './plugins/dependencies.ts';
import { rewriteImports } from './plugins/imports.ts';
import { serveModules } from './plugins/modules.ts';
import { allowQuotedNames } from './plugins/quoted-names.ts';
import { createStore } from './plugins/store.ts';

export type { HtmlModuleOptions };

/** Lets a script import an HTML file as a `Document`, with the attribute `type: 'html'`. */
export function htmlModule(options: HtmlModuleOptions = {}): Plugin[] {
  const store = createStore(resolveOptions(options));
  return declareAll([
    ...rewriteImports(store),
    serveModules(store),
    dependencies(),
    allowQuotedNames(),
  ]);
}

export { htmlModule as default, htmlModule as htmlModules };
