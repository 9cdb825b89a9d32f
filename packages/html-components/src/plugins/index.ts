import {
  afterHook,
  declare,
  declareAll,
  isFolder,
  modulesPlugin,
  resolvePath,
  withoutBundledDev,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import { Library } from '../library/library.ts';
import { checkPluginOptions, resolveOptions, type HtmlComponentsOptions } from '../options.ts';
import type { Dialect } from '../parse/dialect.ts';
import { catalogue } from './catalogue.ts';
import { decodeEntries } from './encodings.ts';
import { expandPages } from './expand.ts';
import { linkInBuild } from './link-build.ts';
import { linkInDev, sheetOrder } from './link-dev.ts';
import { inlineModules, scopeStyles } from './modules.ts';
import { ComponentState, type SitePages } from './state.ts';
import { hideFromScanner } from './scanner.ts';
import { templatesOf } from './templates.ts';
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
  const config: Plugin = {
    name: 'plainpages:html-components:config',
    config: {
      order: 'post',
      handler(user, { command }) {
        if (!user.experimental?.bundledDev) return undefined;
        const root = resolvePath('.', user.root ?? '.');
        const { entries, options } = new Library(
          resolveOptions(allOptions(root), root),
          dialect,
          command,
        );
        const isUsed =
          isFolder(options.layoutsDir) ||
          [...entries.values()].some(({ markup }) => markup !== 'none');
        return isUsed ? withoutBundledDev(user, command, this) : undefined;
      },
    },
    configResolved: {
      // Other plugins ask for our folders in their own `configResolved`.
      order: 'pre',
      handler: (resolved) =>
        void (state = new ComponentState(resolved, allOptions(resolved.root), dialect, sitePages)),
    },
  };
  return declareAll([
    declare(config, { templates: templatesOf(current, options.defaultLayout), reloads: true }),
    modulesPlugin(),
    hideFromScanner(allOptions),
    decodeEntries(),
    ...expandPages(current),
    inlineModules(current),
    scopeStyles(current),
    sheetOrder(),
    afterHook('plainpages:html-components:link', {
      stage: 'sheets',
      dev: (html, page, server) => linkInDev(html, page, server, state),
      build: (build) => linkInBuild(build, state),
    }),
    watchComponents(current),
    ...cataloguePaths.map((path) => catalogue(current, path)),
  ]);
}
