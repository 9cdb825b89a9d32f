import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  basePath,
  decodePath,
  escapeRegExp,
  isFile,
  isRelativeUrl,
  modulesOf,
  resolveUrl,
  sourceUrl,
  splitUrl,
  withBase,
  type Bundler,
  type Pipeline,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

/** The URL, under `base`, that a file will have once it is built. */
export function emit(
  name: string,
  source: Uint8Array,
  bundler: Bundler,
  { config }: Pipeline,
): string {
  const { assets } = modulesOf(config);
  assets.areInUse = true;
  return assets.urlOf(bundler.emitFile({ type: 'asset', name, source }), name);
}

/** Vite builds the assets of HTML only. This does it for a URL from the root in any other text. */
export function builtUrlOf(
  url: string,
  bundler: Bundler | undefined,
  pipeline: Pipeline,
): string | undefined {
  const { root, publicDir, base } = pipeline.config;
  const [encoded, suffix] = splitUrl(url);
  const path = decodePath(encoded) ?? encoded;
  const isPublic = publicDir !== '' && isFile(publicDir + path);
  if (!isPublic && !isFile(root + path) && !path.startsWith('/@fs/')) return undefined;
  if (isPublic || !bundler) return withBase(path, base) + suffix;
  const hash = suffix.replace(/^[^#]*/, '');
  return emit(basename(path), readFileSync(root + path), bundler, pipeline) + hash;
}

/** `asset(path)`. It remembers its answers, since a page that is not HTML needs them built. */
export function createAssetUrls(
  config: ResolvedConfig,
  allow: (file: string) => void,
  pipeline: Pipeline,
) {
  const given = new Set<string>();
  const folders = new Set<string>();
  return {
    of<Path>(path: Path, from: string): Path | string {
      if (typeof path !== 'string' || !isRelativeUrl(path)) return path;
      const [file, suffix] = resolveUrl(path, from);
      if (config.command === 'serve' && isFile(file)) allow(file);
      const url = sourceUrl(file, config);
      given.add(url);
      folders.add(escapeRegExp(url.split('/', 2).join('/')));
      return url + suffix;
    },
    /** Replaces those answers in a feed or the like, also where it has put an origin before them. */
    build(text: string, bundler: Bundler | undefined): string {
      if (given.size === 0) return text;
      // In dev, `content()` gives the same URLs with `base` before them. Those must not get it twice.
      const base = bundler ? '' : basePath(config.base).slice(0, -1);
      return text.replace(
        new RegExp(`(?:${[...folders].join('|')})[^\\s"'<>?#\\\\]*`, 'g'),
        (url, at: number) =>
          given.has(url) && !(base && text.endsWith(base, at))
            ? (builtUrlOf(url, bundler, pipeline) ?? url)
            : url,
      );
    },
  };
}

export type AssetUrls = ReturnType<typeof createAssetUrls>;
