import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { isFileLoadingAllowed, type PreviewServer, type ViteDevServer } from 'vite';
import { encodePath, isFile, pipelineOf, resolvePath } from '@plainpages/shared';
import { isOrdinaryPath, isPage } from './answer.ts';

/** The files that a running server has, by their decoded path below the base. */
export interface ServedFiles {
  has(path: string): Promise<boolean>;
  /** Answers with this `404.html`, or with a line of text if there is none. */
  sendNotFound(path: string, request: IncomingMessage, response: ServerResponse): Promise<void>;
  /**
   * Answers with a public page that Vite has passed over, as it does one with `#` or `?` in its
   * name, and resolves to whether the path was such a page's.
   */
  sendOverlooked?(path: string, response: ServerResponse): Promise<boolean>;
}

export const NOT_FOUND_PAGE = '/404.html';

const isIn = (folder: string, path: string) =>
  folder !== '' && isOrdinaryPath(path) && isFile(folder + path);

/** Dev has virtual-html's pages, the public folder, and the HTML files under the root. */
export function devFiles(server: ViteDevServer): ServedFiles {
  const { config } = server;
  const { site, generatedFiles } = pipelineOf(config);
  // A custom app's HTML files are templates, which its own server renders.
  const root = config.appType === 'custom' ? '' : config.root;

  async function readNotFoundPage(path: string, url: string | undefined) {
    const file = root + path;
    if (isIn(config.publicDir, path)) return readFile(config.publicDir + path);
    if (!isIn(root, path) || !isFileLoadingAllowed(server.environments.client.config, file))
      return undefined;
    return server.transformIndexHtml(encodePath(path), await readFile(file, 'utf8'), url);
  }

  return {
    has: async (path) =>
      (isPage(path) && isIn(root, path)) ||
      isIn(config.publicDir, path) ||
      generatedFiles.includes(path) ||
      (site !== undefined && isOrdinaryPath(path) && site.has(path)),
    async sendNotFound(path, request, response) {
      if (await site?.has(path)) return site?.serve(path, request, response, 404);
      send(response, 404, await readNotFoundPage(path, request.url), config.server.headers);
    },
    async sendOverlooked(path, response) {
      if (!isPage(path) || !isIn(config.publicDir, path)) return false;
      send(response, 200, await readFile(config.publicDir + path), config.server.headers);
      return true;
    },
  };
}

export function previewFiles({ config }: PreviewServer): ServedFiles {
  const outDir = resolvePath(config.root, (config.environments.client ?? config).build.outDir);
  return {
    has: async (path) => isIn(outDir, path),
    async sendNotFound(path, _, response) {
      const page = isIn(outDir, path) ? await readFile(outDir + path) : undefined;
      send(response, 404, page, config.preview.headers);
    },
  };
}

function send(
  response: ServerResponse,
  status: number,
  page: string | Buffer | undefined,
  headers: object | undefined,
) {
  const type = page === undefined ? 'text/plain' : 'text/html';
  response
    .writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store', ...headers })
    .end(page ?? 'Not found');
}
