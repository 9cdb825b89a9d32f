import type { ServerResponse } from 'node:http';
import { posix } from 'node:path';
import {
  builtUrl,
  digestOf,
  escapeHtml,
  fillImageMarks,
  toViteError,
  withBase,
  type Bundler,
  type Page,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Encoded } from './encode.ts';
import { badImage } from './errors.ts';
import { createMaker } from './maker.ts';
import type { ResolvedOptions } from './options.ts';
import { createRewriter } from './pages.ts';
import type { Sharp } from './source.ts';
import { correctWidths } from './tags.ts';
import type { Variant } from './variants.ts';

const PROGRESS_INTERVAL = 2000;

/** The variants of one source, and the first page that wanted them. */
interface Order {
  variants: Variant[];
  page: Page;
}

const nameOf = ({ source, width }: Variant, format: string) =>
  `${posix.parse(source.file).name}-${width}.${format.replace('jpeg', 'jpg')}`;

/** Keeps track of the variants that pages want, and gets them to the visitor. */
export async function startPublishing(
  options: ResolvedOptions,
  sharpUrl: string,
  config: ResolvedConfig,
  devFolder: string,
) {
  const { default: sharp } = (await import(sharpUrl)) as { default: Sharp };
  const make = createMaker(sharp, config.cacheDir);
  /** By source file, so that a changed file takes the place of what it was. */
  const orders = new Map<string, Order>();
  /** By key. In a build each has its asset's id, once it is in the bundle. */
  const wanted = new Map<string, { variant: Variant; page: Page; assetId?: string }>();
  /** By the key of their first variant, so that copies of a file share the work. */
  const running = new Map<string, Promise<Encoded[]>>();
  /** By key, the true width of each variant whose place the original has taken. */
  const originals = new Map<string, number>();
  let build = new AbortController();

  function start({ variants, page }: Order): Promise<Encoded[]> {
    const { key, source } = variants[0]!;
    if (!running.has(key)) {
      const results = make(variants, build.signal).catch((error) => {
        throw toViteError(badImage(error, source.file, page, config.root), config.root);
      });
      // Nothing awaits it before the end of the build.
      results.catch(() => {});
      running.set(key, results);
    }
    return running.get(key)!;
  }

  function want(variants: Variant[], page: Page): void {
    const { key, source } = variants[0]!;
    if (orders.get(source.file)?.variants[0]!.key !== key)
      orders.set(source.file, { variants, page });
    for (const variant of variants)
      if (!wanted.has(variant.key) || config.command === 'serve')
        wanted.set(variant.key, { variant, page });
    if (config.command === 'build') void start({ variants, page });
  }

  /** The name of a result's file. */
  function receive(variant: Variant, { format, bytes }: Encoded): string {
    const { key, source } = variant;
    if (format !== source.format || digestOf(bytes) !== source.digest)
      return nameOf(variant, format);
    originals.set(key, source.width);
    return nameOf({ ...variant, width: source.width }, format);
  }

  return {
    rewrite: createRewriter(options, sharp, config, want),

    /** Waits for all variants, and adds them to the bundle. */
    async emit(bundler: Bundler): Promise<void> {
      let done = 0;
      const report = () => config.logger.info(`making images (${done}/${orders.size})`);
      const timer = setInterval(report, PROGRESS_INTERVAL);
      const all = [...orders.values()];
      const results = await Promise.all(
        all.map((order) => start(order).finally(() => done++)),
      ).finally(() => clearInterval(timer));
      for (const [at, { variants }] of all.entries()) {
        for (const [index, variant] of variants.entries()) {
          const result = results[at]![index]!;
          const name = receive(variant, result);
          const id = bundler.emitFile({ type: 'asset', name, source: result.bytes });
          wanted.get(variant.key)!.assetId = id;
        }
      }
    },

    /** A watching build renders its pages again, and they may no longer want the same. */
    startBuild(): void {
      orders.clear();
      wanted.clear();
      originals.clear();
    },

    /** Waits for the variants of some HTML that no later stage will see. */
    async publishNow(html: string, publish: (name: string, source: Uint8Array) => string) {
      const keys = new Set<string>();
      fillImageMarks(html, (key) => void (wanted.has(key) && keys.add(key)));
      const urls = new Map<string, string>();
      for (const key of keys) {
        const { variant } = wanted.get(key)!;
        const order = orders.get(variant.source.file)!;
        const results = await start(order);
        const result = results[order.variants.findIndex((each) => each.key === key)]!;
        urls.set(key, escapeHtml(publish(receive(variant, result), result.bytes)));
      }
      return fillImageMarks(correctWidths(html, originals), (key) => urls.get(key));
    },

    /** Lets go of the results, and drops the work that a failed build has left. */
    endBuild(): void {
      build.abort();
      build = new AbortController();
      running.clear();
    },

    /** Without a bundler, the URLs are those of the dev server. */
    fillUrls: (html: string, page: Page, bundler?: Bundler): string =>
      fillImageMarks(correctWidths(html, originals), (key) => {
        const { variant, assetId } = wanted.get(key) ?? {};
        if (!variant) return undefined;
        return escapeHtml(
          bundler
            ? builtUrl({ name: bundler.getFileName(assetId!), type: 'asset' }, page.path, config)
            : withBase(`${devFolder}${key}/${nameOf(variant, variant.format)}`, config.base),
        );
      }),

    /** Makes one variant for the dev server. Resolves to false if no page has wanted it. */
    async serve(key: string, response: ServerResponse): Promise<boolean> {
      const { variant, page } = wanted.get(key) ?? {};
      if (!variant || !page) return false;
      const [result] = await start({ variants: [variant], page }).finally(() =>
        running.delete(key),
      );
      response.writeHead(200, {
        'Content-Type': `image/${result!.format}`,
        'Cache-Control': 'max-age=31536000, immutable',
        ...config.server.headers,
      });
      response.end(result!.bytes);
      return true;
    },
  };
}

export type Publishing = Awaited<ReturnType<typeof startPublishing>>;
