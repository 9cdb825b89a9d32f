import type { Rollup } from 'vite';

/** The bundler names an emitted chunk by `chunkFileNames`, but a page's is an entry like any other. */
export function nameAsEntries(
  options: Rollup.OutputOptions,
  isPage: (id: string) => boolean,
): Rollup.OutputOptions | undefined {
  const { entryFileNames, chunkFileNames } = options;
  if (!entryFileNames || !chunkFileNames || entryFileNames === chunkFileNames) return undefined;
  return {
    ...options,
    chunkFileNames(chunk) {
      const pattern = isPage(chunk.facadeModuleId ?? '') ? entryFileNames : chunkFileNames;
      return typeof pattern === 'function' ? pattern(chunk) : pattern;
    },
  };
}
