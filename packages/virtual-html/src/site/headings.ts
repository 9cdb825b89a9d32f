import { decodeHTML } from 'entities/decode';
import {
  escapeHtml,
  getAttribute,
  isRecord,
  partBraces,
  rejoinBraces,
  removeMarks,
  scan,
  skipAllBut,
  type StartTag,
} from '@plainpages/shared';
import type { Data } from '../options.ts';
import type { Heading } from './page-info.ts';

const NAMES = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];
const skip = /* @__PURE__ */ skipAllBut(NAMES);

export interface FoundHeading {
  tag: StartTag;
  inner: string;
}

const isFootnoteLabel = (tag: StartTag) =>
  getAttribute(tag, 'id') === 'footnote-label' && getAttribute(tag, 'class') !== undefined;

/** The headings of some HTML, less the hidden one above Markdown's footnotes. */
export function* findHeadings(html: string): Generator<FoundHeading, void> {
  let tag: StartTag | undefined;
  for (const token of scan(html, { skip })) {
    if ((token.type !== 'start' && token.type !== 'end') || !NAMES.includes(token.name)) continue;
    if (tag && !isFootnoteLabel(tag)) yield { tag, inner: html.slice(tag.end, token.start) };
    tag = token.type === 'start' ? token : undefined;
  }
}

const FOOTNOTE_NUMBER = /<sup><a [^>]*data-footnote-ref[^>]*>[^<]*<\/a><\/sup>/g;

/** The text that some inline HTML shows. */
export function textOf(inline: string): string {
  let text = inline;
  if (inline.includes('<')) {
    const html = inline.replace(FOOTNOTE_NUMBER, '');
    let at = 0;
    text = '';
    for (const token of scan(html)) {
      text += html.slice(at, Math.max(at, token.start));
      const isCode = token.type === 'start' && /^(?:script|style)$/.test(token.name);
      at = (isCode && token.textEnd) || token.end;
    }
    text += html.slice(at);
  }
  return text.includes('&') ? decodeHTML(text) : text;
}

export const describeHeading = ({ tag, inner }: FoundHeading): Heading => ({
  depth: Number(tag.name[1]),
  id: getAttribute(tag, 'id'),
  text: textOf(removeMarks(rejoinBraces(inner)).replace(/<br\s*\/?>/gi, ' '))
    .replace(/[ \t\n\r\f]+/g, ' ')
    .trim(),
});

/** Fills in what needs no render: a plain path into the page's own data, such as `{{ item.name }}`. */
export const fillPaths = (html: string, data: Data): string =>
  html.replace(/(?<!\{)\{\{\s*(\w+(?:\??\.\w+)*)\s*\}\}/g, (written, path: string) => {
    const value = path
      .split(/\??\./)
      .reduce<unknown>((outer, key) => (isRecord(outer) ? outer[key] : undefined), data);
    const isText = typeof value === 'string' || typeof value === 'number';
    return isText ? partBraces(escapeHtml(String(value))) : written;
  });
