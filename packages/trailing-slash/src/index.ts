import type { Plugin } from 'vite';
import { declareAll } from '@plainpages/shared';
import { resolveOptions, type TrailingSlashOptions } from './options.ts';
import { assets } from './plugins/assets.ts';
import { canonical } from './plugins/canonical.ts';
import { links } from './plugins/links.ts';
import { serve } from './plugins/serve.ts';

export type { TrailingSlashOptions };

/** Makes the dev and preview servers answer a URL as the production host will. */
export function trailingSlash(options: TrailingSlashOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  return declareAll([
    canonical(resolved),
    ...serve(resolved),
    assets(resolved),
    ...links(resolved),
  ]);
}

export default trailingSlash;
