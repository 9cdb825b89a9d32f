import { readFileSync } from 'node:fs';
import {
  isFile,
  notFoundPages,
  pipelineOf,
  resolvePath,
  splitUrl,
  walkPartway,
  withBase,
} from '@plainpages/shared';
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
          const pages =
            path && !isFile(outDir + path) ? notFoundPages(path, pipelineOf(config).habits) : [];
          const page = pages.find((each) => isFile(outDir + each));
          if (!page) return next();
          respond(request, response, {
            path: page,
            body: readFileSync(outDir + page),
            status: 404,
            headers: config.preview.headers,
          });
        });
    },
  };
}
