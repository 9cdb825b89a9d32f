import type { Plugin } from 'vite';
import { declareAll } from '@plainpages/shared';
import { resolveOptions, type TrailingSlashOptions } from './options.ts';
import { assets } from './plugins/assets.ts';
import { canonical } from './plugins/canonical.ts';
import { checkLinks } from './plugins/check-links.ts';
import { fixLinks } from './plugins/fix-links.ts';
import { serve } from './plugins/serve.ts';

export type { TrailingSlashOptions };

/** Makes the dev and preview servers answer a URL as the production host will. */
export function trailingSlash(options: TrailingSlashOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  return declareAll([
    canonical(resolved),
    ...serve(resolved),
    assets(resolved),
    ...(resolved.fixLinks ? [fixLinks(resolved)] : []),
    ...(resolved.checkLinks ? checkLinks(resolved) : []),
  ]);
}

export default trailingSlash;
