import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { getAttribute, scan } from '@plainpages/shared';

export const document = (body, head = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>T</title>${head}</head><body>${body}</body></html>`;

export const plain = (width, height, background = '#c83214', channels = 3) =>
  sharp({ create: { width, height, channels, background } });

/** A JPEG that is large enough for any WebP of it to be smaller. */
export const photo = (width, height, background) =>
  plain(width, height, background).jpeg({ quality: 100, optimiseCoding: false }).toBuffer();

/** The attributes of each such tag. */
export const tagsOf = (html, name = 'img') =>
  [...scan(html)]
    .filter((tag) => tag.type === 'start' && tag.name === name)
    .map((tag) =>
      Object.fromEntries(tag.attributes.map((each) => [each.name, getAttribute(tag, each.name)])),
    );

export const imagesById = (html) => Object.fromEntries(tagsOf(html).map((tag) => [tag.id, tag]));

export const widthsOf = ({ srcset }) => srcset.match(/\d+(?=w(?:,|$))/g).map(Number);

export const builtFile = (project, url) => readFileSync(join(project.root, 'dist', decodeURI(url)));
