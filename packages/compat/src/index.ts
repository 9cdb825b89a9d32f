export {
  vitePluginHTMLComponents,
  type VitePluginHTMLComponentsOptions,
} from './vite-plugin-html-components/plugin.ts';
export { folder } from '@plainpages/vite-plugin-html-components';
export { Mesa, type MesaOptions } from './mesa/plugin.ts';
export { component, components, type ComponentsMap, type ComponentSource } from './mesa/sources.ts';
export { buildPages, type BuildPagesOptions, type BuiltPage } from './graspr/build-pages.ts';
export { grasprBuild, type GrasprBuildOptions } from './graspr/plugin.ts';
export { renderPage, type RenderPageOptions } from './graspr/render-page.ts';
export { virtualHtml, virtualHtml as VirtualHtmlPlugin } from './virtual-html.ts';
export type { HtmlPluginOptions, PageObject, Pages } from './virtual-html.ts';
export { virtualHtmlTemplate, type VirtualHtmlTemplateOptions } from './virtual-html-template.ts';
export { capo } from './capo.ts';
export { preloadAssetsPlugin } from './preload-assets.ts';

// These take their predecessors' options as they are.
export { htmlModule as htmlModules } from '@plainpages/vite-plugin-html-module';
export {
  robotsTxt as generateRobotsTxt,
  type RobotsPolicy,
  type RobotsTxtOptions as RobotsOptions,
} from '@plainpages/vite-plugin-robots-txt';
export {
  POS,
  virtualEntries as serverPlugin,
  type EntryPage as VirtualPageOptions,
  type Injection as InjectCode,
  type VirtualEntriesOptions as ServerPluginOptions,
} from '@plainpages/vite-plugin-virtual-html';
