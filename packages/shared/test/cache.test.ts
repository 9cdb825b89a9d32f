import { expect, onTestFinished, test, vi } from 'vitest';

const MANIFEST = '../../preset/package.json';

async function fileIn(version) {
  vi.resetModules();
  vi.doMock(MANIFEST, () => ({ version }));
  const { cacheFile } = await import('../src/cache.ts');
  return cacheFile('/cache', 'highlight', ['same inputs']);
}

test('a new version does not read the cache of the last', async () => {
  onTestFinished(() => vi.doUnmock(MANIFEST));
  const first = await fileIn('1.0.0');
  expect(await fileIn('1.0.0')).toBe(first);
  expect(await fileIn('1.0.1')).not.toBe(first);
});
