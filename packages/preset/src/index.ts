import { capo } from '@plainpages/vite-plugin-capo';
import { highlight } from '@plainpages/vite-plugin-highlight';
import { htmlComponents } from '@plainpages/vite-plugin-html-components';
import { htmlModule } from '@plainpages/vite-plugin-html-module';
import { images } from '@plainpages/vite-plugin-images';
import { preloadAssets } from '@plainpages/vite-plugin-preload-assets';
import { robotsTxt } from '@plainpages/vite-plugin-robots-txt';
import { trailingSlash } from '@plainpages/vite-plugin-trailing-slash';
import { virtualHtml } from '@plainpages/vite-plugin-virtual-html';
import type { Plugin } from 'vite';
import { resolveOptions, type PlainPagesOptions } from './options.ts';

/** All the plugins. Each has a key in the options, which takes its own options or `false`. */
export function plainPages(userOptions: PlainPagesOptions = {}): Plugin[] {
  const options = resolveOptions(userOptions);
  return [
    options.trailingSlash && trailingSlash(options.trailingSlash),
    options.virtualHtml && virtualHtml(options.virtualHtml),
    options.htmlComponents && htmlComponents(options.htmlComponents),
    options.highlight && highlight(options.highlight),
    options.images && images(options.images),
    options.htmlModule && htmlModule(options.htmlModule),
    options.preloadAssets && preloadAssets(options.preloadAssets),
    options.robotsTxt && robotsTxt(options.robotsTxt),
    options.capo && capo(options.capo),
  ].flatMap((plugins) => plugins || []);
}

export default plainPages;
export type { PlainPagesOptions };
export * from '@plainpages/vite-plugin-capo';
export * from '@plainpages/vite-plugin-highlight';
export * from '@plainpages/vite-plugin-html-components';
export * from '@plainpages/vite-plugin-html-module';
export * from '@plainpages/vite-plugin-images';
export * from '@plainpages/vite-plugin-preload-assets';
export * from '@plainpages/vite-plugin-robots-txt';
export * from '@plainpages/vite-plugin-trailing-slash';
export * from '@plainpages/vite-plugin-virtual-html';
