import {
  assetSourcesOf,
  attributeText,
  editRange,
  findAttribute,
  getAttribute,
  isExternalUrl,
  isModuleScript,
  linkSyntax,
  mapUrls,
  markEnclosed,
  relations,
  urlSyntax,
  VOID_ELEMENTS,
  type Attribute,
  type Edit,
  type Range,
  type StartTag,
  type UrlSyntax,
} from '@plainpages/shared';
import { isCSSRequest } from 'vite';
import type { Project } from '../project.ts';
import { isEmittedScript } from '../urls/published-files.ts';
import { hasDynamicImport } from '../urls/rebase.ts';
import type { UrlContext } from '../urls/resolve.ts';

/** A part of a page that Vite reads or changes. The rest of a page is only text to it. */
export type Cutout =
  /** Decides what is bundled and where Vite puts its tags. Pages with the same skeleton share an entry. */
  | { kind: 'skeleton'; text: string }
  /** Is rewritten in place, the same way on every page. `open` and `close` make it a whole element. */
  | { kind: 'asset'; text: string; open: string; close: string }
  /** Is changed by us alone. */
  | { kind: 'local'; text: string };

/** A cutout, and the range that it stands for, counted from the start of its tag. */
export interface Span extends Range {
  cutout: Cutout;
}

export interface TagContext {
  /** Once this is called, the tag's cutouts hold for this page only, and are not kept for the next. */
  urls(): UrlContext;
  isEnclosed: boolean;
}

export const WHOLE_TAGS: ReadonlySet<string> = new Set(['script', 'style', 'link', 'meta']);

/** The cutout of a script, style, link or meta, if it has one. */
export function elementSpans(
  html: string,
  tag: StartTag,
  { urls, isEnclosed }: TagContext,
  { rebaser, config }: Project,
): Span[] {
  const isIgnored = findAttribute(tag, 'vite-ignore') !== undefined;
  const edits = isIgnored ? [] : rebaser.resolveTag(html, tag, urls);
  const mark = isEnclosed && markEnclosed(tag);
  if (mark) edits.push(mark);

  const role = roleOf(html, tag, Boolean(mark), config);
  if (!role && edits.length === 0) return [];
  const end = role === 'start-tag' ? tag.end : (tag.elementEnd ?? tag.end);
  const text = editRange(html, { start: tag.start, end }, edits);
  const [open, outer] = tag.foreign ? ['<svg>', '</svg>'] : ['', ''];
  // The end of the file ends an element too, but not once another cutout follows it.
  const isOpen = role === 'start-tag' || tag.textEnd === html.length;
  const close = isOpen ? endTag(tag) + outer : outer;
  const cutout: Cutout =
    role === 'skeleton' || !role
      ? { kind: role ?? 'local', text: role && isOpen ? text + endTag(tag) : text }
      : { kind: 'asset', text, open, close };
  return [{ start: 0, end: end - tag.start, cutout }];
}

/** Of any other tag only a URL is listed, so that one image with different `alt` texts is shared. */
export function attributeSpans(
  html: string,
  tag: StartTag,
  { urls }: TagContext,
  { rebaser, config }: Project,
): Span[] {
  const syntaxOf = (attribute: Attribute) => urlSyntax(tag, attribute, assetSourcesOf(config));
  const loads = tag.attributes.some(syntaxOf);
  if (!loads && !tag.attributes.some((attribute) => linkSyntax(tag, attribute))) return [];
  const isIgnored = findAttribute(tag, 'vite-ignore') !== undefined;
  const edits = isIgnored ? [] : rebaser.resolveTag(html, tag, urls);
  const local = ({ start, end, text }: Edit): Span => ({
    start: start - tag.start,
    end: end - tag.start,
    cutout: { kind: 'local', text },
  });
  if (!loads) return edits.map(local);
  const [open, close] = tag.foreign ? ['<svg>', '</svg>'] : ['<template>', '</template>'];
  const span = (range: Range, own: Edit[], before: string, after: string): Span => ({
    start: range.start - tag.start,
    end: range.end - tag.start,
    cutout: {
      kind: 'asset',
      text: editRange(html, range, own),
      open: open + before,
      close: after + close,
    },
  });
  if (
    isIgnored ||
    tag.attributes.some((attribute) => syntaxOf(attribute) !== urlSyntax(tag, attribute))
  )
    return [span(tag, edits, '', endTag(tag))];

  return tag.attributes.flatMap((attribute) => {
    const syntax = syntaxOf(attribute);
    const own = edits.filter(({ start }) => start >= attribute.start && start < attribute.end);
    if (!syntax) return own.map(local);
    if (syntax !== 'css' && own.length === 0 && !hasRootUrl(attributeText(attribute), syntax))
      return [];
    const name = syntax === 'css' ? 'g' : tag.name;
    return span(attribute, own, `<${name} `, VOID_ELEMENTS.has(name) ? '>' : `></${name}>`);
  });
}

/** How much of a script, style, link or meta Vite has to see. */
function roleOf(
  html: string,
  tag: StartTag,
  isMarked: boolean,
  config: Project['config'],
): 'skeleton' | 'element' | 'start-tag' | undefined {
  if (tag.name === 'style') return 'element';
  if (isModuleScript(tag) || (tag.name === 'script' && getAttribute(tag, 'type') === 'importmap'))
    return 'skeleton';
  if (hasDynamicImport(html, tag)) return 'element';
  const urls = tag.attributes
    .filter((attribute) => urlSyntax(tag, attribute, assetSourcesOf(config)))
    .map(attributeText);
  const isLocal = urls.some((url) => (url !== '' && !isExternalUrl(url)) || isEmittedScript(url));
  if (tag.name === 'link') {
    const isBundled =
      isLocal &&
      isCSSRequest(getAttribute(tag, 'href') ?? '') &&
      !isMarked &&
      !findAttribute(tag, 'media') &&
      !findAttribute(tag, 'disabled');
    if (isBundled || relations(tag).includes('modulepreload')) return 'skeleton';
  }
  const getsNonce =
    config.html?.cspNonce && (tag.name === 'script' || (tag.name === 'link' && urls.length > 0));
  return isLocal || getsNonce || findAttribute(tag, 'vite-ignore') ? 'start-tag' : undefined;
}

const endTag = ({ name, foreign, selfClosing }: StartTag) =>
  VOID_ELEMENTS.has(name) || (foreign && selfClosing) ? '' : `</${name}>`;

function hasRootUrl(value: string, syntax: UrlSyntax): boolean {
  let found = false;
  mapUrls(value, syntax, (url) => ((found ||= url.startsWith('/') && !url.startsWith('//')), url));
  return found;
}
