import type { HtmlTagDescriptor } from 'vite';
import { appendAttributes, findAttribute, keyword, relations } from '../html/attributes.ts';
import { applyEdits } from '../html/edit.ts';
import { escapeHtml } from '../html/escape.ts';
import { scan } from '../html/scan.ts';
import type { StartTag } from '../html/tokens.ts';

// What Vite does with the tags that a `transformIndexHtml` returns. It exports none of this, so a
// test holds the results equal to its own, down to the white space.

/** A tag to go beside: `write` gets it, the tags at any indentation, and its own indentation. */
type Anchor = [
  RegExp,
  write: (found: string, at: (indent: string) => string, indent: string) => string,
];

const deeper = (indent: string) => indent + (indent.startsWith('\t') ? '\t' : '  ');
const firstIn = (tag: RegExp): Anchor => [tag, (found, at, own) => `${found}\n${at(deeper(own))}`];
const lastIn = (tag: RegExp): Anchor => [tag, (found, at, own) => at(deeper(own)) + found];
const after = (tag: RegExp): Anchor => [tag, (found, at, own) => `${found}\n${at(own)}`];
const before = (tag: RegExp): Anchor => [tag, (found, at, own) => `${at(own)}\n${found}`];

const HEAD_END = /([ \t]*)<\/head>/i;
const BODY = /([ \t]*)<body[^>]*>/i;
const TOP: Anchor[] = [after(/<html[^>]*>/i), after(/<!doctype html>/i), [/^/, (_, at) => at('')]];

/** For each `injectTo`, in the order in which they are applied: the first anchor that a page has. */
const ANCHORS: Record<string, Anchor[]> = {
  'head-prepend': [firstIn(/([ \t]*)<head[^>]*>/i), ...TOP],
  head: [lastIn(HEAD_END), before(BODY), ...TOP],
  'body-prepend': [firstIn(BODY), after(HEAD_END), ...TOP],
  body: [lastIn(/([ \t]*)<\/body>/i), before(/<\/html>/i), after(/$/)],
};

export function injectTags(source: string, tags: readonly HtmlTagDescriptor[]): string {
  if (tags.length === 0) return source;
  let html = source;
  const placeOf = ({ injectTo = '' as string }) =>
    injectTo in ANCHORS ? injectTo : 'head-prepend';
  for (const [place, anchors] of Object.entries(ANCHORS)) {
    const own = tags.filter((tag) => placeOf(tag) === place);
    for (const [pattern, write] of own.length > 0 ? anchors : []) {
      const match = pattern.exec(html);
      if (!match) continue;
      const text = write(match[0], (indent) => writeTags(own, indent), match[1] ?? '');
      html = html.slice(0, match.index) + text + html.slice(match.index + match[0].length);
      break;
    }
  }
  return html;
}

function writeTags(tags: HtmlTagDescriptor['children'] = [], indent: string): string {
  if (typeof tags === 'string') return tags;
  const lines = (tags ?? []).map(({ tag, attrs, children }) => {
    const attributes = Object.entries(attrs ?? {}).map(([name, value]) => {
      if (typeof value === 'boolean') return value ? ` ${name}` : '';
      return ` ${name}="${escapeHtml(String(value))}"`;
    });
    const rest = /^(?:link|meta|base)$/.test(tag)
      ? ''
      : `${writeTags(children, deeper(indent))}</${tag}>`;
    return `${indent}<${tag}${attributes.join('')}>${rest}\n`;
  });
  return lines.join('');
}

const startTags = (html: string) => [...scan(html)].filter((token) => token.type === 'start');

const hasRelation = (tag: StartTag, pattern: RegExp) =>
  tag.name === 'link' && relations(tag).some((word) => pattern.test(word));

/** Gives `html.cspNonce` to each script, style and link that has no nonce. */
export function addNonces(html: string, nonce: string | undefined): string {
  if (!nonce) return html;
  const takesOne = (tag: StartTag) =>
    /^(?:script|style)$/.test(tag.name) || hasRelation(tag, /^(?:stylesheet|(?:module)?preload)$/);
  const edits = startTags(html)
    .filter((tag) => takesOne(tag) && !findAttribute(tag, 'nonce'))
    .map((tag) => appendAttributes(tag, `nonce="${nonce}"`));
  return applyEdits(html, edits);
}

/** An import map counts only above the first module. */
export function liftImportMap(html: string): string {
  if (!html.includes('importmap')) return html;
  const tags = startTags(html);
  const isScript = (tag: StartTag, type: string) =>
    tag.name === 'script' && keyword(tag, 'type') === type;
  const map = tags.find((tag) => isScript(tag, 'importmap'));
  const first = tags.find((tag) => isScript(tag, 'module') || hasRelation(tag, /^modulepreload$/));
  if (!map?.elementEnd || !first || map.start < first.start) return html;
  return applyEdits(html, [
    { start: first.start, end: first.start, text: `${html.slice(map.start, map.elementEnd)}\n` },
    { start: map.start, end: map.elementEnd, text: '' },
  ]);
}
