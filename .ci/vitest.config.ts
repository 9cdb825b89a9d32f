import { defineConfig } from 'vitest/config';

/** These tests install from the npm registry and take minutes, so `npm test` leaves them out. */
export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../node_modules/.vite',
  test: {
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
  },
});
