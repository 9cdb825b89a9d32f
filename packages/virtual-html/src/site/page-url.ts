import { pipelineOf, withBase } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** The decoded path at which a host serves an output file, with no `base`. */
export const servedPath = (path: string, config: ResolvedConfig) =>
  path.endsWith('.html') ? pipelineOf(config).canonicalPath(path) : path;

/** `page.url` of an output file. */
export const pageUrl = (path: string, config: ResolvedConfig) =>
  withBase(servedPath(path, config), config.base, pipelineOf(config).habits.encodePath);
