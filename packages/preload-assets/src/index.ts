import { afterHook } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type PreloadAssetsOptions } from './options.ts';

export type { FontToPreload, PerPage, Preconnect, PreloadAssetsOptions } from './options.ts';

/** Adds resource hints to built pages, so that each hinted file is fetched early and only once. */
export function preloadAssets(options: PreloadAssetsOptions = {}): Plugin[] {
  resolveOptions(options);
  return [afterHook('plainpages:preload-assets:hints', { stage: 'preload' })];
}

export default preloadAssets;
