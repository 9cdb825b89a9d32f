import {
  appendAttributes,
  attributeText,
  enclosures,
  escapeHtml,
  fillImageMarks,
  findAttribute,
  getAttribute,
  keyword,
  scan,
  setValue,
  skipAllBut,
  type Edit,
  type StartTag,
} from '@plainpages/shared';
import type { Size } from './source.ts';
import type { Variant } from './variants.ts';

export interface ImageTag {
  tag: StartTag;
  url: string;
  /** How many of the file's pixels make one of the page's. */
  density: number;
  /** Whether it is the first that the page shows. */
  isFirst: boolean;
  /** Whether the author has said which files it loads. */
  hasOwnFiles: boolean;
}

const skip = skipAllBut(['img', 'picture', 'template', 'noscript']);

/** The images of a page, less those that are to be left alone. */
export function findImages(html: string): ImageTag[] {
  const images: ImageTag[] = [];
  let [inPicture, hiddenDepth, shown] = [false, 0, 0];
  for (const tag of scan(html, { skip })) {
    if (tag.type !== 'start' && tag.type !== 'end') continue;
    const opens = tag.type === 'start';
    if (tag.name === 'picture') inPicture = opens;
    hiddenDepth = enclosures(hiddenDepth, tag);
    if (tag.name !== 'img' || !opens) continue;

    const isFirst = hiddenDepth === 0 && shown++ === 0;
    if (findAttribute(tag, 'data-original') || findAttribute(tag, 'vite-ignore')) continue;
    const srcset = getAttribute(tag, 'srcset');
    const src = getAttribute(tag, 'src')?.trim();
    // Among widths, the size on the page comes from `sizes`, and only a `src` suggests another.
    const [, first, density] = /^\s*(\S+?)(?:\s+([\d.]+)x)?\s*(?:,\s|,?$)/.exec(srcset ?? '') ?? [];
    const url = src || first || srcset?.trim().split(/\s/)[0];
    const hasOwnFiles = inPicture || srcset !== undefined || isSwapped(tag);
    if (url)
      images.push({ tag, url, density: (!src && Number(density)) || 1, isFirst, hasOwnFiles });
  }
  return images;
}

/** A theme switcher sets the `src` of such an image, which a `srcset` would overrule. */
const isSwapped = (tag: StartTag) =>
  findAttribute(tag, 'data-dark-src') !== undefined ||
  /(?:^|\s)has-dark(?:\s|$)/.test(getAttribute(tag, 'class') ?? '');

type Attributes = Record<string, string | number | false | undefined>;

const write = (attributes: Attributes) =>
  Object.entries(attributes)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}="${escapeHtml(String(value))}"`)
    .join(' ');

/** What the author wrote wins. */
function addMissing(tag: StartTag, attributes: Attributes): Edit[] {
  const missing = Object.entries(attributes).filter(([name]) => !findAttribute(tag, name));
  const written = write(Object.fromEntries(missing));
  return written ? [appendAttributes(tag, written)] : [];
}

/** One given dimension gives the other, unless it is no number of pixels, such as `50%`. */
function dimensions(tag: StartTag, size: Size): Attributes {
  const given = findAttribute(tag, 'width') ?? findAttribute(tag, 'height');
  const pixels = given && Number(attributeText(given).replace(/px\s*$/, ''));
  const scale = given ? pixels! / size[given.name as keyof Size] : 1;
  if (!(scale > 0)) return {};
  const scaled = (length: number) => Math.max(1, Math.round(length * scale));
  return { width: scaled(size.width), height: scaled(size.height) };
}

export const addDimensions = ({ tag, density }: ImageTag, { width, height }: Size): Edit[] =>
  addMissing(tag, dimensions(tag, { width: width / density, height: height / density }));

/** Makes an image load its variants. The last format is that of the `<img>` itself. */
export function addVariants(
  { tag, isFirst }: ImageTag,
  byFormat: Variant[][],
  urlOf: (variant: Variant) => string,
  defaultSizes: string | undefined,
): Edit[] {
  const isUrgent =
    isFirst || findAttribute(tag, 'data-preload') || keyword(tag, 'fetchpriority') === 'high';
  const isLazy = findAttribute(tag, 'loading') ? keyword(tag, 'loading') === 'lazy' : !isUrgent;
  const sizes = getAttribute(tag, 'sizes') ?? defaultSizes ?? (isLazy ? 'auto, 100vw' : '100vw');
  const srcsetOf = (variants: Variant[]) =>
    variants.map((variant) => `${urlOf(variant)} ${variant.width}w`).join(', ');

  const own = byFormat.at(-1)!;
  const largest = own.at(-1)!;
  const edits = [
    setValue(findAttribute(tag, 'src')!, urlOf(largest)),
    ...addMissing(tag, {
      srcset: srcsetOf(own),
      sizes,
      ...dimensions(tag, largest),
      loading: isLazy && 'lazy',
      decoding: isLazy && 'async',
    }),
  ];
  if (byFormat.length === 1) return edits;
  const sources = byFormat.slice(0, -1).map((variants) => {
    const type = `image/${variants[0]!.format}`;
    return `<source ${write({ type, srcset: srcsetOf(variants), sizes })}>`;
  });
  return [
    { start: tag.start, end: tag.start, text: `<picture>${sources.join('')}` },
    ...edits,
    { start: tag.end, end: tag.end, text: '</picture>' },
  ];
}

/** Gives the variants in `widths`, by key, their true width. A `srcset` then lists each width once. */
export function correctWidths(html: string, widths: ReadonlyMap<string, number>): string {
  if (widths.size === 0) return html;
  return html.replace(/(?<=srcset=")[^"]*/g, (srcset) => {
    const byWidth = new Map<string, string>();
    let isWrong = false;
    for (const candidate of srcset.split(/,\s*/)) {
      const [url = '', written = ''] = candidate.split(' ');
      const width = widths.get(fillImageMarks(url, (key) => key));
      isWrong ||= width !== undefined;
      byWidth.set(width === undefined ? written : `${width}w`, url);
    }
    return isWrong ? [...byWidth].map(([width, url]) => `${url} ${width}`).join(', ') : srcset;
  });
}
