import type { Plugin } from 'vite';
import {
  afterHook,
  displayPath,
  isDocument,
  listFiles,
  PlainPagesError,
  published,
  type Build,
  type BuildPass,
  type Page,
} from '@plainpages/shared';
import { withFiles } from '../answer.ts';
import { canonicalPath } from '../canonical.ts';
import { createLinkCheck, shellMatcher } from '../link-check.ts';
import { canonicalUrl, relativeUrl, rewriteLinks, type LinkContext } from '../links.ts';
import type { ResolvedOptions } from '../options.ts';
import { devFiles, NOT_FOUND_PAGE } from '../served-files.ts';

/** `fixLinks` and `checkLinks`. The check sees the links as they are after the fix. */
export function links(options: ResolvedOptions): Plugin[] {
  if (!options.fixLinks && !options.checkLinks) return [];
  const plugin = afterHook('plainpages:trailing-slash:links', {
    stage: 'links',
    async dev(html, _, server) {
      if (!options.fixLinks) return html;
      const { base } = server.config;
      // A broken page elsewhere reports itself when it is asked for.
      const pages = await published(server.config, 'site')[0]
        ?.paths()
        .catch(() => []);
      const isShellUrl = shellMatcher(pages ?? []);
      return withFiles(devFiles(server).has, (has) =>
        rewriteLinks(html, (url) => canonicalUrl(url, { options, base, has, isShellUrl })),
      );
    },
    build: (build) => createPass(options, build),
  });
  return [plugin];
}

async function createPass(options: ResolvedOptions, { config, bundle }: Build): Promise<BuildPass> {
  const sitePages = (await published(config, 'site')[0]?.paths()) ?? [];
  const copied = config.publicDir ? listFiles(config.publicDir) : [];
  const files = new Set([
    ...sitePages,
    ...published(config, 'generatedFiles').flatMap((list) => list()),
    ...[...Object.keys(bundle), ...copied].map((file) => `/${file}`),
  ]);
  const context: LinkContext = {
    options,
    base: config.base,
    has: (path) => files.has(path),
    isShellUrl: shellMatcher(sitePages),
  };
  const fix = options.fixLinks && createFixer(context);
  const check = options.checkLinks && createLinkCheck(context);

  const nameOf = ({ path, file }: Page) =>
    file === config.root + path ? path : `${path} (${displayPath(file, config.root)})`;
  return {
    page(html, page) {
      const path = canonicalPath(page.path, options, context.has);
      const fixed = fix ? fix(html, page.path, path) : html;
      if (check) check.page(fixed, path, nameOf(page));
      return fixed;
    },
    end() {
      const message = check && check.report();
      if (!message) return;
      const hint =
        'To allow a path that the build does not make, add it to trailingSlash\'s "exclude".';
      if (options.checkLinks === 'error')
        throw new PlainPagesError({ code: 'broken-links', message, hint });
      config.logger.warn(`[plainpages] ${message}\n${hint}`);
    },
  };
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
      page !== NOT_FOUND_PAGE &&
      isDocument(html) &&
      !/<base\s/i.test(html);
    return rewriteLinks(html, (url) => {
      const fixed = fix(url);
      return fixed && isPortable ? relativeUrl(fixed, servedAt) : fixed;
    });
  };
}
