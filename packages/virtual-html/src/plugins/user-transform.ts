import {
  afterHook,
  PlainPagesError,
  encodePath,
  isRelativeBase,
  siteRoot,
  type Page,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { PageInfo } from '../site/page-info.ts';
import { isErrorPage } from '../urls/served-urls.ts';
import { hasRelativeUrls, RELATIVE_ERROR_PAGE } from '../urls/warnings.ts';
import { absoluteSocialImages } from '../urls/social-images.ts';
import type { ResolvedOptions } from '../options.ts';
import type { Project } from '../project.ts';

/** Applies `site` and `transform`, after every other plugin. */
export function userTransformPlugin(
  { site, transform }: ResolvedOptions,
  current: () => Project,
): Plugin {
  async function applyTransform(html: string, { info, file }: Page): Promise<string> {
    const result: unknown = info ? await transform!(html, info() as PageInfo) : html;
    if (typeof result === 'string') return result;
    throw new PlainPagesError({
      code: 'bad-transform',
      message: `"transform" gave ${typeof result}, not a string.`,
      hint: 'Return the HTML.',
      at: file,
    });
  }

  function finish(built: string, page: Page): string | Promise<string> {
    const { base } = current().config;
    if (isRelativeBase(base) && isErrorPage(page) && hasRelativeUrls(built))
      page.warn(RELATIVE_ERROR_PAGE);
    const html = site
      ? absoluteSocialImages(built, () => siteRoot(site, base) + encodePath(page.path).slice(1))
      : built;
    return transform ? applyTransform(html, page) : html;
  }

  return afterHook('plainpages:virtual-html:user-transform', {
    stage: 'transform',
    dev: finish,
    build: ({ config }) =>
      site || transform || isRelativeBase(config.base) ? { page: finish } : undefined,
  });
}
