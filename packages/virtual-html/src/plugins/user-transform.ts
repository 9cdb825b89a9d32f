import { afterHook, PlainPagesError, encodePath, siteRoot, type Page } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { absoluteSocialImages } from '../urls/social-images.ts';
import type { PageInfo, ResolvedOptions } from '../options.ts';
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
    const html = site
      ? absoluteSocialImages(
          built,
          () => siteRoot(site, current().config.base) + encodePath(page.path).slice(1),
        )
      : built;
    return transform ? applyTransform(html, page) : html;
  }

  return afterHook('plainpages:virtual-html:user-transform', {
    stage: 'transform',
    dev: finish,
    build: () => (site || transform ? { page: finish } : undefined),
  });
}
