import { declare } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type RobotsTxtOptions } from './options.ts';
import { emit } from './plugins/emit.ts';
import { pages } from './plugins/pages.ts';
import { serve } from './plugins/serve.ts';

export type {
  RobotsContext,
  RobotsPolicy,
  RobotsTxtOptions,
  SitemapOptions,
  SitemapPage,
} from './options.ts';

/** Serves `/robots.txt` in dev and emits it in the build, with a sitemap if one is asked for. */
export function robotsTxt(options: RobotsTxtOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  const { plugin, currentPlan } = emit(resolved);
  return [declare(serve(resolved)), plugin, ...pages(resolved, currentPlan)];
}

export default robotsTxt;
