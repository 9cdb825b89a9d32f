import type { Plugin, ResolvedConfig, Rollup, ViteDevServer } from 'vite';
import { toViteError } from '../errors.ts';
import { slash } from '../paths.ts';
import { buildsPages, pagePathOf, published } from './api.ts';
import {
  AFTER_STAGES,
  type AfterHook,
  type Build,
  type BuildPass,
  type BuiltPage,
  type Page,
} from './page.ts';
import { removeShields } from './shield.ts';
import { createWarnings, warnInDev } from './warnings.ts';

/**
 * Declares an after hook. However many there are, one plugin runs them all, in their stages'
 * order: virtual-html for its own pages and in a build, and otherwise the one that comes last.
 *
 * A build runs them in `generateBundle`, since asset URLs are still placeholders in the last
 * `transformIndexHtml`.
 */
export function afterHook(name: string, hook: AfterHook): Plugin {
  let config: ResolvedConfig;
  const runsAll = () => published(config, 'after').at(-1) === hook;
  return {
    name,
    enforce: 'post',
    api: { plainpages: { after: hook } },
    configResolved(resolved) {
      config = resolved;
    },
    transformIndexHtml: {
      order: 'post',
      async handler(html, context) {
        const { filename, server } = context;
        const path = pagePathOf(context);
        if (!server || !runsAll() || published(config, 'site')[0]?.owns(path)) return undefined;
        return runDevHooks(html, { path, file: filename }, server);
      },
    },
    // Rolldown copies the whole bundle for each `generateBundle`, so the others stay out of the build.
    applyToEnvironment: (environment) =>
      runsAll() && buildsPages(environment) && published(config, 'site').length === 0,
    async generateBundle(_, bundle) {
      await runAfterHooks({ config, bundler: this, bundle }, bundledPages(bundle, config.root));
    },
  };
}

export async function runDevHooks(
  html: string,
  { path, file }: Omit<Page, 'warn'>,
  server: ViteDevServer,
): Promise<string> {
  const { config } = server;
  const page = { path, file, warn: warnInDev(config.logger) };
  let result = removeShields(html);
  try {
    for (const hook of inOrder(config)) result = (await hook.dev?.(result, page, server)) ?? result;
  } catch (error) {
    throw toViteError(error, config.root);
  }
  return result;
}

const inOrder = (config: ResolvedConfig) =>
  published(config, 'after').toSorted(
    (a, b) => AFTER_STAGES.indexOf(a.stage) - AFTER_STAGES.indexOf(b.stage),
  );

/** A built page on its way through the after hooks. */
export interface PendingPage extends Omit<BuiltPage, 'warn'> {
  read(): string;
  write(html: string): void;
}

/** The pages that Vite made from HTML entries. An HTML file that is only an asset is none. */
export function bundledPages(bundle: Rollup.OutputBundle, root: string): PendingPage[] {
  const outputs = Object.values(bundle);
  const entries = new Map<string, Rollup.OutputChunk>();
  for (const output of outputs) {
    if (output.type === 'chunk' && output.facadeModuleId)
      entries.set(slash(output.facadeModuleId), output);
  }
  return outputs.flatMap((asset) => {
    if (asset.type !== 'asset' || !asset.fileName.endsWith('.html') || asset.names.length > 0)
      return [];
    const file = `${root}/${asset.fileName}`;
    return {
      path: `/${asset.fileName}`,
      file,
      chunk: entries.get(file),
      read: () => Buffer.from(asset.source).toString(),
      write: (html: string) => void (asset.source = html),
    };
  });
}

export async function runAfterHooks(build: Build, pages: Iterable<PendingPage>): Promise<void> {
  const { config } = build;
  const warnings = createWarnings(config.logger);
  try {
    const passes: BuildPass[] = [];
    for (const hook of inOrder(config)) {
      const pass = await hook.build?.(build);
      if (pass) passes.push(pass);
    }
    for (const { path, file, chunk, read, write } of pages) {
      const page = { path, file, chunk, warn: (message: string) => warnings.add(message, path) };
      let html = removeShields(read());
      for (const pass of passes) {
        const result = pass.page(html, page);
        html = typeof result === 'string' ? result : await result;
      }
      write(html);
    }
    for (const pass of passes) await pass.end?.();
  } catch (error) {
    throw toViteError(error, config.root);
  } finally {
    warnings.flush();
  }
}
