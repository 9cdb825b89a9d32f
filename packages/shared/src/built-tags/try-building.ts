import { build, type ResolvedConfig } from 'vite';
import { modulesOf } from '../modules/plugin.ts';
import { borrowPlugins } from '../modules/project-plugins.ts';
import { causeOf, type Fault } from '../vite/fault.ts';

/**
 * Builds a sheet alone, to learn why Vite cannot, if so. A bundler gives no way to recover from
 * an error in the build itself.
 */
export async function tryBuilding(
  file: string,
  config: ResolvedConfig,
): Promise<string | undefined> {
  const { root, publicDir, mode, css, resolve } = config;
  const { cssMinify, cssTarget } = config.build;
  try {
    await build({
      configFile: false,
      logLevel: 'silent',
      root,
      publicDir,
      mode,
      css,
      plugins: await borrowPlugins(modulesOf(config).owner),
      resolve: { alias: resolve.alias },
      build: { write: false, cssMinify, cssTarget, rollupOptions: { input: file } },
    });
    return undefined;
  } catch (error) {
    const { errors } = error as { errors?: Fault[] };
    return causeOf(errors?.[0] ?? (error as Fault)).replaceAll(`${root}/`, '');
  }
}
