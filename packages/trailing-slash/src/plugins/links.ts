import type { Plugin } from 'vite';
import {
  afterHook,
  buildsPages,
  displayPath,
  isDocument,
  listFiles,
  pipelineOf,
  PlainPagesError,
  relativeUrl,
  toViteError,
  type Build,
  type BuildPass,
  type Page,
} from '@plainpages/shared';
import { withFiles } from '../answer.ts';
import { canonicalPath } from '../canonical.ts';
import { createLinkCheck, shellMatcher } from '../link-check.ts';
import { canonicalUrl, rewriteLinks, type LinkContext } from '../links.ts';
import type { ResolvedOptions } from '../options.ts';
import { devFiles, NOT_FOUND_PAGE } from '../served-files.ts';

/** Reports the broken links, once it is known which files the bundle has in the end. */
type Report = (fileNames: string[]) => void;

/** `fixLinks` and `checkLinks`. The check sees the links as they are after the fix. */
export function links(options: ResolvedOptions): Plugin[] {
  if (!options.fixLinks && !options.checkLinks) return [];
  let report: Report | undefined;
  const plugin = afterHook('plainpages:trailing-slash:links', {
    stage: 'links',
    async dev(html, _, server) {
      if (!options.fixLinks) return html;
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
      const started = await createPass(options, build);
      report = started.report;
      return started.pass;
    },
  });
  const verdict: Plugin = {
    name: 'plainpages:trailing-slash:link-report',
    applyToEnvironment: buildsPages,
    generateBundle: { order: 'post', handler: (_, bundle) => report?.(Object.keys(bundle)) },
  };
  return options.checkLinks ? [plugin, verdict] : [plugin];
}

async function createPass(options: ResolvedOptions, { config, bundle }: Build) {
  const { site, generatedFiles } = pipelineOf(config);
  const sitePages = (await site?.paths()) ?? [];
  const copied = config.publicDir ? listFiles(config.publicDir) : [];
  const files = new Set([
    ...sitePages,
    ...generatedFiles,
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
  const pass: BuildPass = {
    page(html, page) {
      const path = canonicalPath(page.path, options, context.has);
      const fixed = fix ? fix(html, page.path, path) : html;
      if (check) check.page(fixed, path, nameOf(page));
      return fixed;
    },
  };
  const report: Report = (fileNames) => {
    for (const name of fileNames) files.add(`/${name}`);
    const message = check && check.report();
    if (!message) return;
    const hint =
      'To allow a path that the build does not make, add it to trailingSlash\'s "exclude".';
    if (options.checkLinks === 'error')
      throw toViteError(new PlainPagesError({ code: 'broken-links', message, hint }), config.root);
    config.logger.warn(`[plainpages] ${message}\n${hint}`);
  };
  return { pass, report };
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
