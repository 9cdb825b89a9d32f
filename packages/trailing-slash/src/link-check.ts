import {
  decodePath,
  didYouMean,
  shellPattern,
  SOME_ORIGIN,
  withBase,
  withoutBase,
  type Page,
} from '@plainpages/shared';
import { answer, isPage, stemOf } from './answer.ts';
import { canonicalPath } from './canonical.ts';
import { canonicalUrl, readLinks, type LinkContext } from './links.ts';

const PAGES_SHOWN = 3;
const LINKS_SHOWN = 200;

/** A link that looks wrong, or has a fragment, and so is judged again once all pages are known. */
interface Suspect {
  href: string;
  from: URL;
}

type Kind = 'link' | 'image';

interface CheckedPage {
  /** What reports call it. */
  name: string;
  suspects: Record<Kind, Suspect[]>;
  anchors: Set<string>;
}

/** Collects the links of a build that would be a 404 or a redirect, or miss their fragment. */
export function createLinkCheck(context: LinkContext) {
  const { options, base, has } = context;
  const verdicts = new Map<string, Suspect | undefined>();
  const pages = new Map<string, CheckedPage>();

  const judge = (href: string, from: URL) => {
    const key = href.startsWith('/') ? href : `${from.pathname} ${href}`;
    if (!verdicts.has(key)) {
      const isSuspect =
        (options.checkFragments && href.includes('#')) || findProblem(href, from, context);
      verdicts.set(key, isSuspect ? { href: structuredClone(href), from } : undefined);
    }
    return verdicts.get(key) ?? [];
  };

  function findLostFragment({ href, from }: Suspect): string | undefined {
    const url = URL.parse(href, from.href);
    const path = url?.origin === SOME_ORIGIN ? withoutBase(url.pathname, base) : undefined;
    if (!options.checkFragments || path === undefined || !options.handles(path)) return undefined;
    const anchors = pages.get(answer(path, options.row, has).file ?? '')?.anchors;
    // What follows `:~:` is text to find, and `#!` or `#/` starts a route for a script.
    const written = url!.hash.slice(1).split(':~:')[0]!;
    const name = decodePath(written) ?? written;
    if (!anchors || /^(?:top$|$|[!/])/i.test(name) || anchors.has(written) || anchors.has(name))
      return undefined;
    return `"${href}" names no id on its page. ${didYouMean(name, anchors) ?? ''}`.trimEnd();
  }

  return {
    /** A page that is read again replaces what was known of it. */
    page(html: string, { path, isFragment }: Page, name: string): void {
      const { links, images, anchors, baseHref } = readLinks(html, options.checkFragments);
      const own = new URL(withBase(canonicalPath(path, options, has), base), SOME_ORIGIN);
      const from = (baseHref && URL.parse(baseHref, own.href)) || own;
      // A part that a script loads finds its ids on whatever page it ends up in.
      const checked = [...links].filter((href) => !(isFragment && href.startsWith('#')));
      const suspectsOf = (urls: string[]) =>
        from.origin === SOME_ORIGIN ? urls.flatMap((href) => judge(href, from)) : [];
      const suspects = { link: suspectsOf(checked), image: suspectsOf([...images]) };
      pages.set(path, { name, suspects, anchors });
    },
    /** One entry for each distinct link, so that a bad link in a layout is reported once. */
    report(kind: Kind): string | undefined {
      const problems = new Map<Suspect, string | undefined>();
      const pagesByProblem = new Map<string, string[]>();
      for (const { name, suspects } of pages.values()) {
        for (const suspect of suspects[kind]) {
          // Another plugin may have emitted the file since.
          if (!problems.has(suspect)) {
            const { href, from } = suspect;
            problems.set(suspect, findProblem(href, from, context) ?? findLostFragment(suspect));
          }
          const problem = problems.get(suspect);
          if (!problem) continue;
          if (!pagesByProblem.has(problem)) pagesByProblem.set(problem, []);
          pagesByProblem.get(problem)!.push(name);
        }
      }
      const { size } = pagesByProblem;
      if (size === 0) return undefined;
      const entries = [...pagesByProblem].slice(0, LINKS_SHOWN).map(([problem, names]) => {
        const more = names.length > PAGES_SHOWN ? ` and ${names.length - PAGES_SHOWN} more` : '';
        return `  ${names.slice(0, PAGES_SHOWN).join(', ')}${more}: ${problem}`;
      });
      if (size > LINKS_SHOWN) entries.push(`  And ${size - LINKS_SHOWN} more.`);
      const count = size === 1 ? `1 ${kind} leads` : `${size} ${kind}s lead`;
      const ends =
        options.checkFragments && kind === 'link'
          ? 'a 404, a redirect or a missing id'
          : 'a 404 or a redirect';
      const { host } = options.row;
      return [`${count} to ${ends}${host ? ` on ${host}` : ''}:`, ...entries].join('\n');
    },
  };
}

function findProblem(href: string, from: URL, context: LinkContext) {
  const { options, base, has } = context;
  const url = URL.parse(href, from.href);
  if (url?.origin !== SOME_ORIGIN) return undefined;
  const decoded = decodePath(url.pathname);
  if (decoded === undefined)
    return `"${href}" has a malformed escape. Write a percent sign as "%25".`;

  const suffix = url.search + url.hash;
  const path = withoutBase(url.pathname, base);
  if (!options.handles(path ?? decoded)) return undefined;
  const redirects = (to: string) =>
    `"${href}" redirects. Write "${withBase(to, base, options.habits.encodePath)}${suffix}".`;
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
