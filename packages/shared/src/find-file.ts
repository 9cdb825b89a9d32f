import type { Dirent } from 'node:fs';
import { isFile, readFolder } from './files.ts';
import { isRootUrl, resolveUrl } from './urls.ts';

/**
 * The paths that a URL may name, the likeliest first. A relative one starts from each of `origins`.
 * One from the root is read as Vite reads it: in the public folder, or else below the root.
 */
export function pathsNamedBy(
  url: string,
  origins: readonly string[],
  { root, publicDir }: { root: string; publicDir: string },
): string[] {
  if (!isRootUrl(url)) return origins.map((origin) => resolveUrl(url, origin)[0]);
  if (url.startsWith('/@fs/')) return [resolveUrl(url.slice('/@fs/'.length), '/_')[0]];
  return [publicDir, root].filter(Boolean).map((dir) => resolveUrl(`.${url}`, `${dir}/_`)[0]);
}

/** The file as it is spelt on disk, or else one whose name differs only in case. */
export interface FoundFile {
  file?: string | undefined;
  near?: string | undefined;
}

/** A folder's entries by their names in NFC and lower case, which several may share. */
type Listing = Map<string, Dirent[]>;

/**
 * Returns the function that finds an absolute path, whichever Unicode form its names are stored in.
 * It reads each folder once, and never again, so that a site's links cost no call each.
 */
export function createFileFinder(): (path: string) => FoundFile {
  const listings = new Map<string, Listing>();

  function listingOf(folder: string): Listing {
    let listing = listings.get(folder);
    if (listing) return listing;
    listings.set(folder, (listing = new Map()));
    for (const entry of readIfAllowed(`${folder}/`)) {
      const key = keyOf(entry.name);
      listing.set(key, [...(listing.get(key) ?? []), entry]);
    }
    return listing;
  }

  /** Whatever has this path, apart from case and Unicode form. */
  function spellings(path: string): { path: string; entry: Dirent }[] {
    const cut = path.lastIndexOf('/');
    if (cut === -1) return [];
    const written = path.slice(0, cut);
    const isPlain = listingOf(written).size > 0 && !/\P{ASCII}/u.test(written);
    const others = isPlain ? [] : spellings(written).map((each) => each.path);
    return [...new Set([written, ...others])].flatMap((folder) =>
      (listingOf(folder).get(keyOf(path.slice(cut + 1))) ?? []).map((entry) => ({
        path: `${folder}/${entry.name}`,
        entry,
      })),
    );
  }

  return (path) => {
    const files = spellings(path)
      .filter((each) => each.entry.isFile() || (each.entry.isSymbolicLink() && isFile(each.path)))
      .map((each) => each.path);
    const file = files.includes(path)
      ? path
      : files.find((each) => each.normalize() === path.normalize());
    if (file || files.length === 0) return { file };
    // A file system that ignores case has the file under either name.
    return isFile(path) ? { file: files[0] } : { near: files[0] };
  };
}

/** The same for one path. Only a name beyond ASCII has other forms, and is worth reading a folder for. */
export const fileOnDisk = (path: string): string | undefined =>
  isFile(path) ? path : /\P{ASCII}/u.test(path) ? createFileFinder()(path).file : undefined;

const keyOf = (name: string) => name.normalize().toLowerCase();

/** A link can climb to any folder of the machine. */
function readIfAllowed(folder: string) {
  try {
    return readFolder(folder);
  } catch (error) {
    if (/^(?:EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}
