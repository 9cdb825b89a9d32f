import type { Problem } from '../errors.ts';
import { isFile, listFiles, walkPartway } from '../files.ts';
import { displayPath, isInside, relativePath, resolvePath } from '../paths.ts';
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
  // macOS may store a name decomposed that is typed composed.
  const stem = relativePath(dir, wanted).normalize();
  const enter = (path: string) => stem.startsWith(`${path.normalize()}/`);
  const accept = (path: string) => path.normalize().startsWith(stem);
  const paths = [...walkPartway(dir, { enter, accept })];
  const endOf = (path: string) => path.normalize().slice(stem.length).toLowerCase();
  const [found] = ['', ...extensions].flatMap((each) =>
    paths.filter((path) => endOf(path) === each),
  );
  return found && `${dir}/${found}`;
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
