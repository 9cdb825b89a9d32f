export { vitePluginHTMLComponents, type VitePluginHTMLComponentsOptions } from './nest/plugin.ts';
export { folder } from '@plainpages/vite-plugin-html-components';
export { Mesa, type MesaOptions } from './mesa/plugin.ts';
export { component, components, type ComponentsMap, type ComponentSource } from './mesa/sources.ts';
export { buildPages, type BuildPagesOptions, type BuiltPage } from './graspr/build-pages.ts';
export { grasprBuild, type GrasprBuildOptions } from './graspr/plugin.ts';
export { renderPage, type RenderPageOptions } from './graspr/render-page.ts';
