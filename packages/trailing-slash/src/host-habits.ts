import { encodePath, type HostHabits } from '@plainpages/shared';
import type { Host } from './hosts.ts';

/** Workers redirect any other spelling of a path to this one. */
const encodeSegments = (decoded: string) =>
  decoded.toWellFormed().split('/').map(encodeURIComponent).join('/');

/** What a host does beyond its row of the table. */
export const habitsOf = (host: Host | undefined): HostHabits => ({
  encodePath: host === 'cloudflare-workers' ? encodeSegments : encodePath,
  findsNearest404: host === 'cloudflare-workers' || host === 'cloudflare-pages',
});

/** The pages that could answer a miss, the nearest first. */
export function notFoundPages(path: string, { findsNearest404 }: HostHabits): string[] {
  const folders = findsNearest404 ? path.split('/').slice(0, -1) : [''];
  return folders.map((_, at) => `${folders.slice(0, at + 1).join('/')}/404.html`).toReversed();
}
