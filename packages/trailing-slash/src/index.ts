import type { Plugin } from 'vite';
import { liveReload } from '@plainpages/shared';

export interface TrailingSlashOptions {
  mode?: 'auto' | 'always' | 'never' | 'ignore' | undefined;
}

export function trailingSlash(_options: TrailingSlashOptions = {}): Plugin[] {
  return liveReload();
}

export default trailingSlash;
