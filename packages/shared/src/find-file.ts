import { isFile, readFolder } from './files.ts';

/** The file as it is spelt on disk, or else one whose name differs only in case. */
export interface FoundFile {
  file?: string | undefined;
  near?: string | undefined;
}

interface Listing {
  /** By the name in NFC. A symbolic link may turn out to be either. */
  kinds: Map<string, { name: string; kind: 'file' | 'folder' | 'link' }>;
  byLowerCase?: Map<string, string>;
}

/**
 * Returns the function that finds an absolute path, whichever Unicode form its names are stored in.
 * It reads each folder once, and never again, so that a site's links cost no call each.
 */
export function createFileFinder(): (path: string) => FoundFile {
  const listings = new Map<string, Listing>();

  function listingOf(folder: string): Listing {
    let listing = listings.get(folder);
    if (listing) return listing;
    listings.set(folder, (listing = { kinds: new Map() }));
    for (const entry of readIfAllowed(`${folder}/`)) {
      const kind = entry.isFile() ? 'file' : entry.isSymbolicLink() ? 'link' : 'folder';
      listing.kinds.set(entry.name.normalize(), { name: entry.name, kind });
    }
    return listing;
  }

  function find(path: string, ignoresCase: boolean): { path: string; kind: string } | undefined {
    const cut = path.lastIndexOf('/');
    if (cut === -1) return undefined;
    const [written, name] = [path.slice(0, cut), path.slice(cut + 1).normalize()];
    const folder = listingOf(written).kinds.size > 0 ? written : find(written, ignoresCase)?.path;
    if (folder === undefined) return undefined;
    const listing = listingOf(folder);
    let entry = listing.kinds.get(name);
    if (!entry && ignoresCase) {
      listing.byLowerCase ??= new Map(
        [...listing.kinds.keys()].map((key) => [key.toLowerCase(), key]),
      );
      entry = listing.kinds.get(listing.byLowerCase.get(name.toLowerCase()) ?? '');
    }
    return entry && { path: `${folder}/${entry.name}`, kind: entry.kind };
  }

  function fileAt(path: string, ignoresCase: boolean): string | undefined {
    const found = find(path, ignoresCase);
    const is = found?.kind === 'file' || (found?.kind === 'link' && isFile(found.path));
    return is ? found.path : undefined;
  }

  return (path) => {
    const file = fileAt(path, false);
    const near = file ? undefined : fileAt(path, true);
    // A file system that ignores case has the file under either name.
    return { file: file ?? (near && isFile(path) ? near : undefined), near };
  };
}

/** A link can climb to any folder of the machine. */
function readIfAllowed(folder: string) {
  try {
    return readFolder(folder);
  } catch (error) {
    if (/^(?:EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}
