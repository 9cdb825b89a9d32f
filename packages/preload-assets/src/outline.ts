import {
  findAttribute,
  getAttribute,
  keyword,
  readHead,
  relations,
  scan,
  type StartTag,
} from '@plainpages/shared';

export interface Image {
  tag: StartTag;
  /** The `<source>` elements before it in its `<picture>`. */
  sources: readonly StartTag[];
  inNoscript: boolean;
}

/** The parts of a built page that bear on its hints. */
export interface Outline {
  html: string;
  /** The offset at which hints go. A fragment has none. */
  hintsAt: number | undefined;
  /** The offset after the last import map, or 0. */
  importMapEnd: number;
  baseHref: string | undefined;
  images: Image[];
  /** Scripts with a `src`. */
  scripts: StartTag[];
  /** Stylesheet links and `<style>` elements, in order. */
  styles: StartTag[];
  /** The hints that the page has already. */
  hints: StartTag[];
}

const HINT_RELATIONS = new Set(['preload', 'modulepreload', 'preconnect']);

export function outlinePage(html: string, { headOnly = false, isFragment = false } = {}): Outline {
  const page: Outline = {
    html,
    hintsAt: undefined,
    importMapEnd: 0,
    baseHref: undefined,
    images: [],
    scripts: [],
    styles: [],
    hints: [],
  };
  const bodyStart = isFragment ? 0 : readHead(html).bodyStart;
  let inNoscript = false;
  let templates = 0;
  let sources: StartTag[] | undefined;

  for (const token of scan(html)) {
    const inHead = token.start < bodyStart;
    if (headOnly && !inHead) break;
    if (token.type === 'doctype' && inHead) page.hintsAt ??= token.end;
    if (token.type !== 'start' && token.type !== 'end') continue;
    const opens = token.type === 'start';
    if (token.name === 'noscript') inNoscript = opens;
    else if (token.name === 'template') templates = Math.max(0, templates + (opens ? 1 : -1));
    else if (token.name === 'picture') sources = opens ? [] : undefined;
    if (!opens) continue;

    if (token.name === 'source') sources?.push(token);
    if (token.name === 'img')
      page.images.push({ tag: token, sources: [...(sources ?? [])], inNoscript });
    if (inNoscript || templates > 0) continue;
    if (inHead && precedesHints(token)) page.hintsAt = token.end;
    noteResource(token, page);
  }
  return page;
}

function precedesHints(tag: StartTag): boolean {
  if (tag.name !== 'meta') return ['html', 'head', 'base'].includes(tag.name);
  return (
    findAttribute(tag, 'charset') !== undefined ||
    ['viewport', 'referrer'].includes(keyword(tag, 'name')) ||
    ['content-type', 'content-security-policy'].includes(keyword(tag, 'http-equiv'))
  );
}

function noteResource(tag: StartTag, page: Outline): void {
  if (tag.name === 'base') page.baseHref ??= getAttribute(tag, 'href');
  else if (tag.name === 'style') page.styles.push(tag);
  else if (tag.name === 'script') {
    if (keyword(tag, 'type') === 'importmap') page.importMapEnd = tag.elementEnd ?? tag.end;
    else if (getAttribute(tag, 'src')) page.scripts.push(tag);
  } else if (tag.name === 'link') {
    const rel = relations(tag);
    const isOff = rel.includes('alternate') || findAttribute(tag, 'disabled');
    const swapsIn = keyword(tag, 'as') === 'style' && findAttribute(tag, 'onload');
    if (rel.some((word) => HINT_RELATIONS.has(word))) page.hints.push(tag);
    if ((rel.includes('stylesheet') || swapsIn) && !isOff) page.styles.push(tag);
  }
}
