import { builtUrl, fillUrlMarks, urlMark, type OutputFile } from '@plainpages/shared';
import type { RenderBuiltAssetUrl, ResolvedConfig } from 'vite';

/**
 * The user's `renderBuiltUrl` may answer differently for each page, and Vite asks it once for a
 * shared entry. So a shared entry gets a placeholder, and each page asks for itself when it is filled in.
 */
export function deferBuiltUrls(render: RenderBuiltAssetUrl) {
  /** The paths of the shared entries, for as long as Vite is working on them. */
  const sharedEntries = new Set<string>();
  const files: OutputFile[] = [];
  const marks = new Map<string, string>();

  function markOf(file: OutputFile): string {
    const key = `${file.type} ${file.name}`;
    if (!marks.has(key)) marks.set(key, urlMark(files.push(file) - 1));
    return marks.get(key)!;
  }

  const forVite: RenderBuiltAssetUrl = (name, host) =>
    host.hostType === 'html' && sharedEntries.has(`/${host.hostId}`)
      ? markOf({ name, type: host.type })
      : render(name, host);

  const resolve = (html: string, path: string, config: ResolvedConfig) =>
    fillUrlMarks(html, (index) => builtUrl(files[index]!, path, config));

  return { sharedEntries, forVite, resolve };
}

export type DeferredUrls = ReturnType<typeof deferBuiltUrls>;
