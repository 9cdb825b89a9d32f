import {
  DEFER_MARK,
  enclosures,
  findAttribute,
  getAttribute,
  isDeferredScript,
  scan,
  type StartTag,
} from '@plainpages/shared';
import type { Project } from '../project.ts';
import type { UrlContext } from '../urls/resolve.ts';
import { attributeSpans, elementSpans, WHOLE_TAGS, type Cutout, type Span } from './cutouts.ts';

/** `texts[0]`, `cutouts[0]`, `texts[1]` and so on make up the page. */
export interface CutPage {
  texts: string[];
  cutouts: Cutout[];
}

export const joinPage = ({ texts, cutouts }: CutPage): string =>
  cutouts.reduce((html, cutout, index) => html + cutout.text + texts[index + 1], texts[0]!);

const LANDMARKS = new Set(['html', 'head', 'body']);
const MAX_KNOWN_TAGS = 200;

const isLink = ({ kind, text }: Cutout) => kind === 'skeleton' && /^\s*<link/i.test(text);

/**
 * Makes a rendered page ready for Vite, and finds the cutouts of it that Vite cares about.
 * A build passes one `known` for all its pages, since their layout's tags are the same.
 */
export function cutPage(
  rendered: string,
  urls: UrlContext,
  project: Project,
  known = new Map<string, Span[]>(),
): CutPage {
  const html = project.replaceEnv(rendered, urls.page.warn);
  project.urls.startPage();
  const page: CutPage = { texts: [], cutouts: [] };
  let copied = 0;
  let open = 0;
  let dependsOnPage = false;
  const context = { isEnclosed: false, urls: () => ((dependsOnPage = true), urls) };

  const add = (start: number, end: number, cutout: Cutout) => {
    // Vite looks at the white space before a tag that it removes, or inserts others beside.
    const from =
      cutout.kind === 'skeleton' && cutout.text !== '>' ? lineStart(html, start, copied) : start;
    const last = page.cutouts.at(-1);
    // With no hole between them, links are known to be neighbours, and may become one file.
    if (isLink(cutout) && last && isLink(last) && html.slice(copied, start).trim() === '') {
      const text = last.text + html.slice(copied, start) + cutout.text;
      page.cutouts[page.cutouts.length - 1] = { kind: 'skeleton', text };
      copied = end;
      return;
    }
    page.texts.push(html.slice(copied, from));
    page.cutouts.push(
      from === start ? cutout : { kind: 'skeleton', text: html.slice(from, start) + cutout.text },
    );
    copied = end;
  };
  const addToSkeleton = (start: number, end: number) =>
    add(start, end, { kind: 'skeleton', text: html.slice(start, end) });

  function addTag(tag: StartTag) {
    const isWhole = WHOLE_TAGS.has(tag.name);
    if (!isWhole && tag.attributes.length === 0) return;
    if (isDeferredScript(tag)) add(tag.start, tag.start, { kind: 'skeleton', text: DEFER_MARK });
    const written = html.slice(tag.start, (isWhole && tag.elementEnd) || tag.end);
    dependsOnPage = context.isEnclosed || tag.foreign;
    let spans = dependsOnPage ? undefined : known.get(written);
    spans ??= (isWhole ? elementSpans : attributeSpans)(html, tag, context, project);
    if (!dependsOnPage && known.size < MAX_KNOWN_TAGS) known.set(written, spans);
    for (const { start, end, cutout } of spans) add(tag.start + start, tag.start + end, cutout);
  }

  // Any tag may have a `style` with a URL.
  const hasCssUrl = hasCssUrls(html);
  for (const token of scan(html, {
    skip: hasCssUrl ? undefined : project.rebaser.skipPlainTags(),
  })) {
    if (token.start < copied || token.type === 'comment' || token.type === 'cdata') continue;
    const name = 'name' in token ? token.name : '';
    if (token.type === 'start' || token.type === 'end') open = enclosures(open, token);
    context.isEnclosed = open > 0;
    if (name === 'base' && token.type === 'start') urls.baseHref ??= getAttribute(token, 'href');
    if (token.type !== 'start') {
      if (token.type === 'doctype' || LANDMARKS.has(name)) addToSkeleton(token.start, token.end);
    } else if (LANDMARKS.has(name)) {
      // The attributes between these two cutouts are the page's own.
      addToSkeleton(token.start, token.start + 1 + name.length);
      if (!findAttribute(token, 'vite-ignore')) addTag(token);
      addToSkeleton(token.end - 1, token.end);
    } else {
      addTag(token);
    }
  }
  page.texts.push(html.slice(copied));
  return page;
}

/** It looks for the bracket, which is much faster than looking for the words. */
function hasCssUrls(html: string): boolean {
  for (let at = html.indexOf('('); at !== -1; at = html.indexOf('(', at + 1))
    if (html.endsWith('url', at) || html.endsWith('image-set', at)) return true;
  return false;
}

/** Steps back over indentation and one line break, but not past `limit`. */
function lineStart(html: string, start: number, limit: number): number {
  let from = start;
  while (from > limit && (html[from - 1] === ' ' || html[from - 1] === '\t')) from--;
  return from > limit && html[from - 1] === '\n' ? from - 1 : from;
}
