import { splitUrl } from '@plainpages/shared';
import type { RenderBuiltAssetUrl } from 'vite';

type Call = Parameters<RenderBuiltAssetUrl>;

/**
 * The user's `renderBuiltUrl` may answer differently for each page, and Vite asks it once for a
 * carrier. So a carrier gets a placeholder, and each page asks for itself when it is filled in.
 */
export function deferBuiltUrls(render: RenderBuiltAssetUrl) {
  const carriers = new Set<string>();
  const calls: Call[] = [];

  const forVite: RenderBuiltAssetUrl = (...call) =>
    call[1].hostType === 'html' && carriers.has(`/${call[1].hostId}`)
      ? `__PLAINPAGES_URL_${calls.push(call) - 1}__`
      : render(...call);

  const resolve = (html: string, path: string, base: string) =>
    html.replace(/__PLAINPAGES_URL_(\d+)__/g, (_, index: string) => {
      const [file, context] = calls[Number(index)]!;
      const answer = render(file, { ...context, hostId: path.slice(1) });
      if (typeof answer === 'string' && answer)
        return encodeURI(splitUrl(answer)[0]) + splitUrl(answer)[1];
      const url = encodeURI(file.replace(/^\//, ''));
      const staysAbsolute = typeof answer === 'object' && answer.relative === false;
      if ((base !== './' && base !== '') || staysAbsolute) return base + url;
      return ('../'.repeat(path.split('/').length - 2) || './') + url;
    });

  return { carriers, forVite, resolve };
}

export type DeferredUrls = ReturnType<typeof deferBuiltUrls>;
