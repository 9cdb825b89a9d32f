import { is } from '@plainpages/shared';
import { createPlugins } from '@plainpages/vite-plugin-html-components/internal';
import { htmlInputs } from '../inputs.ts';
import { knownOptions, spreadable, type StandIn } from '../stand-in.ts';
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
): StandIn {
  knownOptions('Mesa', options, { debugMode: is.rule('anything', () => true) });
  const components = toNative('Mesa', typeof map === 'function' ? map() : map);
  const dialect = mesaDialect();
  const optionsAt = (root: string) => ({
    componentsDir: [],
    components: locateSources(components, root),
  });
  return spreadable('Mesa', [
    ...createPlugins({ components, splitAssets: false }, dialect, {
      optionsAt,
      sitePages: htmlInputs,
    }),
    publicPages(dialect, optionsAt),
  ]);
}
