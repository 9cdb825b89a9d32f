// The root's `prepare`: makes the preset one package, for `npm install @plainpages/preset@git+URL`.
import { existsSync } from 'node:fs';

// A checkout that pnpm has installed has no use for the bundle, and npm runs `prepare` twice in its
// clone. `prepack` is how pnpm asks for the bundle when it installs from Git.
const isNeeded = !existsSync('node_modules/.pnpm') && !existsSync('dist/index.d.ts');

if (isNeeded || process.env.npm_lifecycle_event === 'prepack') {
  const { build } = await import('tsup');
  // tsconfig's `paths` lead to the plugins' source, and only the root's dependencies stay outside.
  await build({
    entry: {
      index: 'packages/preset/src/index.ts',
      compat: 'packages/preset/src/compat.ts',
      'ahead-thread': 'packages/virtual-html/src/render/ahead/thread.ts',
      'write-thread': 'packages/virtual-html/src/output/writer/thread.ts',
    },
    config: false,
    format: 'esm',
    target: 'node20',
    dts: { compilerOptions: { noCheck: true } },
    clean: true,
    silent: true,
  });
}
