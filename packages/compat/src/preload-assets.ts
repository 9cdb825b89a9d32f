import { isInside, relativePath, resolvePath } from '@plainpages/shared';
import {
  preloadAssets,
  type PerPage,
  type PreloadAssetsOptions,
} from '@plainpages/vite-plugin-preload-assets';
import type { Plugin } from 'vite';

/**
 * Replaces vite-plugin-preload-assets. Its README names pages from Vite's root, but it named them
 * from the working directory. So a page that has no list by the first name is asked by the second.
 */
export function preloadAssetsPlugin(options: PreloadAssetsOptions = {}): Plugin[] {
  let rootFromCwd = '';

  function byEitherName(option: PerPage<string> | undefined): PerPage<string> | undefined {
    if (!option || Array.isArray(option) || typeof option === 'string') return option;
    const listFor = (path: string): readonly string[] | undefined =>
      typeof option === 'function' ? option(path) : Reflect.get(option, path);
    return (path) => {
      const list = listFor(path);
      return list?.length || !rootFromCwd ? list : listFor(`/${rootFromCwd}${path}`);
    };
  }

  return [
    {
      name: 'plainpages:compat:page-names',
      configResolved({ root }) {
        const cwd = resolvePath('.', '.');
        rootFromCwd = isInside(root, cwd) ? relativePath(cwd, root) : '';
      },
    },
    ...preloadAssets({
      ...options,
      criticalJs: byEitherName(options.criticalJs),
      criticalCss: byEitherName(options.criticalCss),
    }),
  ];
}
