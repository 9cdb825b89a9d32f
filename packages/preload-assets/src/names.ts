import { posix } from 'node:path';
import { HTML_FILE, slash, splitUrl } from '@plainpages/shared';
import { isCSSRequest, type Plugin, type Rollup } from 'vite';

/** `main.ts` goes by that name and by `main`. */
export function namesOfFile(path: string): string[] {
  const { base, name } = posix.parse(splitUrl(slash(path))[0]);
  return [name, base];
}

/** Packages are full of files called `index` and `main`, which nobody means. */
const isOwnSource = (id: string) => !id.startsWith('\0') && !id.includes('/node_modules/');

export const isPageEntry = (chunk: Rollup.OutputChunk): boolean =>
  chunk.isEntry && HTML_FILE.test(chunk.facadeModuleId ?? '');

export function namesOfChunk({ name, moduleIds }: Rollup.OutputChunk): string[] {
  const scripts = moduleIds.filter((id) => isOwnSource(id) && !isCSSRequest(id));
  return [posix.basename(name), ...scripts.flatMap(namesOfFile)];
}

/**
 * Notes the chunk and the source files that each stylesheet came from. It has to look before Vite
 * deletes the chunks that hold nothing but CSS.
 */
export function sheetNames(): { plugin: Plugin; namesOf(file: string): string[] } {
  const byFile = new Map<string, string[]>();
  /** Without `cssCodeSplit` one stylesheet holds them all. */
  let ofOnlySheet: string[] = [];
  const plugin: Plugin = {
    name: 'plainpages:preload-assets:sheet-names',
    apply: 'build',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        const all = new Set<string>();
        byFile.clear();
        for (const chunk of Object.values(bundle)) {
          if (chunk.type !== 'chunk') continue;
          const sheets = chunk.moduleIds.filter((id) => isCSSRequest(id));
          if (sheets.length === 0) continue;
          const names = [
            ...namesOfChunk(chunk),
            ...sheets.filter(isOwnSource).flatMap(namesOfFile),
          ];
          for (const name of names) all.add(name);
          for (const file of chunk.viteMetadata?.importedCss ?? [])
            byFile.set(file, [...(byFile.get(file) ?? []), ...names]);
        }
        ofOnlySheet = this.environment.config.build.cssCodeSplit ? [] : [...all];
      },
    },
  };
  return { plugin, namesOf: (file) => byFile.get(file) ?? ofOnlySheet };
}
