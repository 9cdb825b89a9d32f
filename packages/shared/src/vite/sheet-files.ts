import { isCSSRequest } from 'vite';
import { readTexts } from '../text.ts';
import { resolveUrl } from '../urls.ts';

/** The build's stylesheets, and those that they import by a relative path. */
export function sheetFilesOf(moduleIds: Iterable<string>): string[] {
  const sheets = new Set([...moduleIds].map((id) => id.split('?')[0]!).filter(isCSSRequest));
  for (const sheet of sheets) {
    const source = readTexts([sheet])[0]?.source ?? '';
    for (const [, url] of source.matchAll(/@import\s*(?:url\(\s*)?["']?([^"'()\s;]+)/g))
      sheets.add(resolveUrl(url!, sheet)[0]);
  }
  return [...sheets];
}
