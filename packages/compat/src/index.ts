import { capo as nativeCapo, type CapoOptions } from '@plainpages/vite-plugin-capo';
import { htmlModule } from '@plainpages/vite-plugin-html-module';
import { robotsTxt } from '@plainpages/vite-plugin-robots-txt';
import { virtualEntries } from '@plainpages/vite-plugin-virtual-html';
import * as graspr from './graspr/plugin.ts';
import * as preload from './preload-assets.ts';
import { singleStandIn, standIn } from './stand-in.ts';
import * as template from './virtual-html-template.ts';
import * as pages from './virtual-html.ts';
import * as nested from './vite-plugin-html-components/plugin.ts';

/** Replaces vite-plugin-virtual-html, in which every page is an EJS template. */
export const virtualHtml = /* @__PURE__ */ standIn('virtualHtml', pages.virtualHtml);
export { virtualHtml as VirtualHtmlPlugin };

/** Replaces vite-plugin-virtual-html-template, whose templates are lodash's. */
export const virtualHtmlTemplate = /* @__PURE__ */ standIn(
  'virtualHtmlTemplate',
  template.virtualHtmlTemplate,
);

/** Replaces vite-plugin-html-components. */
export const vitePluginHTMLComponents = /* @__PURE__ */ standIn(
  'vitePluginHTMLComponents',
  nested.vitePluginHTMLComponents,
);

/** Replaces the Vite plugin of `@phillipsharring/graspr-build`, and builds the pages too. */
export const grasprBuild = /* @__PURE__ */ standIn('grasprBuild', graspr.grasprBuild);

/** Replaces vite-plugin-preload-assets. */
export const preloadAssetsPlugin = /* @__PURE__ */ standIn(
  'preloadAssetsPlugin',
  preload.preloadAssetsPlugin,
);

/** Replaces `@arcmantle/vite-plugin-html-module`. */
export const htmlModules = /* @__PURE__ */ standIn('htmlModules', htmlModule);

/** Replaces vite-plugin-robots-txt. */
export const generateRobotsTxt = /* @__PURE__ */ standIn('generateRobotsTxt', robotsTxt);

/** Replaces vite-virtual-entry-server-plugin. */
export const serverPlugin = /* @__PURE__ */ singleStandIn('serverPlugin', virtualEntries);

/** Replaces vite-plugin-capo, which sorts by capo's weights whatever that does to the page. */
export const capo = /* @__PURE__ */ singleStandIn('capo', (options?: CapoOptions) =>
  nativeCapo({ mode: 'strict', ...options }),
);

export { folder } from '@plainpages/vite-plugin-html-components';
export type {
  RobotsPolicy,
  RobotsTxtOptions as RobotsOptions,
} from '@plainpages/vite-plugin-robots-txt';
export {
  POS,
  type EntryPage as VirtualPageOptions,
  type Injection as InjectCode,
  type VirtualEntriesOptions as ServerPluginOptions,
} from '@plainpages/vite-plugin-virtual-html';
export { buildPages, type BuildPagesOptions, type BuiltPage } from './graspr/build-pages.ts';
export type { GrasprBuildOptions } from './graspr/plugin.ts';
export { renderPage, type RenderPageOptions } from './graspr/render-page.ts';
export { Mesa, type MesaOptions } from './mesa/plugin.ts';
export { component, components, type ComponentsMap, type ComponentSource } from './mesa/sources.ts';
export type { VirtualHtmlTemplateOptions } from './virtual-html-template.ts';
export type { HtmlPluginOptions, PageObject, Pages } from './virtual-html.ts';
export type { VitePluginHTMLComponentsOptions } from './vite-plugin-html-components/plugin.ts';
