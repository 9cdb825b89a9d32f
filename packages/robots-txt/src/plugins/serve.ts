import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Plugin, ResolvedConfig } from 'vite';
import { pipelineOf, toViteError, warnOnceWith, withoutBase } from '@plainpages/shared';
import type { ResolvedOptions } from '../options.ts';
import { makePlan } from '../plan.ts';

/** Serves the file in dev: at the origin's root, where crawlers look, and under `base`, where a build puts it. */
export function serve(options: ResolvedOptions): Plugin {
  const path = `/${options.filename}`;
  const asksForIt = ({ method, url = '' }: IncomingMessage, base: string) =>
    (method === 'GET' || method === 'HEAD') &&
    [base, '/'].some((prefix) => withoutBase(url, prefix) === path);

  async function respond(
    request: IncomingMessage,
    response: ServerResponse,
    config: ResolvedConfig,
  ) {
    const { site } = pipelineOf(config);
    if (await site?.has(path)) return site?.serve(path, request, response);
    const { text, warnings } = await makePlan(options, config);
    warnings.forEach(warnOnceWith(config.logger));
    response
      .writeHead(200, {
        ...config.server.headers,
        'Content-Type': 'text/plain; charset=utf-8',
        ...(options.noStoreInDev && { 'Cache-Control': 'no-store' }),
      })
      .end(text);
  }

  return {
    name: 'plainpages:robots-txt:serve',
    // A framework's own middleware may answer every URL.
    enforce: 'pre',
    configureServer({ config, middlewares }) {
      middlewares.use((request, response, next) => {
        if (!asksForIt(request, config.base)) return next();
        respond(request, response, config).catch((error) => next(toViteError(error, config.root)));
      });
    },
  };
}
