import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';

export interface ListOptions {
  /** Whether to look inside a folder, given its path from the top and its name. */
  enter?(path: string, name: string): boolean;
  /** Whether to list a file, given the same. */
  accept?(path: string, name: string): boolean;
}

/**
 * The files below `folder`, as sorted paths from it. A missing folder has none.
 * Links are followed, except one that leads back into a folder on its own way.
 */
export function listFiles(folder: string, { enter, accept }: ListOptions = {}): string[] {
  const files: string[] = [];
  const visit = (prefix: string, realPaths: readonly string[]) => {
    for (const entry of readFolder(`${folder}/${prefix}`)) {
      const path = prefix + entry.name;
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statOf(`${folder}/${path}`) : entry;
      if (target?.isFile()) {
        if (accept?.(path, entry.name) ?? true) files.push(path);
      } else if (target?.isDirectory() && (enter?.(path, entry.name) ?? true)) {
        const real = isLink
          ? realpathSync(`${folder}/${path}`)
          : `${realPaths.at(-1)}/${entry.name}`;
        if (!realPaths.includes(real)) visit(`${path}/`, [...realPaths, real]);
      }
    }
  };
  if (isFolder(folder)) visit('', [realpathSync(folder)]);
  return files.toSorted();
}

/** A folder's entries; none if it is missing, as it may be a moment after it was listed. */
export function readFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    if (isAbsence(error)) return [];
    throw error;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw error;
  }
}

/** Paths come from URLs too, so an impossible name only means that there is no such file. */
const ABSENCE = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
const isAbsence = (error: unknown) => ABSENCE.has((error as NodeJS.ErrnoException).code ?? '');
