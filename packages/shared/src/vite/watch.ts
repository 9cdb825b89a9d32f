import { realpathSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { isFile, isFolder, readFolder } from '../files.ts';
import { isInside, resolvePath, slash } from '../paths.ts';
import type { Bundler, RenderContext } from '../pipeline/record.ts';

/** `dependOn` for a build: only `--watch` has a use for files, and none for keys. */
export function watchInBuild(bundler: Bundler | undefined): RenderContext['dependOn'] {
  if (!bundler?.meta.watchMode) return () => {};
  const { root, build } = bundler.environment.config;
  const outDir = resolvePath(root, build.outDir);
  const seen = new Set([outDir]);
  const watch = (input: string): void => {
    const path = input.replace(/\/$/, '');
    if (seen.has(path) || !isAbsolute(path)) return;
    seen.add(path);
    // To watch the output would be to build for ever.
    if (isInside(outDir, path)) {
      for (const { name } of readFolder(path))
        if (!/^(?:\.|node_modules$)/.test(name)) watch(`${path}/${name}`);
    } else if (isFile(path) || isFolder(path)) {
      for (const each of new Set([path, slash(realpathSync(path))])) bundler.addWatchFile(each);
    }
  };
  return watch;
}
