import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Connect } from 'vite';
import {
  decodePath,
  encodePath,
  notFoundPages,
  requestPath,
  splitUrl,
  withBase,
} from '@plainpages/shared';
import { answer, withFiles } from './answer.ts';
import type { ResolvedOptions } from './options.ts';
import { NOT_FOUND_PAGE, type ServedFiles } from './served-files.ts';

/** What differs between the dev server and the preview server. */
export interface Serving {
  base: string;
  files: ServedFiles;
  isOurs(request: IncomingMessage): boolean;
  isSinglePageApp: boolean;
}

const HOME = '/index.html';

/** Resolves to whether the request goes on to the next middleware. */
type Step = (request: Connect.IncomingMessage, response: ServerResponse) => Promise<boolean>;

const middleware =
  (step: Step): Connect.NextHandleFunction =>
  (request, response, next) =>
    void step(request, response).then((goesOn) => goesOn && next(), next);

/** Our four places in a server's chain, in the order in which a request meets them. */
export function createMiddlewares(
  options: ResolvedOptions,
  { base, files, isOurs, isSinglePageApp }: Serving,
) {
  /** The requests that `route` passed on, each with its path as the other plugins left it. */
  const passed = new WeakMap<IncomingMessage, string | undefined>();

  const redirect = (response: ServerResponse, path: string, query: string) => {
    const headers = {
      Location: withBase(path, base, options.habits.encodePath) + query,
      'Cache-Control': 'no-store',
    };
    response.writeHead(options.row.status, headers).end();
    return false;
  };

  async function sendNotFound(path: string, request: IncomingMessage, response: ServerResponse) {
    const pages = notFoundPages(path, options.habits);
    const page = await withFiles(files.has, (has) => pages.find(has));
    await files.sendNotFound(page ?? NOT_FOUND_PAGE, request, response);
    return false;
  }

  /** Before every other plugin: answers as the host does for a URL that stands for a page. */
  const route = middleware(async (request, response) => {
    if (!isOurs(request)) return true;
    const [encoded, query] = splitUrl(request.url ?? '/');
    if (decodePath(encoded) === undefined) {
      response
        .writeHead(400, { 'Content-Type': 'text/plain' })
        .end('The URL has a malformed escape.');
      return false;
    }
    const path = requestPath(encoded, base);
    if (path === undefined)
      return requestPath(`${encoded}/`, base) !== '/' || redirect(response, '/', query);
    if (!options.handles(path)) return true;

    const found = await withFiles(files.has, (has) => answer(path, options.row, has));
    if (found.type === 'redirect' && options.redirect) return redirect(response, found.to, query);
    if (found.type === 'refused') return sendNotFound(path, request, response);
    const isRespelled =
      options.habits.encodePath !== encodePath &&
      withBase(path, base, options.habits.encodePath) !== encoded;
    if (found.type === 'page' && isRespelled && options.redirect)
      return redirect(response, path, query);
    if (found.type === 'asset') return true;
    passed.set(request, path);
    if (found.file) {
      request.originalUrl ??= request.url;
      request.url = withBase(found.file, base) + query;
    }
    return true;
  });

  /** After the other plugins, and before Vite: one of them may have pointed a miss at a page. */
  const noteRewrite: Connect.NextHandleFunction = (request, _, next) => {
    if (passed.has(request)) passed.set(request, requestPath(request.url ?? '/', base));
    next();
  };

  /** Right after Vite's history fallback, which has sent every miss to the home page. */
  const undoFallback = middleware(async (request) => {
    const path = passed.get(request);
    if (request.url !== HOME || path === undefined || path === HOME || path === '/') return true;
    const isAppRoute =
      isSinglePageApp &&
      !options.row.host &&
      !(await files.has(path)) &&
      !(await files.has(NOT_FOUND_PAGE));
    if (!isAppRoute) request.url = encodePath(path) + splitUrl(request.originalUrl ?? '')[1];
    return true;
  });

  /** After everything but Vite's serving of HTML files. Vite has taken the base off by now. */
  const notFound = middleware(async (request, response) => {
    if (!passed.has(request) || response.headersSent) return true;
    const path = requestPath(request.url ?? '/', '/');
    if (path !== undefined && (await files.has(path)))
      return !(await files.sendOverlooked?.(path, response));
    return sendNotFound(path ?? '/', request, response);
  });

  return { route, noteRewrite, undoFallback, notFound };
}

export type Middlewares = ReturnType<typeof createMiddlewares>;
