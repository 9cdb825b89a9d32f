import {
  displayPath,
  isFile,
  isRootUrl,
  resolvePath,
  resolveUrl,
  withCode,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Target } from './target.ts';

const HOW_TO_PUBLISH = {
  outside:
    'lies outside the pages folders. Move it into one of them, or into the public folder, or set "repository" to link to it on a Git host',
  private: 'has a name, or a folder, that starts with "_" or a dot. Rename it to publish it',
  ignored:
    'is a template that the options leave out. Make it a page, or move it to the public folder',
  unbuilt: 'is a draft, or makes a page for each item. Link to a page that is built',
};

export const unpublished = (
  url: string,
  { file, why }: Extract<Target, { kind: 'file' }>,
  root: string,
) =>
  withCode(
    'unpublished-file',
    `The link "${url}" leads nowhere, because ${displayPath(file, root)} ${HOW_TO_PUBLISH[why]}.`,
  );

export const pathTaken = (url: string, file: string, path: string, root: string) =>
  withCode(
    'unpublished-file',
    `The link "${url}" cannot publish ${displayPath(file, root)}, because another file is published as ${path}. Rename one of them.`,
  );

export const namesNothing = (url: string, meant: string | undefined) =>
  withCode(
    'missing-asset',
    `"${url}" names no file, and stays as written.${meant ? ` Did you mean "${meant}"?` : ''}`,
  );

/** Whether a URL names a file that the author keeps in an `outDir` that is never emptied. */
export const isKeptOutput = (url: string, { command, root, build }: ResolvedConfig) =>
  command === 'build' &&
  build.emptyOutDir === false &&
  isRootUrl(url) &&
  isFile(resolveUrl(`.${url}`, `${resolvePath(root, build.outDir)}/_`)[0]);

/** In a built page, where those that Vite and we write start with a dot. */
export const hasRelativeUrls = (html: string) =>
  /\s(?:src|href)="\.\.?\//.test(html) && !/<base\s/i.test(html);

export const RELATIVE_ERROR_PAGE = withCode(
  'relative-error-page',
  'Under a relative base, the URLs on the 404 page are wrong for a miss in any other folder. Set "base" to the site\'s path, or give the page a <base href>.',
);
