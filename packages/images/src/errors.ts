import { posix } from 'node:path';
import {
  displayPath,
  isFile,
  messageOf,
  PlainPagesError,
  readText,
  type Page,
  type Place,
} from '@plainpages/shared';
import { MOST_PIXELS, type Source } from './source.ts';

/** Where a page names a file. A layout, a component or data may have named it instead. */
function placeIn({ file }: Page, image: string): Place | string {
  const source = isFile(file) ? readText(file) : '';
  const offset = source.indexOf(posix.basename(image));
  return offset === -1 ? file : { file, source, offset };
}

export const badImage = (cause: unknown, file: string, page: Page, root: string) =>
  new PlainPagesError({
    code: 'bad-image',
    message: `${displayPath(file, root)} is damaged, or is no image. ${messageOf(cause).split('\n')[0]}.`,
    hint: 'Save it again, or add data-original to its <img> to publish it as it is.',
    at: placeIn(page, file),
    cause,
  });

export const tooLarge = ({ file, width, height }: Source, page: Page, root: string) =>
  new PlainPagesError({
    code: 'image-too-large',
    message: `${displayPath(file, root)} has ${width} × ${height} pixels, and the limit is ${MOST_PIXELS / 1e6} megapixels.`,
    hint: 'Scale it down, or add data-original to its <img> to publish it as it is.',
    at: placeIn(page, file),
  });
