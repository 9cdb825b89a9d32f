import type { ServerResponse } from 'node:http';
import type { Connect, ViteDevServer } from 'vite';
import { asksForPage } from './requests.ts';

const PROBE = 'x-plainpages-probe';

const SCRIPT = `<script type="module">
for (let wait = 200; ; wait = Math.min(wait * 2, 3000)) {
  await new Promise((resolve) => setTimeout(resolve, wait));
  if (document.hidden) continue;
  const headers = { accept: 'text/html', '${PROBE}': '1' };
  const reply = await fetch(location.href, { headers, cache: 'no-store' }).catch(() => {});
  if (reply && reply.status !== 500) break;
}
location.reload();
</script>`;

/**
 * Makes Vite's error page ask for its URL until that works. To be told of changes is not enough:
 * one may come before the page's client has connected, and what was mended may be no watched file.
 */
export function retryErrorPages({ middlewares: { stack } }: ViteDevServer): void {
  const handle: Connect.NextHandleFunction = (request, response, next) => {
    if (request.headers[PROBE]) quietenProbes(stack);
    else if (request.method === 'GET' && asksForPage(request)) addScript(response);
    next();
  };
  stack.unshift({ route: '', handle });
}

function addScript(response: ServerResponse): void {
  response.end = new Proxy(response.end, {
    apply(end, self, [body, ...rest]) {
      const isErrorPage =
        response.statusCode === 500 && typeof body === 'string' && body.includes('ErrorOverlay');
      const sent = isErrorPage ? body.replace('</head>', `${SCRIPT}</head>`) : body;
      return Reflect.apply(end, self, [sent, ...rest]);
    },
  });
}

const failQuietly: Connect.ErrorHandleFunction = (error, request, response, next) =>
  request.headers[PROBE] ? void response.writeHead(500).end() : next(error);

/** Vite would print the error each time, and show it in every tab. It adds its handler after all hooks. */
function quietenProbes(stack: Connect.ServerStackItem[]): void {
  if (stack.some(({ handle }) => handle === failQuietly)) return;
  const at = stack.findLastIndex(({ handle }) => 'length' in handle && handle.length === 4);
  stack.splice(at, 0, { route: '', handle: failQuietly });
}
