import type { Plugin } from 'vite';
import { afterHook, isFile } from '@plainpages/shared';
import { anchorAssets } from '../anchor-assets.ts';
import { answer, isFolderPage, stemOf } from '../answer.ts';
import type { ResolvedOptions } from '../options.ts';
import { NOT_FOUND_PAGE } from '../served-files.ts';

/** Keeps relative assets working in dev, on the pages that can be served outside their own folder. */
export function assets(options: ResolvedOptions): Plugin {
  const plugin = afterHook('plainpages:trailing-slash:assets', {
    stage: 'links',
    dev(html, { path, isOwnEntry }, { config }) {
      if (!isOwnEntry || !leavesItsFolder(path, options)) return html;
      return anchorAssets(html, path, config.base, (asset) => isFile(config.root + asset));
    },
  });
  return { ...plugin, apply: 'serve' };
}

function leavesItsFolder(page: string, { row, redirect }: ResolvedOptions): boolean {
  if (page === NOT_FOUND_PAGE) return true;
  const elsewhere = isFolderPage(page) ? stemOf(page) : `${stemOf(page)}/`;
  const { type } = answer(elsewhere, row, (path) => path === page);
  return type === 'page' || (type === 'redirect' && !redirect);
}
