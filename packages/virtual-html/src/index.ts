import { declareAll, gatePlugins, modulesPlugin } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type VirtualHtmlOptions } from './options.ts';
import { buildPlugins } from './plugins/build.ts';
import { devPlugin } from './plugins/dev.ts';
import { userTransformPlugin } from './plugins/user-transform.ts';
import { injectPlugin } from './plugins/inject.ts';
import { previewPlugin } from './plugins/preview.ts';
import { sitePlugin } from './plugins/site.ts';
import type { ServePage } from './serve/dev-page.ts';

/** Makes pages of the files in `src/pages`, or of a map, in dev and in the build. */
export function virtualHtml(userOptions: VirtualHtmlOptions = {}): Plugin[] {
  const options = resolveOptions(userOptions);
  let servePage: ServePage;
  const build = buildPlugins(() => current());
  const { plugin, current, hasPages } = sitePlugin(options, {
    serve: (...request) => servePage(...request),
    collect: build.collect,
    sourcesOf: build.sourcesOf,
  });
  return declareAll([
    plugin,
    ...gatePlugins(),
    modulesPlugin(),
    devPlugin(options, current, (serve) => (servePage = serve)),
    previewPlugin(options, hasPages),
    ...build.plugins,
    ...(Object.keys(options.injectCode).length > 0 ? [injectPlugin(current)] : []),
    userTransformPlugin(options, current),
  ]);
}

export default virtualHtml;
export { virtualEntries, type VirtualEntriesOptions } from './entries/plugin.ts';
export { POS } from './options.ts';
export type {
  EntryPage,
  HtmlPage,
  Injection,
  MarkdownOptions,
  PageMap,
  Render,
  Rewrite,
  TemplatePage,
  VirtualHtmlOptions,
} from './options.ts';
export type { Heading, PageInfo, PageSummary } from './site/page-info.ts';
