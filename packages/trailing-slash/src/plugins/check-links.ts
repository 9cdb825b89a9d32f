import { crc32 } from 'node:zlib';
import type { Plugin, Rollup } from 'vite';
import {
  afterHook,
  buildsPages,
  displayPath,
  PlainPagesError,
  toViteError,
  withCode,
  type Build,
  type Page,
} from '@plainpages/shared';
import { builtSite } from '../built-site.ts';
import { createLinkCheck } from '../link-check.ts';
import type { ResolvedOptions } from '../options.ts';

const HINT = 'To allow a path that the build does not make, add it to trailingSlash\'s "exclude".';

/** One plugin reads each finished page. The other reports, once all plugins have seen the bundle. */
export function checkLinks(options: ResolvedOptions): Plugin[] {
  let check: Awaited<ReturnType<typeof startCheck>> | undefined;
  return [
    afterHook('plainpages:trailing-slash:link-check', {
      stage: 'check',
      build: async (build) => (check = await startCheck(options, build)),
    }),
    {
      name: 'plainpages:trailing-slash:link-report',
      enforce: 'post',
      applyToEnvironment: buildsPages,
      generateBundle: { order: 'post', handler: (_, bundle) => check?.report(bundle) },
    },
  ];
}

async function startCheck(options: ResolvedOptions, build: Build) {
  const { root, logger } = build.config;
  const site = await builtSite(options, build);
  const check = createLinkCheck(site);
  const checksums = new Map<Page, number>();

  const nameOf = ({ path, file }: Page) =>
    file === root + path ? path : `${path} (${displayPath(file, root)})`;

  return {
    // A large site's pages never reach the bundle, so each is read here.
    page(html: string, page: Page): string {
      check.page(html, page, nameOf(page));
      checksums.set(page, crc32(html));
      return html;
    },
    report(bundle: Rollup.OutputBundle): void {
      site.add(Object.keys(bundle));
      for (const [page, checksum] of checksums) {
        const output = bundle[page.path.slice(1)];
        if (output?.type === 'asset' && crc32(output.source) !== checksum)
          check.page(Buffer.from(output.source).toString(), page, nameOf(page));
      }
      const images = check.report('image');
      if (images) logger.warn(withCode('missing-asset', `[plainpages] ${images}\n${HINT}`));
      const message = check.report('link');
      if (!message) return;
      if (options.checkLinks === 'error')
        throw toViteError(new PlainPagesError({ code: 'broken-links', message, hint: HINT }), root);
      logger.warn(withCode('broken-links', `[plainpages] ${message}\n${HINT}`));
    },
  };
}
