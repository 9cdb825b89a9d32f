import type { ResolvedConfig } from 'vite';
import { isFile } from '../files.ts';
import { pathsNamedBy } from '../find-file.ts';
import { linkSyntax, mapAttribute } from '../html/asset-urls.ts';
import { appendAttributes, findAttribute, getAttribute, relations } from '../html/attributes.ts';
import { applyEdits, type Edit } from '../html/edit.ts';
import { isModuleScript } from '../html/head.ts';
import { scan } from '../html/scan.ts';
import type { EndTag, StartTag } from '../html/tokens.ts';
import { isExternalUrl, isRelativeUrl, isRootUrl } from '../urls.ts';
import { markFinal, SHIELD } from './marks.ts';

/**
 * For a tag in a `<noscript>` or `<template>`. Vite would pull out a module script, and a stylesheet
 * that has no `media`. `holdTags` needs to be told too, since a skeleton lacks the tags around it.
 */
export function markEnclosed(tag: StartTag): Edit | undefined {
  if (findAttribute(tag, 'vite-ignore') || findAttribute(tag, 'media')) return undefined;
  const href = tag.name === 'link' && getAttribute(tag, 'href');
  const isSheet = href && !isExternalUrl(href) && relations(tag).includes('stylesheet');
  return isSheet || isModuleScript(tag) ? appendAttributes(tag, `media="${SHIELD}"`) : undefined;
}

export const isMarkedEnclosed = (tag: StartTag): boolean => getAttribute(tag, 'media') === SHIELD;

/** Counts the open elements whose content does not simply apply to the document. */
export const enclosures = (open: number, { type, name }: StartTag | EndTag): number =>
  name === 'noscript' || name === 'template'
    ? Math.max(0, open + (type === 'start' ? 1 : -1))
    : open;

type Folders = Pick<ResolvedConfig, 'root' | 'publicDir'>;

/** Vite takes any `<link href>` for an asset: it would publish a page's source, and fail on a folder. */
function markUnlessAsset(tag: StartTag, page: string, config: Folders): Edit[] {
  const href = findAttribute(tag, 'href');
  if (!href) return [];
  const isAsset = (url: string) =>
    // A sheet may be a package's, or an alias.
    relations(tag).includes('stylesheet') ||
    /\.css(?:$|\?)|^\/@/.test(url) ||
    pathsNamedBy(url, [config.root + page], config).some(isFile);
  return mapAttribute(href, 'url', (url) =>
    (isRootUrl(url) || isRelativeUrl(url)) && (linkSyntax(tag, href) || !isAsset(url))
      ? markFinal(url)
      : url,
  );
}

/** For a page that Vite gets whole, at the path `page`. */
export function markLinks(html: string, page: string, config: Folders): string {
  const edits: Edit[] = [];
  let open = 0;
  for (const token of scan(html)) {
    if (token.type !== 'start' && token.type !== 'end') continue;
    open = enclosures(open, token);
    const edit = token.type === 'start' && open > 0 && markEnclosed(token);
    if (edit) edits.push(edit);
    if (token.type === 'start' && token.name === 'link')
      edits.push(...markUnlessAsset(token, page, config));
  }
  return applyEdits(html, edits);
}
