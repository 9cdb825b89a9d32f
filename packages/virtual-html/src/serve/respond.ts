import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { typeOf } from '../site/routes.ts';

/** Vite's own `send` knows no status but 200, and no type for a feed. */
export function respond(
  request: IncomingMessage,
  response: ServerResponse,
  {
    path,
    body,
    status,
    headers,
  }: {
    path: string;
    body: string | Buffer;
    status: number;
    headers: OutgoingHttpHeaders | undefined;
  },
): void {
  const type = typeOf(path) ?? 'text/plain';
  const isText = typeof body === 'string' || type.startsWith('text/');
  response.writeHead(status, {
    'Content-Type': isText ? `${type}; charset=utf-8` : type,
    'Content-Length': Buffer.byteLength(body),
    'Cache-Control': 'no-cache',
    ...headers,
  });
  response.end(request.method === 'HEAD' ? undefined : body);
}
