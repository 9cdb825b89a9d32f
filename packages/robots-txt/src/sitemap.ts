import { escapeHtml } from '@plainpages/shared';

export const SITEMAP_FILE = 'sitemap.xml';

/** The limits of one file, from sitemaps.org. */
const MAX_URLS = 50_000;
const MAX_BYTES = 50 * 2 ** 20;

export interface SitemapEntry {
  /** Absolute and encoded. */
  url: string;
  lastmod?: string | undefined;
}

const element = (name: string, { url, lastmod }: SitemapEntry) =>
  `<${name}><loc>${escapeHtml(url)}</loc>${lastmod ? `<lastmod>${lastmod}</lastmod>` : ''}</${name}>\n`;

const document = (name: string, elements: readonly string[]) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<${name} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${elements.join('')}</${name}>\n`;

/** The sitemap's files by name: one, or past the limits an index and its parts. */
export function sitemapFiles(entries: readonly SitemapEntry[], root: string): Map<string, string> {
  const room = MAX_BYTES - document('urlset', []).length;
  const parts: string[][] = [[]];
  let bytes = 0;
  for (const entry of entries) {
    // URLs are encoded, so each character is one byte.
    const text = element('url', entry);
    if (parts.at(-1)!.length === MAX_URLS || bytes + text.length > room) {
      parts.push([]);
      bytes = 0;
    }
    parts.at(-1)!.push(text);
    bytes += text.length;
  }
  if (parts.length === 1) return new Map([[SITEMAP_FILE, document('urlset', parts[0]!)]]);
  const files = new Map(
    parts.map((part, at) => [`sitemap-${at + 1}.xml`, document('urlset', part)]),
  );
  const index = [...files.keys()].map((name) => element('sitemap', { url: root + name }));
  return files.set(SITEMAP_FILE, document('sitemapindex', index));
}
