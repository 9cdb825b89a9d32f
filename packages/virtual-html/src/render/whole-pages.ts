import { liftMarks, markLinks, type Page, type Pipeline } from '@plainpages/shared';
import { entryPathOf } from '../site/routes.ts';

/**
 * The pages that Vite gets whole: in dev, and in a build that is not shared. Other plugins may see
 * them before we do, so their marks are held back until our own `transformIndexHtml`.
 */
export function createWholePages({ config, pages }: Pipeline) {
  const restorers = new Map<string, (html: string) => string>();
  return {
    /** Returns the path and the HTML to give to Vite. */
    add(marked: string, page: Page): [path: string, html: string] {
      const path = entryPathOf(page.path);
      const { plain, restore } = liftMarks(marked, config);
      pages.set(path, page);
      restorers.set(path, restore);
      return [path, plain];
    },
    mark(html: string, path: string): string | undefined {
      const restore = restorers.get(path);
      return restore && markLinks(restore(html), path, config);
    },
    clear(): void {
      for (const path of restorers.keys()) pages.delete(path);
      restorers.clear();
    },
  };
}
