import {
  builtUrl,
  getAttribute,
  rawTextOf,
  type Build,
  type OutputFile,
  type Page,
  type StartTag,
} from '@plainpages/shared';
import type { Resolve } from './hints.ts';
import type { Outline } from './outline.ts';
import type { Output } from './output.ts';
import { resolverFor } from './urls.ts';

/** One page, and the means to go between its URLs and the build's files. */
export interface PageContext extends Outline, Page {
  resolve: Resolve;
  urlOf(file: OutputFile): string;
  fileAt(url: string): OutputFile | undefined;
}

export function createContext(
  outline: Outline,
  page: Page,
  { config }: Build,
  output: Output,
): PageContext {
  const resolve = resolverFor(page.path, config.base, outline.baseHref);
  return {
    ...outline,
    ...page,
    warn: (message) => page.warn(`preloadAssets: ${message}`),
    resolve,
    urlOf: (file) => builtUrl(file, page.path, config),
    fileAt: (url) => output.fileAt(url, page.path, resolve),
  };
}

/** The URL that a script or a link loads; empty for a `<style>`. */
export const urlIn = (tag: StartTag): string =>
  getAttribute(tag, tag.name === 'script' ? 'src' : 'href')?.trim() ?? '';

/** The CSS of a `<style>` or a stylesheet link. Another site's is unknown, and so empty. */
export function cssOf(tag: StartTag, page: PageContext, output: Output): string {
  if (tag.name === 'style') return rawTextOf(page.html, tag);
  const file = page.fileAt(urlIn(tag));
  return file ? output.text(file.name) : '';
}
