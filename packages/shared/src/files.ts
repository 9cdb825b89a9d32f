import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';
import type FastGlob from 'fast-glob';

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
  if (!isFolder(folder)) return [];
  const cwd = realPath(folder);
  const mayEnter = createGate(cwd, enter);
  // fast-glob takes no function to refuse a folder, and would follow a loop: it is shown neither.
  const readAllowed = (dir: string) => {
    const prefix = `${fromNative(dir).slice(cwd.length)}/`.replace(/^\//, '');
    return readFolder(dir).filter(
      (entry) => !kindOf(dir, entry)?.isDirectory() || mayEnter(prefix, entry),
    );
  };
  const fs = { readdirSync: readAllowed as unknown as typeof readdirSync };
  const glob = createRequire(import.meta.url)('fast-glob') as typeof FastGlob;
  return glob
    .sync(EVERY_PATH, { cwd, fs, dot: true, unique: false })
    .filter((path) => accept?.(path, path.slice(path.lastIndexOf('/') + 1)) ?? true)
    .toSorted();
}

/** `**` alone misses a name that has a line break in it. */
const EVERY_PATH = ['**', '([^/]|/)+'];

/** The same files unsorted, read only as far as the caller goes: along one URL, or until it knows. */
export function* walkPartway(folder: string, { enter, accept }: ListOptions): Generator<string> {
  if (!isFolder(folder)) return;
  const mayEnter = createGate(realPath(folder), enter);
  function* visit(prefix: string): Generator<string> {
    const dir = `${folder}/${prefix}`;
    for (const entry of readFolder(dir)) {
      const [path, kind] = [prefix + entry.name, kindOf(dir, entry)];
      if (kind?.isDirectory() && mayEnter(prefix, entry)) yield* visit(`${path}/`);
      else if (kind?.isFile() && (accept?.(path, entry.name) ?? true)) yield path;
    }
  }
  yield* visit('');
}

/** Unlike `slash`, this leaves a backslash where it is part of a name. */
const fromNative = (path: string) => (sep === '/' ? path : path.replaceAll(sep, '/'));

const realPath = (path: string) => fromNative(realpathSync(path));

const kindOf = (dir: string, entry: Dirent) =>
  entry.isSymbolicLink() ? statOf(`${dir}/${entry.name}`) : entry;

/** Tells whether to enter a folder: not if it is refused, or is already on its own way from `top`. */
function createGate(top: string, enter: ListOptions['enter']) {
  const realWays = new Map([['', [top]]]);
  return (prefix: string, entry: Dirent): boolean => {
    const path = prefix + entry.name;
    if (enter && !enter(path, entry.name)) return false;
    const way = realWays.get(prefix)!;
    const real = entry.isSymbolicLink()
      ? realPath(`${top}/${path}`)
      : `${way.at(-1)}/${entry.name}`;
    realWays.set(`${path}/`, [...way, real]);
    return !way.includes(real);
  };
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

/** What Word (`~$a.html`) and macOS (`._a.html`) put beside a file. It is binary, whatever its name ends in. */
export const isSidecar = (name: string): boolean => name.startsWith('~$') || name.startsWith('._');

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
