import { existsSync } from 'node:fs';
import path from 'node:path';

/** Forward slashes on every system, as Vite's own paths have. */
export const slash = (file: string): string => file.replaceAll('\\', '/');

/** The absolute path that an option names. Options may use Windows separators on any system. */
export const resolvePath = (root: string, option: string): string =>
  slash(path.resolve(root, slash(option)));

/** As `resolvePath`, but `/src/a.html` is under the root too, unless it exists as it stands. */
export function resolveFromRoot(root: string, option: string): string {
  const underRoot = slash(path.join(root, slash(option)));
  const asGiven = resolvePath(root, option);
  const isAbsolute = isInside(asGiven, root) || (!existsSync(underRoot) && existsSync(asGiven));
  return isAbsolute ? asGiven : underRoot;
}

/** Whether `file` is `folder` or lies below it. Both are absolute, with forward slashes. */
export const isInside = (file: string, folder: string): boolean =>
  file.startsWith(folder) &&
  (file.length === folder.length || file[folder.length] === '/' || folder.endsWith('/'));

export const relativePath = (from: string, to: string): string =>
  to[from.length] === '/' && to.startsWith(from)
    ? to.slice(from.length + 1)
    : slash(path.relative(from, to));

/** A file's name for messages: from the root if it lies there. */
export const displayPath = (file: string, root: string): string =>
  isInside(slash(file), slash(root)) ? relativePath(slash(root), slash(file)) : file;
