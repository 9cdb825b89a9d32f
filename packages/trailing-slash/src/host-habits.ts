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
