import { afterHook, liveReload } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { checkPluginOptions, type HtmlComponentsOptions } from '../options.ts';
import type { Dialect } from '../parse/dialect.ts';
import { catalogue } from './catalogue.ts';
import { decodeEntries } from './encodings.ts';
import { expandModules, expandPages } from './expand.ts';
import { linkInBuild, sheetEntries } from './link-build.ts';
import { linkInDev, sheetOrder } from './link-dev.ts';
import { inlineModules, scopeStyles } from './modules.ts';
import { ComponentState, type SitePages } from './state.ts';
import { hideFromScanner } from './scanner.ts';
import { watchComponents } from './watch.ts';

export interface Setup {
  /** Where dev shows each component alone. */
  cataloguePaths?: string[];
  /** Options that depend on Vite's root. They are not checked. */
  optionsAt?(root: string): HtmlComponentsOptions;
  /**
   * With `splitAssets: false`, the site's sheet and script then hold only what these documents
   * use, and any other page loads its own components' files.
   */
  sitePages?: SitePages;
}

export function createPlugins(
  options: HtmlComponentsOptions,
  dialect: Dialect,
  { cataloguePaths = ['/@components/'], optionsAt, sitePages }: Setup = {},
): Plugin[] {
  checkPluginOptions(options);
  const allOptions = (root: string) => ({ ...options, ...optionsAt?.(root) });
  let state: ComponentState;
  const current = () => state;
  return [
    {
      name: 'plainpages:html-components:config',
      configResolved: {
        // Other plugins ask for our folders in their own `configResolved`.
        order: 'pre',
        handler: (config) =>
          void (state = new ComponentState(config, allOptions(config.root), dialect, sitePages)),
      },
    },
    hideFromScanner(allOptions),
    decodeEntries(),
    expandPages(current, options.defaultLayout),
    expandModules(current),
    inlineModules(current),
    scopeStyles(current),
    sheetEntries(current),
    sheetOrder(),
    afterHook('plainpages:html-components:link', {
      stage: 'components',
      dev: (html, page, server) => linkInDev(html, page, server, state),
      build: (build) => linkInBuild(build, state),
    }),
    watchComponents(current),
    ...cataloguePaths.map((path) => catalogue(current, path)),
    ...liveReload(),
  ];
}
