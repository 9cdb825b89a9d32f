import { resolve } from 'node:path';
import { isFile } from '@plainpages/shared';

/**
 * The older plugins start a template's path at the working directory, leading slash or not.
 * A path that names no file there is left to start at Vite's root, unless `cwd` was asked for.
 */
export function templatePath(path: string, cwd?: string): string {
  const file = resolve(cwd ?? '.', `./${path}`);
  return cwd !== undefined || isFile(file) ? file : path;
}
