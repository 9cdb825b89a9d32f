import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { PlainPagesError } from './errors.ts';

/** The URL of an optional peer's entry: the project's copy, or else the one beside this package. */
export function resolvePeer(name: string, root: string, neededBy: string): string {
  for (const from of [`${root}/`, import.meta.url]) {
    try {
      return pathToFileURL(createRequire(from).resolve(name)).href;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new PlainPagesError({
    code: 'missing-peer',
    message: `${neededBy} needs the package ${name}, which is not installed.`,
    hint: `Run: npm install -D ${name}`,
  });
}
