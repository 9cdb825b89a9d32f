import { afterHook, PlainPagesError, encodePath, siteRoot, type Page } from '@plainpages/shared';
import type { Plugin } from 'vite';
import { absoluteSocialImages } from '../urls/social-images.ts';
import type { ResolvedOptions } from '../options.ts';
import { entryPathOf } from '../site/routes.ts';
import type { Project } from '../project.ts';

/** Applies `site` and `transform`, after every other plugin. */
export function userTransformPlugin(
  { site, transform }: ResolvedOptions,
  current: () => Project,
): Plugin {
  async function applyTransform(html: string, { path, file }: Page): Promise<string> {
    const info = current().inTransit.get(entryPathOf(path));
    const result: unknown = info ? await transform!(html, info()) : html;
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
    stage: 'last',
    dev: finish,
    build: () => (site || transform ? { page: finish } : undefined),
  });
}
