import type { Plugin } from 'vite';
import { afterHook, isDocument, pipelineOf, relativeUrl } from '@plainpages/shared';
import { withFiles } from '../answer.ts';
import { builtSite } from '../built-site.ts';
import { canonicalPath } from '../canonical.ts';
import { shellMatcher } from '../link-check.ts';
import { canonicalUrl, rewriteLinks, type LinkContext } from '../links.ts';
import type { ResolvedOptions } from '../options.ts';
import { devFiles, NOT_FOUND_PAGE } from '../served-files.ts';

export function fixLinks(options: ResolvedOptions): Plugin {
  return afterHook('plainpages:trailing-slash:links', {
    stage: 'links',
    async dev(html, _, server) {
      const { base } = server.config;
      // A broken page elsewhere reports itself when it is asked for.
      const pages = await pipelineOf(server.config)
        .site?.paths()
        .catch(() => []);
      const isShellUrl = shellMatcher(pages ?? []);
      return withFiles(devFiles(server).has, (has) =>
        rewriteLinks(html, (url) => canonicalUrl(url, { options, base, has, isShellUrl })),
      );
    },
    async build(build) {
      const context = await builtSite(options, build);
      const fix = createFixer(context);
      return {
        page: (html, { path }) => fix(html, path, canonicalPath(path, options, context.has)),
      };
    },
  });
}

function createFixer(context: LinkContext) {
  const known = new Map<string, string | undefined>();
  const fix = (url: string) => {
    if (!known.has(url)) known.set(url, canonicalUrl(url, context));
    return known.get(url);
  };
  return (html: string, page: string, servedAt: string) => {
    // The 404 page, a fragment and a page with a `<base>` do not resolve links from their own URL.
    const isPortable =
      context.base === './' &&
      !page.endsWith(NOT_FOUND_PAGE) &&
      isDocument(html) &&
      !/<base\s/i.test(html);
    return rewriteLinks(html, (url) => {
      const fixed = fix(url);
      return fixed && isPortable ? relativeUrl(fixed, servedAt) : fixed;
    });
  };
}
