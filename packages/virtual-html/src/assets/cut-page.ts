import { findAttribute, scan, type Page, type StartTag } from '@plainpages/shared';
import type { Project } from '../project.ts';
import { attributeSpans, elementSpans, WHOLE_TAGS, type Piece, type Span } from './tag-pieces.ts';

/** `texts[0]`, `pieces[0]`, `texts[1]` and so on make up the page. */
export interface CutPage {
  texts: string[];
  pieces: Piece[];
}

export const joinPage = ({ texts, pieces }: CutPage): string =>
  pieces.reduce((html, piece, index) => html + piece.text + texts[index + 1], texts[0]!);

const LANDMARKS = new Set(['html', 'head', 'body']);
const MAX_KNOWN_TAGS = 200;

/**
 * Makes a rendered page ready for Vite, and finds the pieces of it that Vite cares about.
 * A build passes one `known` for all its pages, since their layout's tags are the same.
 */
export function cutPage(
  rendered: string,
  { path, file, warn }: Page,
  project: Project,
  known = new Map<string, Span[]>(),
): CutPage {
  const html = project.replaceEnv(rendered, warn);
  const page: CutPage = { texts: [], pieces: [] };
  let copied = 0;
  let dependsOnPage = false;
  const context = {
    inNoscript: false,
    origins: () => ((dependsOnPage = true), [file, project.config.root + path]),
    warn: (message: string) => ((dependsOnPage = true), warn(message)),
  };

  const add = (start: number, end: number, piece: Piece) => {
    // Vite looks at the white space before a tag that it removes, or inserts others beside.
    const from =
      piece.kind === 'frame' && piece.text !== '>' ? lineStart(html, start, copied) : start;
    page.texts.push(html.slice(copied, from));
    page.pieces.push(
      from === start ? piece : { kind: 'frame', text: html.slice(from, start) + piece.text },
    );
    copied = end;
  };
  const addFrame = (start: number, end: number) =>
    add(start, end, { kind: 'frame', text: html.slice(start, end) });

  function addTag(tag: StartTag) {
    const isWhole = WHOLE_TAGS.has(tag.name);
    if (!isWhole && tag.attributes.length === 0) return;
    const written = html.slice(tag.start, (isWhole && tag.elementEnd) || tag.end);
    dependsOnPage = context.inNoscript || tag.foreign;
    let spans = dependsOnPage ? undefined : known.get(written);
    spans ??= (isWhole ? elementSpans : attributeSpans)(html, tag, context, project);
    if (!dependsOnPage && known.size < MAX_KNOWN_TAGS) known.set(written, spans);
    for (const { start, end, piece } of spans) add(tag.start + start, tag.start + end, piece);
  }

  // Any tag may have a `style` with a URL.
  const hasCssUrl = html.includes('(') && /url\(|image-set\(/.test(html);
  for (const token of scan(html, { skip: hasCssUrl ? undefined : project.rebaser.skipPlainTags })) {
    if (token.start < copied || token.type === 'comment' || token.type === 'cdata') continue;
    const name = 'name' in token ? token.name : '';
    if (name === 'noscript') context.inNoscript = token.type === 'start';
    if (token.type !== 'start') {
      if (token.type === 'doctype' || LANDMARKS.has(name)) addFrame(token.start, token.end);
    } else if (LANDMARKS.has(name)) {
      // The attributes between these two pieces are the page's own.
      addFrame(token.start, token.start + 1 + name.length);
      if (!findAttribute(token, 'vite-ignore')) addTag(token);
      addFrame(token.end - 1, token.end);
    } else {
      addTag(token);
    }
  }
  page.texts.push(html.slice(copied));
  return page;
}

/** Steps back over indentation and one line break, but not past `limit`. */
function lineStart(html: string, start: number, limit: number): number {
  let from = start;
  while (from > limit && (html[from - 1] === ' ' || html[from - 1] === '\t')) from--;
  return from > limit && html[from - 1] === '\n' ? from - 1 : from;
}
