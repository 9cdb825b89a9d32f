import {
  appendAttributes,
  applyEdits,
  escapeHtml,
  findAttribute,
  getAttribute,
  isExternalUrl,
  keyword,
  removeAttribute,
  setValue,
  withCode,
  withoutBase,
  type Coded,
  type Edit,
  type StartTag,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { PageContext } from './context.ts';
import { darkUrl, hasDark, type darkVariants } from './dark.ts';
import { isDataUrl, requestOf, type Hint } from './hints.ts';
import { imageHints } from './images.ts';
import { outlinePage } from './outline.ts';
import { isPublic } from './output.ts';

export const mayHaveMarks = (html: string): boolean => /data-preload/i.test(html);

const isMarked = ({ tag }: { tag: StartTag }) => findAttribute(tag, 'data-preload') !== undefined;

/** Takes `data-preload` off an image, and gives it the URL of its dark variant if there is one. */
function unmark(tag: StartTag, html: string, darkSrc: string | undefined): Edit[] {
  const edits = [removeAttribute(html, findAttribute(tag, 'data-preload')!)];
  if (darkSrc === undefined) return edits;
  const written = findAttribute(tag, 'data-dark-src');
  if (written) return [...edits, setValue(written, darkSrc)];
  return [...edits, appendAttributes(tag, `data-dark-src="${escapeHtml(darkSrc)}"`)];
}

/** The hints for each `<img data-preload>`, and the edits to those tags. */
export function markedImages(page: PageContext, findDark: ReturnType<typeof darkVariants>) {
  const hints: Hint[] = [];
  const edits: Edit[] = [];
  for (const image of page.images.filter(isMarked)) {
    const { tag } = image;
    const src = getAttribute(tag, 'src')?.trim();
    const dark = src && hasDark(tag) ? findDark(src, page) : undefined;
    edits.push(...unmark(tag, page.html, dark?.isBundled ? dark.url : undefined));
    if (image.inNoscript) continue;

    if (keyword(tag, 'loading') === 'lazy') page.warn(lazyWarning(tag));
    for (const hint of imageHints(image)) hints.push({ ...hint, fetchpriority: 'high' });
    if (dark) hints.push({ rel: 'preload', href: dark.url, as: 'image', ...requestOf(tag) });
  }
  return { hints, edits };
}

export function lazyWarning(tag: StartTag): Coded {
  const src = getAttribute(tag, 'src') ?? getAttribute(tag, 'srcset') ?? '';
  const name = isDataUrl(src) ? 'An inlined image' : `The image ${src}`;
  return withCode(
    'lazy-preload',
    `${name} is preloaded but has loading="lazy", which delays it. Remove one of the two.`,
  );
}

/** Dev gives no hints, but a theme switcher has to find the same attributes there as in a build. */
export function unmarkInDev(html: string, config: ResolvedConfig): string {
  if (!mayHaveMarks(html)) return html;
  const edits = outlinePage(html)
    .images.filter(isMarked)
    .flatMap(({ tag }) => {
      const src = getAttribute(tag, 'src')?.trim();
      const isSource =
        src && !isExternalUrl(src) && !isPublic(withoutBase(src, config.base) ?? '', config);
      return unmark(tag, html, isSource && hasDark(tag) ? darkUrl(src) : undefined);
    });
  return applyEdits(html, edits);
}
