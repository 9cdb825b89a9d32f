import { readFile } from 'node:fs/promises';
import {
  asksForPage,
  isFile,
  notFoundPages,
  pipelineOf,
  resolvePath,
  slash,
  splitUrl,
  toViteError,
  withBase,
} from '@plainpages/shared';
import { isFileLoadingAllowed, type Connect, type Plugin } from 'vite';
import { PAGES_KEY } from '../data/store.ts';
import type { ResolvedOptions } from '../options.ts';
import { holdsPages, pagesDirFolders } from '../site/folders.ts';
import type { Project } from '../project.ts';
import { pageServer, type ServePage } from '../serve/dev-page.ts';
import { dataRefresher, invalidateContents, invalidateFile } from '../serve/invalidate.ts';
import { createLazyWatch, watchModules, type LazyWatch } from '../serve/lazy-watch.ts';
import { respond } from '../serve/respond.ts';
import { requestedPath, routeRequest, type Served } from '../serve/route.ts';

/** A folder with this many pages is watched lazily. */
const LARGE_FOLDER = 200;

export function devPlugin(
  options: ResolvedOptions,
  current: () => Project,
  onServer: (serve: ServePage) => void,
): Plugin {
  let lazy: LazyWatch;

  return {
    name: 'plainpages:virtual-html:dev',
    apply: (_, { command, isPreview }) => command === 'serve' && !isPreview,
    enforce: 'pre',
    config({ root = '.', server }) {
      const large = pagesDirFolders(options, resolvePath('.', root)).filter((folder) =>
        holdsPages(folder, LARGE_FOLDER),
      );
      lazy = createLazyWatch(large.map(({ dir }) => dir));
      return large.length > 0 && server?.watch !== null
        ? { server: { watch: { ignored: [lazy.ignores] } } }
        : undefined;
    },

    configureServer(server) {
      const project = current();
      const { config, catalog } = project;
      const reloader = project.pipeline.reloader!;
      const watch = (key: string) =>
        key === PAGES_KEY ? lazy.showAll(server.watcher) : lazy.show(key, server.watcher);
      const refresh = dataRefresher(project);
      const serve = pageServer(project, server, watch, refresh);
      onServer(serve);
      project.contents.server = server;
      reloader.onOutdated((tracked) =>
        invalidateContents(project, tracked).forEach(reloader.invalidate),
      );
      catalog.moved.onScan = () => lazy.showAll(server.watcher);

      if (lazy.isActive) server.middlewares.use(watchModules(server, lazy, options.extensions));
      server.watcher.add(project.sourceDirs.filter((dir) => !dir.startsWith(`${config.root}/`)));
      server.watcher.on('all', (event, file) => {
        if (event === 'addDir' || event === 'unlinkDir') return;
        for (const key of invalidateFile(project, slash(file), event === 'change'))
          reloader.invalidate(key);
      });

      const served: Served = {
        base: config.base,
        proxy: config.server.proxy,
        pagesNear: async (path) => (await catalog.near(path)).map((page) => page.path),
        hasFile: (path) =>
          isFile(config.root + path) ||
          (config.publicDir !== '' && isFile(config.publicDir + path)),
      };
      const isPage = async (path: string) => (await served.pagesNear(path)).includes(path);
      const middleware =
        (
          handle: (...args: Parameters<Connect.NextHandleFunction>) => Promise<void>,
        ): Connect.NextHandleFunction =>
        (request, response, next) =>
          void handle(request, response, next).catch((error: unknown) => {
            reloader.failed();
            next(toViteError(error, config.root));
          });

      server.middlewares.use(
        middleware(async (request, response, next) => {
          const linked = project.urls.linkedFile(requestedPath(request, served) ?? '');
          if (linked && isFileLoadingAllowed(server.environments.client.config, linked)) {
            const [body, { headers }] = [await readFile(linked), config.server];
            return respond(request, response, { path: linked, body, status: 200, headers });
          }
          if (asksForPage(request)) await refresh(request);
          const path = await routeRequest(request, served, options);
          if (path && (await isPage(path))) return serve(path, request, response);
          if (path) request.url = withBase(path, config.base) + splitUrl(request.url!)[1];
          next();
        }),
      );

      // By now Vite has taken `base` off the URL, and for a single-page app put the index there.
      const lastResort = middleware(async (request, response, next) => {
        const path = requestedPath(request, { ...served, base: '/' });
        if (path === '/index.html' && (await isPage(path))) return serve(path, request, response);
        if (!path || served.hasFile(path) || config.appType === 'custom') return next();
        for (const page of notFoundPages(path, pipelineOf(config).habits))
          if (await isPage(page)) return serve(page, request, response, 404);
        next();
      });
      return () => void server.middlewares.use(lastResort);
    },
  };
}
