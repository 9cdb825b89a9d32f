import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { PlainPagesError } from './errors.ts';

/** Tries `find` with the project's `require`, and then with that of this package. */
export function findPeer<Found>(
  root: string,
  find: (require: NodeJS.Require) => Found,
): Found | undefined {
  for (const from of [`${root}/`, import.meta.url]) {
    try {
      return find(createRequire(from));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** The URL of an optional peer's entry. */
export function resolvePeer(name: string, root: string, neededBy: string): string {
  const entry = findPeer(root, (load) => load.resolve(name));
  if (entry) return pathToFileURL(entry).href;
  throw new PlainPagesError({
    code: 'missing-peer',
    message: `${neededBy} needs the package ${name}, which is not installed.`,
    hint: `Run: npm install -D ${name}`,
  });
}
