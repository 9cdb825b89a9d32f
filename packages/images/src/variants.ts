import { digestOf } from '@plainpages/shared';
import type { Format, ResolvedOptions } from './options.ts';
import type { Size, Source } from './source.ts';

/** One file to be made of a source. */
export interface Variant extends Size {
  source: Source;
  format: Format;
  quality: number | undefined;
  /** The width of the source's largest variant, from whose pixels the others are made. */
  fullWidth: number;
  /** Stands for all that the result depends on. */
  key: string;
}

/** The longest side that WebP and AVIF can have. */
const LONGEST_SIDE = 16_383;

/** For each format, its variants from the narrowest to the widest. */
export function planVariants(source: Source, options: ResolvedOptions): Variant[][] {
  const widths = options.widths.filter((width) => width < source.width);
  if (widths.length < options.widths.length) widths.push(source.width);
  const heightAt = (width: number) =>
    Math.max(1, Math.round((width * source.height) / source.width));
  const fullWidth = widths.at(-1)!;
  const isHuge = Math.max(fullWidth, heightAt(fullWidth)) > LONGEST_SIDE;

  function ableFormat(wanted: Format): Format {
    if (source.isAnimated) return 'webp';
    if (!isHuge && wanted !== 'jpeg') return wanted;
    return source.hasAlpha || wanted === 'png' ? 'png' : 'jpeg';
  }

  return [...new Set(options.formats.map(ableFormat))].map((format) =>
    widths.map((width) => {
      const quality = options.qualityOf(format);
      const key = digestOf([source.digest, format, quality, width, fullWidth].join());
      return { source, format, quality, width, height: heightAt(width), fullWidth, key };
    }),
  );
}
