import { checkOptions, is } from '@plainpages/shared';
import { createPlugins } from '@plainpages/vite-plugin-html-components/internal';
import type { Plugin } from 'vite';
import { htmlInputs } from '../inputs.ts';
import { mesaDialect } from './dialect.ts';
import { publicPages } from './public-pages.ts';
import { locateSources, toNative, type ComponentsMap } from './sources.ts';

export interface MesaOptions {
  /** Accepted, and has no effect. */
  debugMode?: unknown;
}

/** Stands in for `@octamap/mesa`. */
export function Mesa(
  map: ComponentsMap | (() => ComponentsMap) = {},
  options: MesaOptions = {},
): Plugin[] {
  checkOptions('Mesa', options, { debugMode: is.rule('anything', () => true) });
  const components = toNative('Mesa', typeof map === 'function' ? map() : map);
  const dialect = mesaDialect();
  const optionsAt = (root: string) => ({
    componentsDir: [],
    components: locateSources(components, root),
  });
  return [
    ...createPlugins({ components, splitAssets: false }, dialect, {
      optionsAt,
      sitePages: htmlInputs,
    }),
    publicPages(dialect, optionsAt),
  ];
}
