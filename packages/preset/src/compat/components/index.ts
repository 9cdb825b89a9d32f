export { vitePluginHTMLComponents, type VitePluginHTMLComponentsOptions } from './nest/plugin.ts';
