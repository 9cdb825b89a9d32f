import type { Plugin } from 'vite';
import { declare } from '@plainpages/shared';
import { canonicalPath } from '../canonical.ts';
import type { ResolvedOptions } from '../options.ts';

/** Tells the other plugins which URL each page has. */
export function canonical(options: ResolvedOptions): Plugin {
  return declare(
    { name: 'plainpages:trailing-slash:canonical' },
    {
      canonicalPath: (page, pages) =>
        canonicalPath(page, options, pages && ((path) => pages.has(path))),
      habits: options.habits,
      reloads: true,
    },
  );
}
