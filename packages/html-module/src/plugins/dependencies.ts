import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { HTML_FILE, isFile, slash } from '@plainpages/shared';
import type { DepOptimizationOptions, Plugin, Rolldown } from 'vite';
import { MAY_IMPORT_HTML } from '../js/imports.ts';
import { QUOTED_NAMES } from './quoted-names.ts';

const NAME = 'plainpages:html-module:dependencies';
const isScanner = (plugin: unknown) =>
  (plugin as { name?: string } | undefined)?.name?.startsWith('vite:dep-scan');

/**
 * Vite's pre-bundling of dependencies runs no Vite plugin, and cannot read HTML. This leaves such
 * an import in the bundle, with an absolute path and its attribute, to be rewritten like any other.
 */
export function dependencies(): Plugin {
  return {
    name: NAME,
    apply: 'serve',
    config() {
      const optimizeDeps: DepOptimizationOptions = this.meta.rolldownVersion
        ? { rolldownOptions: { plugins: [forRolldown()] } }
        : { esbuildOptions: { plugins: [{ name: NAME, setup: setUpEsbuild }] } };
      return { optimizeDeps };
    },
  };
}

function forRolldown(): Rolldown.Plugin {
  const keepImports: Rolldown.Plugin = {
    name: `${NAME}:keep`,
    resolveId: {
      filter: { id: HTML_FILE },
      async handler(source, importer) {
        // Rolldown does not pass on an import's attributes.
        if (!importer || !isFile(importer)) return undefined;
        if (!MAY_IMPORT_HTML.test(readFileSync(importer, 'utf8'))) return undefined;
        const resolved = await this.resolve(source, importer);
        return resolved && { id: slash(resolved.id), external: 'absolute' };
      },
    },
  };
  return {
    name: NAME,
    // The scanner gets these options too, and must go on into the HTML to find its scripts' imports.
    options(options) {
      const plugins = [options.plugins].flat();
      return plugins.some(isScanner) ? null : { ...options, plugins: [keepImports, ...plugins] };
    },
  };
}

/** The part of esbuild's plugin API that is used here. Vite 8 does not bring its types. */
interface EsbuildBuild {
  initialOptions: { plugins?: unknown[]; supported?: Record<string, boolean> };
  resolve(path: string, options: object): Promise<{ path: string }>;
  onResolve(
    options: { filter: RegExp },
    callback: (args: {
      path: string;
      kind: string;
      importer: string;
      with: Record<string, string>;
    }) => unknown,
  ): void;
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string }) => unknown,
  ): void;
}

function setUpEsbuild(pluginBuild: unknown): void {
  const build = pluginBuild as EsbuildBuild;
  const { initialOptions } = build;
  const isScan = initialOptions.plugins?.some(isScanner);
  initialOptions.supported = {
    ...initialOptions.supported,
    ...QUOTED_NAMES,
    'import-attributes': true,
  };

  build.onResolve({ filter: /\.(?:html?|HTML?)$/ }, async ({ path, kind, importer, ...rest }) => {
    if (rest.with.type !== 'html') return undefined;
    const found = await build.resolve(path, { kind, importer, resolveDir: dirname(importer) });
    if (!isFile(found.path)) return { path, external: true };
    return { path: slash(found.path), ...(isScan ? { namespace: NAME } : { external: true }) };
  });
  // The scanner fails on a named import from HTML. CommonJS has any name, and still leads it there.
  build.onLoad({ filter: /^/, namespace: NAME }, ({ path }) => ({
    contents: `module.exports = require(${JSON.stringify(`./${basename(path)}`)});`,
    resolveDir: dirname(path),
  }));
}
