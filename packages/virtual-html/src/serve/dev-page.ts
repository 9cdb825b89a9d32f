import type { IncomingMessage, ServerResponse } from 'node:http';
import { encodePath, toViteError } from '@plainpages/shared';
import { isFileLoadingAllowed, type ViteDevServer } from 'vite';
import { cutPage, joinPage } from '../shared-build/cut-page.ts';
import type { Project } from '../project.ts';
import { renderPage } from '../render/render-page.ts';
import { MISS_KEY } from './invalidate.ts';
import { respond } from './respond.ts';

export type ServePage = (
  path: string,
  request: IncomingMessage & { originalUrl?: string },
  response: ServerResponse,
  status?: number,
) => Promise<void>;

/** Returns the function that renders a page for one request. `watch` hears of all that it read. */
export function pageServer(
  project: Project,
  server: ViteDevServer,
  watch: (fileOrKey: string) => void,
  refresh: (request: IncomingMessage) => Promise<void>,
): ServePage {
  const { config, catalog, wholePages } = project;
  const reloader = project.pipeline.reloader!;

  return async (path, request, response, status = 200) => {
    const track = reloader.track(path);
    const dependOn = (fileOrKey: string) => (track(fileOrKey), watch(fileOrKey));
    try {
      await refresh(request);
      const page = (await catalog.near(path, dependOn)).find(
        (candidate) => candidate.path === path,
      );
      if (status === 404 || !page) dependOn(MISS_KEY);
      if (page) project.allow(page.source.file);
      if (!page || !isFileLoadingAllowed(server.environments.client.config, page.source.file)) {
        const body = page ? 'The server.fs option denies this page.' : 'Not found.';
        return respond(request, response, {
          path: '.txt',
          body,
          status: page ? 403 : 404,
          headers: undefined,
        });
      }

      const rendered = await renderPage(project, page, { dependOn, server });
      let body = rendered.text;
      if (path.endsWith('.html')) {
        const marked = joinPage(cutPage(body, { page: rendered.page, dependOn }, project));
        const [entry, html] = wholePages.add(marked, rendered.page);
        body = await server.transformIndexHtml(encodePath(entry), html, request.originalUrl);
      }
      respond(request, response, { path, body, status, headers: config.server.headers });
    } catch (error) {
      reloader.failed();
      throw toViteError(error, config.root);
    }
  };
}
