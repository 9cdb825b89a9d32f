import type { Sharp } from './source.ts';
import type { Variant } from './variants.ts';

export interface Encoded {
  /** As a file's extension. It is the source's own where that file is the smaller. */
  format: string;
  bytes: Buffer;
}

type Pixels = ReturnType<Sharp>;

const LOWER_QUALITIES = [70, 55, 40, 25, 10, 1];

/** Returns the function that makes variants of one source, which it decodes only once. */
export function createEncoder(original: Buffer, sharp: Sharp) {
  let decoded: Promise<() => Pixels> | undefined;

  async function decode({ source, fullWidth }: Variant): Promise<() => Pixels> {
    // sharp converts the colours to sRGB, and leaves all metadata out.
    const open = () => sharp(original, { animated: source.isAnimated });
    if (source.isAnimated) return open;
    const { data, info } = await open()
      .autoOrient()
      .resize({ width: fullWidth })
      .raw()
      .toBuffer({ resolveWithObject: true });
    const { width, height, channels } = info;
    return () => sharp(data, { raw: { width, height, channels } });
  }

  return async (variant: Variant): Promise<Encoded> => {
    const { source, width, height, format, quality } = variant;
    const open = await (decoded ??= decode(variant));
    const encodeAt = (level: number | undefined) =>
      open().resize({ width, height, fit: 'fill' }).toFormat(format, { quality: level }).toBuffer();

    let bytes = await encodeAt(quality);
    if (bytes.length > original.length && source.isFitToPublish)
      return { format: source.format, bytes: original };
    for (const level of LOWER_QUALITIES) {
      if (bytes.length <= original.length) break;
      if (level < (quality ?? 100)) bytes = await encodeAt(level);
    }
    return { format, bytes };
  };
}
