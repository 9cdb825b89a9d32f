import type { Plugin } from 'vite';
import type { HtmlComponentsOptions } from './options.ts';
import { nativeDialect } from './parse/dialect.ts';
import { createPlugins } from './plugins/index.ts';
import { renderInDialect, type RenderedHtml, type RenderHtmlOptions } from './render-html.ts';

export { components, folder } from './sources.ts';
export type { ComponentMap, ComponentSource, FolderOptions } from './sources.ts';
export type { HtmlComponentsOptions, RenderedHtml, RenderHtmlOptions };

/** Build-time components and layouts in plain HTML. */
export function htmlComponents(options: HtmlComponentsOptions = {}): Plugin[] {
  return createPlugins(options, nativeDialect);
}

/** Renders a template outside a Vite server or build. */
export function renderHtml(source: string, options: RenderHtmlOptions = {}): Promise<RenderedHtml> {
  return renderInDialect(source, options, nativeDialect);
}

export default htmlComponents;
