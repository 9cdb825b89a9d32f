import { statSync } from 'node:fs';
import { checkValue, decodePath, globMatcher, isFile } from '@plainpages/shared';
import { accessFor } from './access.ts';
import type { Group } from './groups.ts';
import { readDirectives } from './head.ts';
import { isDate, OWNER, type SitemapOptions, type SitemapPage } from './options.ts';
import type { SitemapEntry } from './sitemap.ts';

/** A built page that may belong in the sitemap. */
export interface Candidate {
  path: string;
  file: string;
  /** The `href` of its canonical link. */
  canonical: string | undefined;
}

const NOT_A_DESTINATION = /\/404\.html$|\[[a-z_][\w-]*\]/i;

/** `undefined` for an error page, a `[param]` shell or a page that says `noindex`. */
export function toCandidate(html: string, path: string, file: string): Candidate | undefined {
  if (NOT_A_DESTINATION.test(path)) return undefined;
  const { noindex, canonical } = readDirectives(html);
  // The copy keeps a slice from holding the whole page in memory.
  return noindex ? undefined : { path, file, canonical: structuredClone(canonical) };
}

export interface Selection {
  options: SitemapOptions;
  /** The absolute URL of the home page. */
  root: string;
  groups: readonly Group[];
  canonicalPath(page: string): string;
  encodePath(decoded: string): string;
}

/** The entries of the candidates that crawlers may index, each URL once, in a stable order. */
export async function selectEntries(
  candidates: readonly Candidate[],
  { options, root, groups, canonicalPath, encodePath }: Selection,
): Promise<SitemapEntry[]> {
  const isExcluded = globMatcher(options.exclude ?? []);
  const mayCrawl = accessFor(groups, '*');
  const { origin } = new URL(root);
  const pages = candidates.map((candidate) => {
    const served = canonicalPath(candidate.path);
    return { ...candidate, served, url: root + encodePath(served).slice(1) };
  });
  const urls = new Set(pages.map(({ url }) => url));

  const entries = new Map<string, SitemapEntry>();
  for (const { path, file, canonical, served, url } of pages) {
    const stem = stemOf(served);
    if ([path, served, stem || '/', `${stem}/`].some((form) => isExcluded(form))) continue;
    if (!mayCrawl(url.slice(origin.length)) || pointsElsewhere(canonical, url, urls)) continue;
    entries.set(url, {
      url,
      lastmod: options.lastmod ? await lastmodOf({ url, path, file }, options) : undefined,
    });
  }
  return [...entries.keys()].toSorted().map((url) => entries.get(url)!);
}

const stemOf = (path: string) => path.replace(/\/index\.html$|\.html$|\/$/, '');

/** Another form of the page's own URL, such as `/a` for `/a.html`, is not elsewhere. */
function pointsElsewhere(canonical: string | undefined, url: string, urls: ReadonlySet<string>) {
  const target = canonical && canonical !== url && URL.parse(canonical, url);
  if (!target) return false;
  const [own, other] = [url, target.origin + target.pathname + target.search];
  if (other !== own && urls.has(other)) return true;
  return stemOf(decodePath(own) ?? own) !== stemOf(decodePath(other) ?? other);
}

async function lastmodOf(
  page: SitemapPage,
  { lastmod }: SitemapOptions,
): Promise<string | undefined> {
  if (typeof lastmod === 'boolean')
    return isFile(page.file) ? statSync(page.file).mtime.toISOString() : undefined;
  const date = typeof lastmod === 'function' ? await lastmod(page) : lastmod;
  if (date !== undefined) checkValue(OWNER, `sitemap.lastmod(${page.path})`, date, isDate);
  return date instanceof Date ? date.toISOString() : date;
}
