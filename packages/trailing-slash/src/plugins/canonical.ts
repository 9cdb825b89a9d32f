import type { Plugin } from 'vite';
import type { PlainPagesApi } from '@plainpages/shared';
import { canonicalPath } from '../canonical.ts';
import type { ResolvedOptions } from '../options.ts';

/** Tells the other plugins which URL each page has. */
export function canonical(options: ResolvedOptions): Plugin {
  const plainpages: PlainPagesApi = {
    canonicalPath: (page) => canonicalPath(page, options),
    canonicalPathAmong: (page, pages) => canonicalPath(page, options, (path) => pages.has(path)),
  };
  return { name: 'plainpages:trailing-slash:canonical', api: { plainpages } };
}
