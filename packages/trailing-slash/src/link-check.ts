import { decodePath, shellPattern, withBase, withoutBase } from '@plainpages/shared';
import { answer, isPage, stemOf } from './answer.ts';
import { canonicalUrl, internalLinks, type LinkContext } from './links.ts';

const ORIGIN = 'http://site.invalid';
const PAGES_SHOWN = 3;
const LINKS_SHOWN = 200;

interface Suspect {
  href: string;
  from: URL;
  pages: string[];
}

/** Collects the links of a build that would be a 404 or a redirect. */
export function createLinkCheck(context: LinkContext) {
  const verdicts = new Map<string, Suspect | undefined>();

  const judge = (href: string, from: URL) => {
    const key = href.startsWith('/') ? href : `${from.pathname} ${href}`;
    if (!verdicts.has(key))
      verdicts.set(key, findProblem(href, from, context) ? { href, from, pages: [] } : undefined);
    return verdicts.get(key);
  };

  return {
    /** `path` is the decoded path at which the page is served, and `name` what reports call it. */
    page(html: string, path: string, name: string): void {
      const { links, baseHref } = internalLinks(html);
      const own = new URL(withBase(path, context.base), ORIGIN);
      const from = (baseHref && URL.parse(baseHref, own.href)) || own;
      if (from.origin !== ORIGIN) return;
      for (const href of new Set(links)) judge(href, from)?.pages.push(name);
    },
    /** One entry for each distinct link, so that a bad link in a layout is reported once. */
    report(): string | undefined {
      const pagesByProblem = new Map<string, string[]>();
      for (const suspect of verdicts.values()) {
        // Another plugin may have emitted the file since.
        const problem = suspect && findProblem(suspect.href, suspect.from, context);
        if (!problem) continue;
        if (!pagesByProblem.has(problem)) pagesByProblem.set(problem, []);
        for (const page of suspect.pages) pagesByProblem.get(problem)!.push(page);
      }
      const { size } = pagesByProblem;
      if (size === 0) return undefined;
      const entries = [...pagesByProblem].slice(0, LINKS_SHOWN).map(([problem, pages]) => {
        const more = pages.length > PAGES_SHOWN ? ` and ${pages.length - PAGES_SHOWN} more` : '';
        return `  ${pages.slice(0, PAGES_SHOWN).join(', ')}${more}: ${problem}`;
      });
      if (size > LINKS_SHOWN) entries.push(`  And ${size - LINKS_SHOWN} more.`);
      const host = context.options.row.host;
      const count = size === 1 ? '1 link leads' : `${size} links lead`;
      return [`${count} to a 404 or a redirect${host ? ` on ${host}` : ''}:`, ...entries].join(
        '\n',
      );
    },
  };
}

function findProblem(href: string, from: URL, context: LinkContext) {
  const { options, base, has } = context;
  const url = URL.parse(href, from.href);
  if (url?.origin !== ORIGIN) return undefined;
  const decoded = decodePath(url.pathname);
  if (decoded === undefined)
    return `"${href}" has a malformed escape. Write a percent sign as "%25".`;

  const suffix = url.search + url.hash;
  const path = withoutBase(url.pathname, base);
  if (!options.handles(path ?? decoded)) return undefined;
  const redirects = (to: string) => `"${href}" redirects. Write "${withBase(to, base)}${suffix}".`;
  if (path !== undefined) {
    const found = answer(path, options.row, has);
    if (found.type === 'page' || found.type === 'asset') return undefined;
    if (found.type === 'miss' && context.isShellUrl?.(path)) return undefined;
    // With no host, `redirect: false` describes the production server too.
    if (found.type === 'redirect')
      return options.redirect || options.row.host ? redirects(found.to) : undefined;
  } else if (withoutBase(`${url.pathname}/`, base) === '/') {
    return redirects('/');
  }
  const right = canonicalUrl(url.pathname + suffix, context);
  if (right) return `"${href}" is a 404. Write "${right}".`;
  return path === undefined
    ? `"${href}" is outside the base ${withBase('/', base)}, and names no page or file.`
    : `"${href}" is a 404: there is no such page or file.`;
}

/** Tests whether one of virtual-html's `[param]` shells answers a path. */
export function shellMatcher(pages: readonly string[]): (path: string) => boolean {
  const patterns = pages
    .filter((page) => page.includes('[') && isPage(page))
    .flatMap((page) => shellPattern(stemOf(page)) ?? []);
  return (path) => patterns.some((each) => each.test(path) || each.test(path.replace(/\/$/, '')));
}
