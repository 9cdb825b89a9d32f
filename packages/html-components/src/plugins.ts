import { afterHook, liveReload } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { checkPluginOptions, type HtmlComponentsOptions } from './options.ts';
import type { Dialect } from './parse/dialect.ts';
import { catalogue } from './vite/catalogue.ts';
import { decodeEntries } from './vite/encodings.ts';
import { expandModules, expandPages } from './vite/expand.ts';
import { linkInBuild, sheetEntries } from './vite/link-build.ts';
import { linkInDev, sheetOrder } from './vite/link-dev.ts';
import { inlineModules, scopeStyles } from './vite/modules.ts';
import { Project, type SitePages } from './vite/project.ts';
import { hideFromScanner } from './vite/scanner.ts';
import { watchComponents } from './vite/watch.ts';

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
  let project: Project;
  const current = () => project;
  return [
    {
      name: 'plainpages:html-components:config',
      configResolved: {
        // Other plugins ask for our folders in their own `configResolved`.
        order: 'pre',
        handler: (config) =>
          void (project = new Project(config, allOptions(config.root), dialect, sitePages)),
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
      dev: (html, page, server) => linkInDev(html, page, server, project),
      build: (build) => linkInBuild(build, project),
    }),
    watchComponents(current),
    ...cataloguePaths.map((path) => catalogue(current, path)),
    ...liveReload(),
  ];
}
