import { getAttribute, relations, scan, type StartTag } from '@plainpages/shared';

/** What a page's head tells crawlers. */
export interface Head {
  noindex: boolean;
  /** The `href` of the first canonical link. */
  canonical: string | undefined;
  /** Where a new element goes last in the head; `undefined` for a fragment, which has none. */
  end: number | undefined;
}

/** Any of these before the body shows a whole page, since its other tags are optional. */
const PAGE_TAGS = new Set(['html', 'head', 'title', 'meta', 'base']);
const HEAD_TAGS = new Set([...PAGE_TAGS, 'link', 'script', 'style', 'noscript', 'template']);
const CONTAINERS = new Set(['noscript', 'template']);

/** Reads up to where a browser ends the head, and no further. */
export function readHead(html: string): Head {
  const head: Head = { noindex: false, canonical: undefined, end: undefined };
  let [isPage, depth, at, end] = [false, 0, 0, 0];
  for (const token of scan(html)) {
    // The end tag of a `<script>` or `<title>`, which was passed with its start tag.
    if (token.start < at) continue;
    if (depth === 0) {
      if (html.slice(at, token.start).trim() !== '') break;
      if (token.type === 'end' && token.name === 'head') {
        end = token.start;
        break;
      }
      if (token.type === 'start' && !HEAD_TAGS.has(token.name)) {
        isPage ||= token.name === 'body';
        break;
      }
      isPage ||= token.type === 'doctype' || (token.type === 'start' && PAGE_TAGS.has(token.name));
      if (token.type === 'start') readTag(token, head);
    }
    if (token.type === 'start' && CONTAINERS.has(token.name)) depth++;
    if (token.type === 'end' && CONTAINERS.has(token.name) && depth > 0) depth--;
    at = (token.type === 'start' && token.elementEnd) || token.end;
    if (depth === 0) end = at;
  }
  return isPage ? { ...head, end } : head;
}

function readTag(tag: StartTag, head: Head): void {
  if (tag.name === 'meta' && getAttribute(tag, 'name')?.trim().toLowerCase() === 'robots') {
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
  const { noindex, end } = readHead(html);
  if (noindex || end === undefined) return html;
  return `${html.slice(0, end)}<meta name="robots" content="noindex">${html.slice(end)}`;
}
