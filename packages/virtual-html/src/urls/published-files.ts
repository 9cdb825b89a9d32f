import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isFile, type RenderContext } from '@plainpages/shared';

type Host = Pick<RenderContext, 'dependOn' | 'bundler'>;

const PLACEHOLDER = '__VITE_ASSET__';

/** Vite has to see such a URL, to fill it in. */
export const isEmittedScript = (url: string): boolean => url.includes(PLACEHOLDER);

/** The files that go into the output as they are, because a page names them and Vite would not. */
export function createPublishedFiles() {
  const linked = new Map<string, string>();
  const scripts = new Map<string, string>();

  return {
    /** Publishes a file at a path of its own. `false` if another file has that path. */
    link(path: string, file: string, { bundler, dependOn }: Host): boolean {
      if (linked.has(path) && (bundler || isFile(linked.get(path)!)))
        return linked.get(path) === file;
      linked.set(path, file);
      if (!bundler) return true;
      dependOn(file);
      bundler.emitFile({ type: 'asset', fileName: path.slice(1), source: readFileSync(file) });
      return true;
    },
    /** Emits a classic script as an asset, and gives the placeholder that Vite makes its URL of. */
    script(file: string, { bundler, dependOn }: Host): string {
      if (!scripts.has(file)) {
        dependOn(file);
        const source = readFileSync(file);
        const id = bundler!.emitFile({ type: 'asset', name: basename(file), source });
        scripts.set(file, `${PLACEHOLDER}${id}__`);
      }
      return scripts.get(file)!;
    },
    /** The file that a link has published at this path. */
    at(path: string): string | undefined {
      const file = linked.get(path);
      return file && isFile(file) ? file : undefined;
    },
    clear(): void {
      linked.clear();
      scripts.clear();
    },
  };
}
