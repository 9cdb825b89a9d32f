import { posix } from 'node:path';
import { encodePath, isExternalUrl, splitUrl, withBase } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Resolve } from './hints.ts';

/** A file of the output: one of the bundle, or a copy from the public folder. */
export interface OutputFile {
  name: string;
  type: 'asset' | 'public';
}

/** A build does not know where its pages will be served. */
const SOME_ORIGIN = 'https://page.invalid';

export function resolverFor(path: string, base: string, baseHref = ''): Resolve {
  const resolve = (url: string, from: string) =>
    URL.canParse(url, from) ? new URL(url, from).href.split('#', 1)[0]! : url;
  const pageUrl = resolve(baseHref, SOME_ORIGIN + withBase(path, base));
  return (url) => resolve(url, pageUrl);
}

/** The URL that Vite would write for a file on the page at `path`. */
export function builtUrl({ name, type }: OutputFile, path: string, config: ResolvedConfig): string {
  const host = { hostId: path.slice(1), hostType: 'html', type, ssr: false } as const;
  const rendered = config.experimental.renderBuiltUrl?.(name, host);
  if (typeof rendered === 'string' && rendered) {
    const [file, suffix] = splitUrl(rendered);
    return encodeURI(file) + suffix;
  }
  // In HTML, `relative: true` has no effect under an absolute base.
  const isRelative =
    (config.base === './' || config.base === '') &&
    !(typeof rendered === 'object' && rendered.relative === false);
  if (isRelative) return ('../'.repeat(path.split('/').length - 2) || './') + encodePath(name);
  return `${config.base.replace(/\/$/, '')}/${encodePath(name)}`;
}

/** A URL from a stylesheet, as the page that links the sheet at `sheetUrl` has to write it. */
export function fromSheet(url: string, sheetUrl: string): string {
  if (!sheetUrl || isExternalUrl(url)) return url;
  const [, origin = '', sheetPath = ''] = /^((?:\w+:)?\/\/[^/]*)?([^?#]*)/.exec(sheetUrl)!;
  if (url.startsWith('/')) return origin + url;
  const [path, suffix] = splitUrl(url);
  const joined = posix.join(sheetPath, '..', path);
  return (/^[./]/.test(joined) ? origin : './') + joined + suffix;
}
