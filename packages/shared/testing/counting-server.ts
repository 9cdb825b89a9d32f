import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { isFile } from '../src/files.ts';
import { withoutBase } from '../src/urls.ts';
import { clientOf } from './project.ts';

const TYPES: Record<string, string> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/**
 * Serves a folder under `base` for the running test. Nothing may be cached, so `requests` has the
 * URL of every fetch that a browser makes.
 */
export async function serveUncached(folder: string, base = '/') {
  const requests: string[] = [];
  const server = createServer(({ url = '/' }, response) => {
    const file = join(folder, join('/', withoutBase(url, base) ?? '/'));
    const found = isFile(file);
    if (url !== '/favicon.ico') requests.push(url);
    response.writeHead(found ? 200 : 404, {
      'cache-control': 'no-store',
      'access-control-allow-origin': '*',
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
    });
    response.end(found ? readFileSync(file) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { origin: clientOf(server).origin, requests };
}
