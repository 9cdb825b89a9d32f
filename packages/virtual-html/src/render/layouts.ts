import {
  didYouMean,
  displayPath,
  isFile,
  listFiles,
  PlainPagesError,
  slash,
  type Place,
} from '@plainpages/shared';
import { staysInside, withoutExtension } from '../site/routes.ts';

/** The file of a layout that is named with or without its extension. */
export function findLayout(
  name: string,
  dir: string,
  extensions: readonly string[],
): string | undefined {
  if (!staysInside(name)) return undefined;
  return ['', ...extensions.flatMap((extension) => [extension, extension.toUpperCase()])]
    .map((extension) => `${dir}/${slash(name)}${extension}`)
    .find(isFile);
}

export function unknownLayout(name: string, dir: string, root: string, at: Place): PlainPagesError {
  const names = listFiles(dir).map(withoutExtension);
  return new PlainPagesError({
    code: 'unknown-layout',
    message: `There is no layout "${name}" in ${displayPath(dir, root)}.`,
    hint:
      didYouMean(withoutExtension(name), names) ??
      (names.length > 0 ? `The layouts are: ${names.join(', ')}.` : 'Create it there.'),
    at,
  });
}

export const unrenderableLayout = (file: string, root: string, at: Place) =>
  new PlainPagesError({
    code: 'missing-engine',
    message: `Nothing can render the layout ${displayPath(file, root)}.`,
    hint: 'Install @plainpages/vite-plugin-html-components for HTML layouts, or set "render" or "engines".',
    at,
  });

export const layoutCycle = (files: readonly string[], root: string, at: Place) =>
  new PlainPagesError({
    code: 'layout-cycle',
    message: `These layouts wrap each other: ${files.map((file) => displayPath(file, root)).join(' → ')}.`,
    hint: 'Remove "layout" from the outermost one.',
    at,
  });
