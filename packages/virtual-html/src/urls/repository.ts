import { encodePath, isFolder, isRelativeUrl, relativePath, resolveUrl } from '@plainpages/shared';
import type { Target } from './target.ts';

/** The file or folder that a link names, unless that is the site's own: a page, a draft or a public file. */
function pathOf(url: string, target: Target, origins: readonly string[]): string | undefined {
  if (target.kind === 'attachment') return target.file;
  if (target.kind === 'file') return target.why === 'unbuilt' ? undefined : target.file;
  if (target.kind !== 'nothing' || !isRelativeUrl(url)) return undefined;
  return origins.map((origin) => resolveUrl(url, origin)[0]).find(isFolder);
}

/** Where a link leads on the Git host, if it does. `repository` is the URL of `root` there. */
export function repositoryUrl(
  url: string,
  target: Target,
  origins: readonly string[],
  repository: string,
  root: string,
): string | undefined {
  const path = pathOf(url, target, origins);
  if (path === undefined) return undefined;
  return new URL(`./${encodePath(relativePath(root, path))}`, repository.replace(/\/?$/, '/')).href;
}
