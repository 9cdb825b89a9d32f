import { defineConfig } from 'tsup';

/** The build of one published package. `shared` is a dev dependency, so tsup bundles it in. */
export const packageBuild = (entry: string[] | Record<string, string>) =>
  defineConfig({ entry, format: 'esm', target: 'node20', dts: true, clean: true, silent: true });
