import { readFile } from 'node:fs/promises';
import { decodeText, digestOf, getAttribute, scan } from '@plainpages/shared';
import type sharp from 'sharp';

export type Sharp = typeof sharp;

export interface Size {
  width: number;
  height: number;
}

/** What the header of a raster file says. Its size is that of one frame, turned upright. */
export interface Source extends Size {
  file: string;
  digest: string;
  /** As a file's extension. */
  format: string;
  hasAlpha: boolean;
  isAnimated: boolean;
  /** An animation that sharp would read only the first frame of, or that is too long for it. */
  mustStay: boolean;
  /** Whether any browser shows the file rightly as it is, and it tells nothing about its maker. */
  isFitToPublish: boolean;
}

export const MOST_PIXELS = 100_000_000;

export async function readSource(file: string, sharp: Sharp): Promise<Source> {
  const bytes = await readFile(file);
  const about = await sharp(bytes, { limitInputPixels: false }).metadata();
  const { format, autoOrient, hasAlpha, pages = 1 } = about;
  const isAnimated = pages > 1 && (format === 'gif' || format === 'webp');
  const hasNotes = Boolean(about.exif ?? about.xmp ?? about.iptc ?? about.comments);
  return {
    ...autoOrient,
    file,
    digest: digestOf(bytes),
    format,
    hasAlpha,
    isAnimated,
    mustStay:
      isUnreadAnimation(bytes, format) ||
      (isAnimated && autoOrient.width * autoOrient.height * pages > MOST_PIXELS),
    isFitToPublish:
      !hasNotes && about.space !== 'cmyk' && ['jpeg', 'png', 'gif', 'webp'].includes(format),
  };
}

function isUnreadAnimation(bytes: Buffer, format: string): boolean {
  if (format === 'heif') return bytes.toString('latin1', 8, 12) === 'avis';
  if (format !== 'png') return false;
  // A PNG is a row of chunks, each with its length and its name first.
  for (let at = 8; at + 8 <= bytes.length; at += bytes.readUInt32BE(at) + 12)
    if (bytes.toString('latin1', at + 4, at + 8) === 'acTL') return true;
  return false;
}

const PIXELS_PER_UNIT = { '': 1, px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

function lengthOf(value = ''): number | undefined {
  const [, number, unit = ''] = /^\s*([\d.]+)(px|pt|pc|in|cm|mm)?\s*$/.exec(value) ?? [];
  return Number(number) * PIXELS_PER_UNIT[unit as keyof typeof PIXELS_PER_UNIT] || undefined;
}

/** The size that an SVG file gives itself, if it gives one. */
export async function readSvgSize(file: string): Promise<Size | undefined> {
  for (const tag of scan(decodeText(await readFile(file), file))) {
    if (tag.type !== 'start' || !/(?:^|:)svg$/.test(tag.name)) continue;
    const [width, height] = ['width', 'height'].map((name) => lengthOf(getAttribute(tag, name)));
    if (width && height) return { width, height };
    const box = getAttribute(tag, 'viewbox')?.trim() ?? '';
    const [, , boxWidth, boxHeight] = box.split(/[\s,]+/).map(Number);
    if (!boxWidth || !boxHeight) return undefined;
    const scale = width ? width / boxWidth : height ? height / boxHeight : 1;
    return { width: boxWidth * scale, height: boxHeight * scale };
  }
  throw new Error('It has no <svg> element');
}
