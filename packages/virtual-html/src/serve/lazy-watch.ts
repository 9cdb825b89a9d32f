import { isFile, isInside, slash } from '@plainpages/shared';
import type { Connect, FSWatcher, ViteDevServer } from 'vite';

import { extensionOf } from '../site/routes.ts';

/**
 * Vite's watcher visits every file at start-up, which holds up the first page of a large site by
 * seconds. This hides such folders from it, and shows it their files as they come into use.
 */
export function createLazyWatch(folders: readonly string[]) {
  const shown = new Set<string>();
  let showsAll = false;
  const isHidden = (path: string) =>
    !showsAll && !shown.has(path) && folders.some((folder) => isInside(path, folder));

  return {
    isActive: folders.length > 0,
    ignores: (path: string) => isHidden(slash(path)),
    show(file: string, watcher: FSWatcher): void {
      const overlaps = (folder: string) => isInside(file, folder) || isInside(folder, file);
      if (file.endsWith('/') && folders.some(overlaps)) return this.showAll(watcher);
      if (!isHidden(file) || !isFile(file)) return;
      shown.add(file);
      watcher.add(file);
    },
    showAll(watcher: FSWatcher): void {
      if (showsAll) return;
      showsAll = true;
      watcher.add([...folders]);
    },
  };
}

export type LazyWatch = ReturnType<typeof createLazyWatch>;

/** Scripts and styles may lie among the pages. Once requests have brought them in, they are shown. */
export function watchModules(
  { environments, watcher }: ViteDevServer,
  lazy: LazyWatch,
  pageExtensions: readonly string[],
): Connect.NextHandleFunction {
  let timer: NodeJS.Timeout | undefined;
  const sweep = () => {
    timer = undefined;
    for (const file of environments.client.moduleGraph.fileToModulesMap.keys()) {
      if (!pageExtensions.includes(extensionOf(file))) lazy.show(file, watcher);
    }
  };
  return (_, response, next) => {
    response.once('close', () => (timer ??= setTimeout(sweep, 20).unref()));
    next();
  };
}
