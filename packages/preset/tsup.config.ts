import type { Options } from 'tsup';
import { packageBuild } from '../shared/tsup.ts';

const OPTIONAL = /^@plainpages\/vite-plugin-(?:highlight|images)$/;

/**
 * The plugins that are off by default are loaded only when their factory is called, which is all
 * that they export. Importing both would add 11 ms to the start of every site.
 */
const onFirstUse: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'on-first-use',
  setup(build) {
    const namespace = 'on-first-use';
    build.onResolve({ filter: OPTIONAL }, ({ path }) => ({ path, namespace }));
    build.onLoad({ filter: OPTIONAL, namespace }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module';
        export const ${path.split('-').at(-1)} = (options) =>
          createRequire(import.meta.url)('${path}').default(options);`,
    }));
  },
};

export default {
  ...packageBuild({ index: 'src/index.ts', compat: 'src/compat.ts' }),
  noExternal: [OPTIONAL],
  esbuildPlugins: [onFirstUse],
};
