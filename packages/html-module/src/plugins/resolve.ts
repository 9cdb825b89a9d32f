import { realpathSync } from 'node:fs';
import { posix } from 'node:path';
import {
  decodePath,
  isFile,
  isRelativeUrl,
  resolveUrl,
  slash,
  splitUrl,
  type Bundler,
} from '@plainpages/shared';
import { isCSSRequest } from 'vite';

/** The file that an import names. */
export async function resolveFile(bundler: Bundler, specifier: string, importer: string) {
  const resolved = await bundler.resolve(specifier, importer);
  const candidates = resolved ? [resolved.id, splitUrl(resolved.id)[0]] : [];
  const found = candidates.find(isFile);
  if (found) return slash(found);

  // Vite's resolver finds no file that has `#` or `?` in its name, or an escape in its specifier.
  if (!specifier.startsWith('.')) return undefined;
  const file = [specifier, decodePath(specifier) ?? specifier]
    .map((path) => posix.join(importer, '..', path))
    .find(isFile);
  const { preserveSymlinks } = bundler.environment.config.resolve;
  return file && (preserveSymlinks ? file : slash(realpathSync(file)));
}

/** As in a page, a URL is a path from the file or the root, or else an alias or a package's file. */
export async function resolveSourceUrl(bundler: Bundler, url: string, from: string) {
  const path = pathOf(url);
  const nearby = isRelativeUrl(url)
    ? resolveUrl(url, from)[0]
    : posix.join(bundler.environment.config.root, path);
  if (isFile(nearby)) return nearby;
  const resolved = path ? await bundler.resolve(path, from).catch(() => null) : null;
  return resolved && !resolved.external ? resolved.id : undefined;
}

export async function resolveAsset(bundler: Bundler, url: string, from: string) {
  const { publicDir, build } = bundler.environment.config;
  const path = pathOf(url);
  if (publicDir && path.startsWith('/') && isFile(posix.join(publicDir, path)))
    return `${path}?url`;

  const [file] = splitUrl((await resolveSourceUrl(bundler, url, from)) ?? '');
  if (!isFile(file)) return undefined;
  // A data URL would be copied into every clone of a template, and `<use>` refuses one. A library
  // has no URL to serve files from, so there Vite inlines them all.
  return isCSSRequest(file) || build.lib ? `${file}?url` : `${file}?url&no-inline`;
}

function pathOf(url: string): string {
  const [encoded] = splitUrl(url.trim());
  return decodePath(encoded) ?? encoded;
}
