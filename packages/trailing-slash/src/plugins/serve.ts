import type { Plugin, PreviewServer, ResolvedConfig, ViteDevServer } from 'vite';
import { inputFiles, inputOf, isStaticRequest, isViteRequest } from '@plainpages/shared';
import { createMiddlewares, type Middlewares, type Serving } from '../middlewares.ts';
import type { ResolvedOptions } from '../options.ts';
import { devFiles, previewFiles } from '../served-files.ts';

type Server = ViteDevServer | PreviewServer;

/** Two plugins, because one's middlewares must come before all others and the other's after them. */
export function serve(options: ResolvedOptions): Plugin[] {
  const chains = new WeakMap<ResolvedConfig, Middlewares>();
  let isAppTypeGiven = false;

  function addFirst({ config, middlewares }: Server, serving: Pick<Serving, 'files' | 'isOurs'>) {
    const entries = inputFiles(inputOf(config)).filter((file) => file.endsWith('.html'));
    // 'spa' is Vite's default, so by itself it says nothing about a project with several entries.
    const isSinglePageApp = isAppTypeGiven || entries.length <= 1;
    const chain = createMiddlewares(options, { ...serving, base: config.base, isSinglePageApp });
    chains.set(config, chain);
    middlewares.use(chain.route);
    return () => void (config.appType === 'spa' && middlewares.use(chain.undoFallback));
  }

  function addLast({ config, middlewares }: Server) {
    const chain = chains.get(config);
    // A custom app's own handlers come after all of Vite's, so only it knows what a miss is.
    if (!chain || config.appType === 'custom') return undefined;
    middlewares.use(chain.noteRewrite);
    return () => void middlewares.use(chain.notFound);
  }

  return [
    {
      name: 'plainpages:trailing-slash:route',
      apply: 'serve',
      enforce: 'pre',
      config: ({ appType }) => void (isAppTypeGiven = appType !== undefined),
      configureServer: {
        order: 'pre',
        handler(server) {
          const { config } = server;
          return addFirst(server, {
            files: devFiles(server),
            isOurs: (request) =>
              isStaticRequest(request, config.server.proxy) && !isViteRequest(request, config.base),
          });
        },
      },
      configurePreviewServer: {
        order: 'pre',
        handler: (server) =>
          addFirst(server, {
            files: previewFiles(server),
            isOurs: (request) => isStaticRequest(request, server.config.preview.proxy),
          }),
      },
    },
    {
      name: 'plainpages:trailing-slash:not-found',
      apply: 'serve',
      enforce: 'post',
      configureServer: { order: 'post', handler: addLast },
      configurePreviewServer: { order: 'post', handler: addLast },
    },
  ];
}
