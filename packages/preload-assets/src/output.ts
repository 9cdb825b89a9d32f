import { readFileSync, realpathSync } from 'node:fs';
import { posix } from 'node:path';
import {
  decodePath,
  isFile,
  isInside,
  readText,
  relativePath,
  resolvePath,
  slash,
  splitUrl,
  type Build,
  builtUrl,
  type OutputFile,
} from '@plainpages/shared';
import type { ResolvedConfig, Rollup } from 'vite';
import type { Resolve } from './hints.ts';
import { memoize, once } from './memoize.ts';

export type Output = ReturnType<typeof indexOutput>;

export function isPublic(name: string, { publicDir }: ResolvedConfig): boolean {
  const file = posix.join(publicDir, name);
  return publicDir !== '' && isInside(file, publicDir) && isFile(file);
}

/** Finds the files of one build by URL and by source, and adds to them. */
export function indexOutput({ config, bundle, bundler }: Build) {
  const outputs = once(() => new Map(Object.entries(bundle)));
  const sourcesOf = (output: Rollup.OutputAsset | Rollup.OutputChunk | undefined) =>
    output?.type === 'asset'
      ? output.originalFileNames.map((name) => resolvePath(config.root, name))
      : [];
  const bySource = once(
    () =>
      new Map(
        [...outputs()].flatMap(([name, output]) => sourcesOf(output).map((file) => [file, name])),
      ),
  );
  const named = memoize((name: string): OutputFile | undefined => {
    if (outputs().has(name)) return { name, type: 'asset' };
    return isPublic(name, config) ? { name, type: 'public' } : undefined;
  });
  /** `renderBuiltUrl` may give a URL that has nothing of the file's name in it. */
  const byRenderedUrl = once(() => {
    const names = config.experimental.renderBuiltUrl ? [...outputs().keys()] : [];
    const files = names.filter((name) => !name.endsWith('.html')).map((name) => named(name)!);
    return new Map(files.map((file) => [builtUrl(file, '/index.html', config), file]));
  });

  return {
    named,
    get: (name: string) => outputs().get(name),
    all: () => [...outputs().values()],
    sourcesOf: (name: string) => sourcesOf(outputs().get(name)),

    /** The file behind a URL on the page at `path`: the end of its path that leads back to it. */
    fileAt(url: string, path: string, resolve: Resolve): OutputFile | undefined {
      const wanted = splitUrl(resolve(url))[0];
      const segments = decodePath(wanted)?.split('/').slice(3) ?? [];
      for (const index of segments.keys()) {
        const file = named(segments.slice(index).join('/'));
        const actual = file && splitUrl(resolve(builtUrl(file, path, config)))[0];
        if (actual && decodePath(actual) === decodePath(wanted)) return file;
      }
      return byRenderedUrl().get(url);
    },

    bundled: memoize((source: string): OutputFile | undefined => {
      const name = bySource().get(source) ?? bySource().get(slash(realpathSync(source)));
      return name === undefined ? undefined : { name, type: 'asset' };
    }),

    emit: memoize((source: string): OutputFile => {
      if (bundler.meta.watchMode) bundler.addWatchFile(source);
      const reference = bundler.emitFile({
        type: 'asset',
        name: posix.basename(source),
        originalFileName: relativePath(config.root, source),
        source: readFileSync(source),
      });
      return { name: bundler.getFileName(reference), type: 'asset' };
    }),

    text: memoize((name: string): string => {
      const output = outputs().get(name);
      if (!output) return readText(posix.join(config.publicDir, name));
      return output.type === 'chunk' ? output.code : Buffer.from(output.source).toString();
    }),
  };
}
