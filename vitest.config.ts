import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import projects from './vitest.workspace.ts';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@plainpages\/shared$/, replacement: source('shared/src/index.ts') },
      { find: /^@plainpages\/shared\/testing$/, replacement: source('shared/testing/index.ts') },
      { find: /^@plainpages\/(preset|compat)$/, replacement: source('$1/src/index.ts') },
      { find: /^@plainpages\/preset\/compat$/, replacement: source('preset/src/compat.ts') },
      { find: /^@plainpages\/vite-plugin-([\w-]+)$/, replacement: source('$1/src/index.ts') },
      {
        find: /^@plainpages\/vite-plugin-([\w-]+)\/internal$/,
        replacement: source('$1/src/internal.ts'),
      },
      // `VITE_MAJOR=7 vitest run` runs the same tests on the oldest Vite that we support.
      ...(process.env.VITE_MAJOR === '7'
        ? [{ find: /^vite(\/module-runner)?$/, replacement: 'vite7$1' }]
        : []),
    ],
  },
  test: {
    projects,
    // React's plugin asks which Vite it runs on, so the alias must reach its import too.
    server: { deps: { inline: ['@vitejs/plugin-react'] } },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
  },
});
