import {
  afterHook,
  beforeHook,
  buildsPages,
  declare,
  declareAll,
  requestPath,
  resolvePeer,
  type Bundler,
  type Page,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import { resolveOptions, type ImagesOptions } from './options.ts';
import type { Publishing } from './publish.ts';

export type { ImagesOptions };

const DEV_FOLDER = '/@plainpages/images/';

const mayHaveImages = (html: string) => /<img\s/i.test(html);

/** Gives each `<img>` files that fit the visitor's screen, and the size that keeps a page still. */
export function images(options: ImagesOptions = {}): Plugin[] {
  const resolved = resolveOptions(options);
  let start: () => Promise<Publishing>;
  let started: Promise<Publishing> | undefined;
  const current = () => (started ??= start());
  const endBuild = async () => (await started)?.endBuild();
  const fillUrls = async (html: string, page: Page, bundler?: Bundler) =>
    (await started)?.fillUrls(html, page, bundler) ?? html;

  const setup: Plugin = {
    name: 'plainpages:images:setup',
    configResolved(config) {
      const sharpUrl = resolvePeer('sharp', config.root, 'images');
      start = async () =>
        (await import('./publish.ts')).startPublishing(resolved, sharpUrl, config, DEV_FOLDER);
      started = undefined;
    },
  };

  const serve: Plugin = {
    name: 'plainpages:images:serve',
    configureServer({ middlewares, config }) {
      middlewares.use((request, response, next) => {
        const path = requestPath(request.url ?? '', config.base);
        if (!started || !path?.startsWith(DEV_FOLDER)) return next();
        const key = path.slice(DEV_FOLDER.length).split('/')[0]!;
        started.then((all) => all.serve(key, response)).then((isSent) => isSent || next(), next);
      });
    },
  };

  const emit: Plugin = {
    name: 'plainpages:images:emit',
    apply: 'build',
    applyToEnvironment: buildsPages,
    buildStart: async () => (await started)?.startBuild(),
    buildEnd: (error) => error && endBuild(),
    async renderStart() {
      await (await started)?.emit(this).finally(endBuild);
    },
  };

  return declareAll([
    declare(setup, { reloads: true }),
    serve,
    emit,
    ...beforeHook('plainpages:images:tags', {
      stage: 'images',
      async page(html, page, context) {
        // Only the page that prints a content knows which image is its first.
        if (context.isContent || !mayHaveImages(html)) return html;
        return (await current()).rewrite(html, page, context);
      },
      async finishContent(html, page, context, publish) {
        if (!mayHaveImages(html)) return html;
        const { rewrite, publishNow } = await current();
        return publishNow(await rewrite(html, page, context), publish);
      },
    }),
    afterHook('plainpages:images:urls', {
      stage: 'image-urls',
      dev: (html, page) => fillUrls(html, page),
      build: ({ bundler }) => ({ page: (html, page) => fillUrls(html, page, bundler) }),
    }),
  ]);
}

export default images;
