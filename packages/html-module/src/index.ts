import type { Plugin } from 'vite';
import { resolveOptions, type HtmlModuleOptions } from './options.ts';

export type { HtmlModuleOptions };

export function htmlModule(options: HtmlModuleOptions = {}): Plugin[] {
  resolveOptions(options);
  return [];
}

export { htmlModule as default, htmlModule as htmlModules };
