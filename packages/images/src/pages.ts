import { statSync } from 'node:fs';
import {
  applyEdits,
  envReplacer,
  imageMark,
  pathFilter,
  rejoinBraces,
  relativePath,
  removeMarks,
  type Edit,
  type Page,
  type RenderContext,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import { badImage, tooLarge } from './errors.ts';
import { findFile } from './find-file.ts';
import type { ResolvedOptions } from './options.ts';
import { MOST_PIXELS, readSource, readSvgSize, type Sharp } from './source.ts';
import { addDimensions, addVariants, findImages, type ImageTag } from './tags.ts';
import { planVariants, type Variant } from './variants.ts';

/** Reads a file once for each change. */
function perChange<Result>(read: (file: string) => Promise<Result>) {
  const known = new Map<string, { stamp: string; result: Promise<Result> }>();
  return (file: string): Promise<Result> => {
    const { ctimeMs, size } = statSync(file);
    const stamp = `${ctimeMs} ${size}`;
    if (known.get(file)?.stamp !== stamp) known.set(file, { stamp, result: read(file) });
    return known.get(file)!.result;
  };
}

/**
 * Returns the function that rewrites a page's images. It reads only their headers: `want` is told
 * of the variants, whose URLs are marks until they have been made.
 */
export function createRewriter(
  options: ResolvedOptions,
  sharp: Sharp,
  config: ResolvedConfig,
  want: (variants: Variant[], page: Page) => void,
) {
  const isIncluded = pathFilter(options.include, options.exclude);
  const replaceEnv = envReplacer(config);
  const sourceOf = perChange((file) => readSource(file, sharp));
  const svgSizeOf = perChange(readSvgSize);

  async function editsOf(image: ImageTag, page: Page, context: RenderContext): Promise<Edit[]> {
    const found = findFile(rejoinBraces(removeMarks(replaceEnv(image.url))), page, config);
    if (!found || !isIncluded(relativePath(config.root, found.file))) return [];
    const { file, isPublic } = found;
    context.dependOn(file);
    const refuse = (error: unknown): never => {
      throw badImage(error, file, page, config.root);
    };
    if (/\.svg$/i.test(file)) {
      const size = await svgSizeOf(file).catch(refuse);
      return size ? addDimensions(image, size) : [];
    }

    const source = await sourceOf(file).catch(refuse);
    if (isPublic || image.hasOwnFiles || source.mustStay) return addDimensions(image, source);
    if (source.width * source.height > MOST_PIXELS) throw tooLarge(source, page, config.root);
    const byFormat = planVariants(source, options);
    want(byFormat.flat(), page);
    return addVariants(image, byFormat, ({ key }) => imageMark(key), options.sizes);
  }

  return async (html: string, page: Page, context: RenderContext): Promise<string> => {
    const edits: Edit[] = [];
    for (const image of findImages(html)) edits.push(...(await editsOf(image, page, context)));
    return applyEdits(html, edits);
  };
}
