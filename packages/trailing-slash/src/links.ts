import {
  applyEdits,
  attributeText,
  decodePath,
  findAttribute,
  getAttribute,
  isExternalUrl,
  isRootUrl,
  scan,
  setValue,
  splitUrl,
  withBase,
  withoutBase,
  type Edit,
  type StartTag,
} from '@plainpages/shared';
import { answer, type Has } from './answer.ts';
import { canonicalPath } from './canonical.ts';
import type { ResolvedOptions } from './options.ts';

/** What a link is judged against. */
export interface LinkContext {
  /** Whether one of virtual-html's `[param]` shells answers a path. */
  isShellUrl?: ((path: string) => boolean) | undefined;
  options: ResolvedOptions;
  base: string;
  has: Has;
}

/** The attributes that can name a page. Vite itself puts `base` before the URLs of assets. */
const LINK_ATTRIBUTES = new Map([
  ['a', 'href'],
  ['area', 'href'],
  ['form', 'action'],
  ['iframe', 'src'],
  ['link', 'href'],
]);

const linkOf = (tag: StartTag) => {
  const name = LINK_ATTRIBUTES.get(tag.name);
  return name === undefined ? undefined : findAttribute(tag, name);
};

/** Replaces each root-relative link for which `fix` gives a URL. */
export function rewriteLinks(html: string, fix: (url: string) => string | undefined): string {
  const edits: Edit[] = [];
  for (const token of scan(html)) {
    const attribute = token.type === 'start' && linkOf(token);
    if (!attribute) continue;
    const url = attributeText(attribute).trim();
    const fixed = isRootUrl(url) ? fix(url) : undefined;
    if (fixed !== undefined && fixed !== url) edits.push(setValue(attribute, fixed));
  }
  return applyEdits(html, edits);
}

/**
 * The canonical URL of the page or file that a root-relative URL names. It is read as being under
 * the base first, so that a link which is already right, such as `page.url`, stays right.
 */
export function canonicalUrl(
  url: string,
  { options, base, has, isShellUrl }: LinkContext,
): string | undefined {
  const [encoded, suffix] = splitUrl(url);
  const underBase = withoutBase(encoded, base);
  const bareBase = withoutBase(`${encoded}/`, base) === '/' ? '/' : undefined;
  for (const path of [underBase, decodePath(encoded), bareBase]) {
    if (path === undefined) continue;
    if (!options.handles(path)) return undefined;
    const { file } = answer(path, options.row, has);
    if (file)
      return withBase(canonicalPath(file, options, has), base, options.habits.encodePath) + suffix;
    if (isShellUrl?.(path)) return withBase(path, base) + suffix;
  }
  return undefined;
}

/** A page's links that stay on the site, its images from the root, its `<base href>`, and its ids. */
export function readLinks(html: string, withFragments: boolean) {
  const links = new Set<string>();
  const images = new Set<string>();
  const anchors = new Set<string>();
  let baseHref: string | undefined;
  for (const token of scan(html)) {
    if (token.type !== 'start') continue;
    if (token.name === 'base') baseHref ??= getAttribute(token, 'href');
    for (const name of !withFragments ? [] : token.name === 'a' ? ['id', 'name'] : ['id']) {
      const anchor = getAttribute(token, name);
      // A copy, since a slice would keep its whole page in memory.
      if (anchor) anchors.add(structuredClone(anchor));
    }
    const src = token.name === 'img' && getAttribute(token, 'src')?.trim();
    if (src && isRootUrl(src)) images.add(splitUrl(src)[0]);
    if (token.name !== 'a' && token.name !== 'area') continue;
    const href = getAttribute(token, 'href')?.trim();
    if (href && (withFragments || !href.startsWith('#')) && !isExternalUrl(href)) links.add(href);
  }
  return { links, images, anchors, baseHref };
}
