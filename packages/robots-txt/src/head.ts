import {
  getAttribute,
  keyword,
  readHead,
  relations,
  type StartTag,
  type Token,
} from '@plainpages/shared';

/** What a page's head tells crawlers. */
export interface Directives {
  noindex: boolean;
  /** The `href` of the first canonical link. */
  canonical: string | undefined;
  /** Where a new element goes last in the head; `undefined` for a fragment, which has none. */
  end: number | undefined;
}

/** Any of these at the start shows a whole page, since its other tags are optional. */
const PAGE_TAGS = new Set(['html', 'head', 'title', 'meta', 'base', 'body']);

const showsPage = (token: Token) =>
  token.type === 'doctype' || (token.type === 'start' && PAGE_TAGS.has(token.name));

export function readDirectives(html: string): Directives {
  const { tokens, end, endedBy } = readHead(html);
  const isPage = tokens.some(showsPage) || (typeof endedBy === 'object' && showsPage(endedBy));
  const head: Directives = { noindex: false, canonical: undefined, end: isPage ? end : undefined };
  for (const token of tokens) if (token.type === 'start') readTag(token, head);
  return head;
}

function readTag(tag: StartTag, head: Directives): void {
  if (tag.name === 'meta' && keyword(tag, 'name') === 'robots') {
    // The `none` of `max-image-preview: none` is a value, not the directive.
    const directives = getAttribute(tag, 'content')
      ?.toLowerCase()
      .replace(/:\s+/g, ':')
      .split(/[\s,;]+/);
    head.noindex ||= directives?.some((each) => each === 'noindex' || each === 'none') ?? false;
  } else if (tag.name === 'link' && relations(tag).includes('canonical')) {
    head.canonical ??= getAttribute(tag, 'href');
  }
}

export function addNoindex(html: string): string {
  const { noindex, end } = readDirectives(html);
  if (noindex || end === undefined) return html;
  return `${html.slice(0, end)}<meta name="robots" content="noindex">${html.slice(end)}`;
}
