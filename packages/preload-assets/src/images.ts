import { getAttribute, keyword, mapUrls, type StartTag } from '@plainpages/shared';
import { isDataUrl, requestOf, type Hint } from './hints.ts';
import { type Image } from './outline.ts';

/** The hints that make a browser fetch the very file that it will choose for this image. */
export function imageHints({ tag, sources }: Image): Hint[] {
  const hints: Hint[] = [];
  const earlier: string[] = [];
  for (const candidate of [...sources.filter((source) => getAttribute(source, 'srcset')), tag]) {
    const written = (candidate !== tag && getAttribute(candidate, 'media')?.trim()) || 'all';
    const condition = asCondition(written);
    if (condition !== undefined && earlier.includes(condition)) continue;
    if (condition === undefined && earlier.length > 0) break;

    // A picture takes its first source that matches, but every hint that matches is fetched.
    const exclusions = earlier.map((other) => `(not ${other})`);
    const media = earlier.length > 0 ? [condition, ...exclusions] : [condition !== '' && written];
    const file = fileOf(candidate);
    if (file) {
      hints.push({
        rel: 'preload',
        href: file.href,
        as: 'image',
        ...file,
        media: media.filter(Boolean).join(' and ') || undefined,
        ...requestOf(tag),
      });
    }
    if (!condition) break;
    earlier.push(condition);
  }
  return hints;
}

/** Every URL that an image may load. */
export function imageUrls({ tag, sources }: Image): string[] {
  const src = getAttribute(tag, 'src');
  return [...(src ? [src] : []), ...[tag, ...sources].flatMap(srcsetUrls)];
}

function srcsetUrls(tag: StartTag): string[] {
  const urls: string[] = [];
  mapUrls(getAttribute(tag, 'srcset') ?? '', 'srcset', (url) => (urls.push(url), url));
  return urls;
}

function fileOf(
  tag: StartTag,
): Pick<Hint, 'href' | 'type' | 'imagesrcset' | 'imagesizes'> | undefined {
  const isSource = tag.name === 'source';
  const src = (!isSource && getAttribute(tag, 'src')?.trim()) || undefined;
  const imagesrcset = getAttribute(tag, 'srcset')?.trim();
  if (!imagesrcset) return src ? { href: src } : undefined;

  // `src` is the 1x candidate, unless the list has one or goes by widths.
  const srcCounts = !/\s(?:\d+w|1x)\s*(?:,|$)/.test(imagesrcset);
  const isSrcInlined = src !== undefined && isDataUrl(src);
  // Without its inlined candidate a hint would choose another; `auto` sizes wait for layout.
  if (srcsetUrls(tag).some(isDataUrl) || (isSrcInlined && srcCounts)) return undefined;
  if (/^auto\b/.test(keyword(tag, 'sizes'))) return undefined;
  return {
    href: isSrcInlined ? undefined : src,
    type: (isSource && getAttribute(tag, 'type')) || undefined,
    imagesrcset,
    imagesizes: getAttribute(tag, 'sizes') || undefined,
  };
}

/**
 * A media query list as one term for `and` and `not`, in which no media type may stand. It is
 * empty if it holds on every screen, and `undefined` if it cannot be written so.
 */
function asCondition(media: string): string | undefined {
  const queries = media
    .split(/,(?![^(]*\))/)
    .map((query) => query.trim().replace(/^(?:only\s+)?(?:screen|all)(?:\s+and\s+|$)/i, ''));
  if (queries.includes('')) return '';
  if (!queries.every((query) => /^(?:not\s+)?\(/i.test(query))) return undefined;
  const terms = queries.map((query) => (/^\([^()]*\)$/.test(query) ? query : `(${query})`));
  return terms.length > 1 ? `(${terms.join(' or ')})` : terms[0];
}
