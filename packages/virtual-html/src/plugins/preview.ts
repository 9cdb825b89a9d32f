import { readFileSync } from 'node:fs';
import { isFile, resolvePath, splitUrl, walkPartway, withBase } from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { ResolvedOptions } from '../options.ts';
import { leadsTo } from '../site/routes.ts';
import { respond } from '../serve/respond.ts';
import { requestedPath, routeRequest, type Served } from '../serve/route.ts';

/** Answers from `outDir` as the dev server does from the sources. */
export function previewPlugin(options: ResolvedOptions, hasPages: () => boolean): Plugin {
  return {
    name: 'plainpages:virtual-html:preview',
    configurePreviewServer({ config, middlewares }) {
      if (!hasPages() && !options.urlTransformer && options.rewrites.length === 0) return undefined;
      const outDir = resolvePath(config.root, (config.environments.client ?? config).build.outDir);
      const served: Served = {
        base: config.base,
        proxy: config.preview.proxy,
        pagesNear: async (path) =>
          [...walkPartway(outDir, { enter: leadsTo(path), accept: leadsTo(path) })]
            .toSorted()
            .map((file) => `/${file}`),
        hasFile: () => false,
      };

      middlewares.use((request, _, next) => {
        const route = async () => {
          const path = await routeRequest(request, served, options);
          if (path) request.url = withBase(path, config.base) + splitUrl(request.url!)[1];
        };
        route().then(() => next(), next);
      });

      return () =>
        void middlewares.use((request, response, next) => {
          const path = requestedPath(request, { ...served, base: '/' });
          if (!path || isFile(outDir + path) || !isFile(`${outDir}/404.html`)) return next();
          respond(request, response, {
            path: '/404.html',
            body: readFileSync(`${outDir}/404.html`),
            status: 404,
            headers: config.preview.headers,
          });
        });
    },
  };
}
