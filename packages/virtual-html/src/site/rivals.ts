import type { SitePage } from './catalog.ts';
import { extensionOf } from './routes.ts';

const givesWay = ({ source }: SitePage) =>
  source.key === undefined && extensionOf(source.file) === '.markdown';

/** Drops each `.markdown` page whose path another source has, which may be a copy converted from it. */
export function withoutRivals(
  pages: SitePage[],
  onDrop?: (dropped: SitePage, winner: SitePage) => void,
): SitePage[] {
  if (!pages.some(givesWay)) return pages;
  const winners = new Map<string, SitePage>();
  for (const page of pages) {
    const other = winners.get(page.path);
    if (!other || (givesWay(other) && !givesWay(page))) winners.set(page.path, page);
  }
  return pages.filter((page) => {
    const winner = winners.get(page.path)!;
    if (winner === page || !givesWay(page)) return true;
    onDrop?.(page, winner);
    return false;
  });
}
