import { isFile, isInside, slash } from '@plainpages/shared';
import type { FSWatcher } from 'vite';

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
    ignores: (path: string) => isHidden(slash(path)),
    show(file: string, watcher: FSWatcher): void {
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
