import { posix } from 'node:path';
import type { Problem } from '../errors.ts';
import { isFile, listFiles, readFolder } from '../files.ts';
import { displayPath, isInside, resolvePath } from '../paths.ts';
import { didYouMean } from '../suggest.ts';

/** The file in `dir` of a layout that is named with or without one of these extensions. */
export function findLayout(
  name: string,
  dir: string,
  extensions: readonly string[],
): string | undefined {
  const wanted = resolvePath(dir, name);
  if (!isInside(wanted, dir) || wanted === dir) return undefined;
  if (isFile(wanted)) return wanted;
  const folder = posix.dirname(wanted);
  const files = readFolder(folder)
    .map((entry) => `${folder}/${entry.name}`)
    .filter((file) => file.startsWith(wanted));
  return extensions
    .flatMap((each) => files.filter((file) => file.slice(wanted.length).toLowerCase() === each))
    .find(isFile);
}

export function unknownLayout(
  name: string,
  dir: string,
  root: string,
): Pick<Problem, 'code' | 'message' | 'hint'> {
  const withoutExtension = (path: string) => path.replace(/\.\w+$/, '');
  const names = listFiles(dir).map(withoutExtension);
  return {
    code: 'unknown-layout',
    message: `There is no layout "${name}" in ${displayPath(dir, root)}.`,
    hint:
      didYouMean(withoutExtension(name), names) ??
      (names.length > 0 ? `The layouts are: ${names.join(', ')}.` : 'Create it there.'),
  };
}
