import { posix } from 'node:path';
import { encodePath, escapeHtml, isRelativeBase, siteRoot } from '@plainpages/shared';
import type { Project } from '../project.ts';
import { pageUrl, servedPath } from '../site/page-url.ts';
import { minimalDocument } from './documents.ts';

/** The page of an alias, which leads from one output file to another. It needs no script. */
export function redirectDocument(from: string, to: string, { config, options }: Project): string {
  const served = encodePath(servedPath(to, config)).slice(1);
  const up = posix.relative(posix.dirname(from), '/') || '.';
  const url = escapeHtml(isRelativeBase(config.base) ? `${up}/${served}` : pageUrl(to, config));
  const canonical = options.site && escapeHtml(siteRoot(options.site, config.base) + served);
  const head = [
    `<meta http-equiv="refresh" content="0; url=${url}">\n`,
    '<meta name="robots" content="noindex">\n',
    canonical ? `<link rel="canonical" href="${canonical}">\n` : '',
  ];
  return minimalDocument('Moved', `<a href="${url}">This page has moved.</a>`, head.join(''));
}
