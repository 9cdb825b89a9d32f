import { afterHook, declare } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { unmarkInDev } from './marked.ts';
import { sheetNames } from './names.ts';
import { resolveOptions, type PreloadAssetsOptions } from './options.ts';
import { hintPages } from './pass.ts';

export type { FontToPreload, PerPage, Preconnect, PreloadAssetsOptions } from './options.ts';

/** Adds resource hints to built pages, so that each hinted file is fetched early and only once. */
export function preloadAssets(options: PreloadAssetsOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  const sheets = sheetNames();
  return [
    ...(options.criticalCss ? [declare(sheets.plugin)] : []),
    afterHook('plainpages:preload-assets:hints', {
      stage: 'preload',
      dev: (html, _, { config }) => unmarkInDev(html, config),
      build: (build) => hintPages(build, resolved, sheets.namesOf),
    }),
  ];
}

export default preloadAssets;
