import { checkOptions, is, optionError, type Patterns, type Rules } from '@plainpages/shared';

const FORMATS = ['avif', 'webp', 'jpeg', 'png'] as const;

export type Format = (typeof FORMATS)[number];

export interface ImagesOptions {
  /**
   * An image is made in those below its own width, and in that if it is not above them all.
   * @default [480, 960, 1440, 1920]
   */
  widths?: readonly number[];
  /**
   * The best first. One keeps a plain `<img>`, and several make a `<picture>`.
   * @default ['webp']
   */
  formats?: readonly Format[];
  /** From 1 to 100, for all formats or for each. The default is sharp's. */
  quality?: number | Partial<Record<Format, number>>;
  /** For images that have none. The default is `100vw`, after `auto` on a lazy image. */
  sizes?: string;
  /** Patterns on the paths of source files, from the root. */
  include?: Patterns;
  exclude?: Patterns;
}

const quality = is.rule(
  'a whole number from 1 to 100',
  (value) => Number.isInteger(value) && Number(value) >= 1 && Number(value) <= 100,
);

const RULES: Rules<ImagesOptions> = {
  widths: is.listOf(
    is.rule('a whole number above 0', (value) => Number.isInteger(value) && Number(value) > 0),
  ),
  formats: is.listOf(is.oneOf(...FORMATS)),
  quality: is.anyOf(quality, is.shape(Object.fromEntries(FORMATS.map((each) => [each, quality])))),
  sizes: is.string,
  include: is.strings,
  exclude: is.strings,
};

export function resolveOptions(options: ImagesOptions) {
  checkOptions('images', options, RULES);
  const { widths = [480, 960, 1440, 1920], formats = ['webp'], quality } = options;
  for (const [name, list] of Object.entries({ widths, formats }))
    if (list.length === 0) throw optionError('images', name, 'must not be empty');
  return {
    ...options,
    widths: [...new Set(widths)].toSorted((a, b) => a - b),
    formats: [...new Set(formats)],
    qualityOf: (format: Format) => (typeof quality === 'object' ? quality[format] : quality),
  };
}

export type ResolvedOptions = ReturnType<typeof resolveOptions>;
