import { existsSync } from 'node:fs';
import path from 'node:path';

export const HTML_FILE = /\.html?$/i;

/** Forward slashes on every system, as Vite's own paths have. */
export const slash = (file: string): string => file.replaceAll('\\', '/');

/** The absolute path that an option names. Options may use Windows separators on any system. */
export const resolvePath = (root: string, option: string): string =>
  withDriveOf(root, slash(path.resolve(root, slash(option))));

/** `c:` and `C:` are one drive, and editors and shells hand out both. */
const withDriveOf = (folder: string, file: string): string =>
  file[1] === ':' && folder[1] === ':' && file[0]!.toLowerCase() === folder[0]!.toLowerCase()
    ? folder[0] + file.slice(1)
    : file;

/** As `resolvePath`, but `/src/a.html` is under the root too, unless it exists as it stands. */
export function resolveFromRoot(root: string, option: string): string {
  const asGiven = resolvePath(root, option);
  // It names a drive or a network share.
  if (path.parse(slash(option)).root.length > 1) return asGiven;
  const underRoot = slash(path.join(root, slash(option)));
  const isAbsolute = isInside(asGiven, root) || (!existsSync(underRoot) && existsSync(asGiven));
  return isAbsolute ? asGiven : underRoot;
}

/** Whether `file` is `folder` or lies below it. Both are absolute, with forward slashes. */
export const isInside = (file: string, folder: string): boolean =>
  withDriveOf(folder, file).startsWith(folder) &&
  (file.length === folder.length || file[folder.length] === '/' || folder.endsWith('/'));

export const relativePath = (from: string, to: string): string =>
  to[from.length] === '/' && to.startsWith(from)
    ? to.slice(from.length + 1)
    : slash(path.relative(from, to));

/** A file's name for messages: from the root if it lies there. */
export const displayPath = (file: string, root: string): string =>
  isInside(slash(file), slash(root)) ? relativePath(slash(root), slash(file)) : file;
