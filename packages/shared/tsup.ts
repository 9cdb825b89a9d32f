import { defineConfig, type Options } from 'tsup';

const TYPES = {
  // tsup would start tsconfig's `paths` at the package, miss `shared`, and leave its types outside.
  baseUrl: '../..',
  // `pnpm typecheck` checks the source, so a build need only write its types.
  noCheck: true,
};

/** The build of one published package. `shared` is a dev dependency, so tsup bundles it in. */
export const packageBuild = (entry: string[] | Record<string, string>, more?: Options) =>
  defineConfig({
    entry,
    format: 'esm',
    target: 'node20',
    dts: { compilerOptions: TYPES },
    clean: true,
    silent: true,
    ...more,
  });
