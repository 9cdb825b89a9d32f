import {
  applyEdits,
  attributeText,
  findAttribute,
  getAttribute,
  isExternalUrl,
  mapUrls,
  relations,
  scan,
  shieldLink,
  shieldTag,
  urlSyntax,
  VOID_ELEMENTS,
  type Edit,
  type Page,
  type StartTag,
} from '@plainpages/shared';
import { isCSSRequest } from 'vite';
import type { Project } from '../project.ts';
import { hasDynamicImport, isModuleScript } from './rebase.ts';

/** A part of a page that Vite reads or changes. The rest of a page is only text to it. */
export type Piece =
  /** Decides what is bundled and where Vite puts its tags. Pages with the same frame share an entry. */
  | { kind: 'frame'; text: string }
  /** Is rewritten in place, the same way on every page. `open` and `close` make it a whole element. */
  | { kind: 'pooled'; text: string; open: string; close: string }
  /** Is changed by us alone. */
  | { kind: 'local'; text: string };

/** `texts[0]`, `pieces[0]`, `texts[1]` and so on make up the page. */
export interface CutPage {
  texts: string[];
  pieces: Piece[];
}

export const joinPage = ({ texts, pieces }: CutPage): string =>
  pieces.reduce((html, piece, index) => html + piece.text + texts[index + 1], texts[0]!);

const LANDMARKS = new Set(['html', 'head', 'body']);
const WHOLE_TAGS = new Set(['script', 'style', 'link', 'meta']);

/** Makes a rendered page ready for Vite, and finds the pieces of it that Vite cares about. */
export function cutPage(rendered: string, { path, file, warn }: Page, project: Project): CutPage {
  const { rebaser, config } = project;
  const html = project.replaceEnv(rendered, warn);
  const origins = [file, config.root + path];
  const page: CutPage = { texts: [], pieces: [] };
  let copied = 0;
  let inNoscript = false;

  const add = (start: number, end: number, piece: Piece) => {
    page.texts.push(html.slice(copied, start));
    page.pieces.push(piece);
    copied = end;
  };
  /** Vite looks at the white space before a tag that it removes, or inserts others beside. */
  const addFrame = (start: number, end: number, text = html.slice(start, end)) => {
    let from = start;
    while (from > copied && (html[from - 1] === ' ' || html[from - 1] === '\t')) from--;
    if (from > copied && html[from - 1] === '\n') from--;
    add(from, end, { kind: 'frame', text: html.slice(from, start) + text });
  };
  const edited = (start: number, end: number, edits: Edit[]) =>
    applyEdits(
      html.slice(start, end),
      edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
    );

  function addElement(tag: StartTag) {
    const isIgnored = findAttribute(tag, 'vite-ignore') !== undefined;
    const edits = isIgnored ? [] : rebaser.rebaseTag(html, tag, origins);
    const unbundled = !isIgnored && rebaser.unbundledScript(tag, origins);
    if (unbundled)
      warn(
        `Vite builds only module scripts, so "${unbundled}" is not in the output. Add type="module", or move it to the public folder.`,
      );
    const shield =
      unbundled && config.command === 'build'
        ? shieldTag(tag)
        : tag.name === 'link' && shieldLink(tag, inNoscript);
    if (shield) edits.push(shield);

    const end = tag.elementEnd ?? tag.end;
    const role = roleOf(html, tag, Boolean(shield), Boolean(config.html?.cspNonce));
    if (role === 'frame') return addFrame(tag.start, end, edited(tag.start, end, edits));
    const [open, close] = tag.foreign ? ['<svg>', '</svg>'] : ['', ''];
    if (role === 'element')
      return add(tag.start, end, {
        kind: 'pooled',
        text: edited(tag.start, end, edits),
        open,
        close,
      });
    if (role === 'start-tag') {
      return add(tag.start, tag.end, {
        kind: 'pooled',
        text: edited(tag.start, tag.end, edits),
        open,
        close: endTag(tag) + close,
      });
    }
    // Vite leaves it alone, so in a shared build it can stay out of Vite's sight, shield and all.
    if (edits.length > 0)
      add(tag.start, end, { kind: 'local', text: edited(tag.start, end, edits) });
  }

  /** Only the URL is pooled, so that pages which show one image with different `alt` texts share it. */
  function addAttributes(tag: StartTag) {
    const isAsset = (attribute: StartTag['attributes'][number]) =>
      urlSyntax(tag, attribute) ?? rebaser.extraSyntax(tag, attribute);
    if (!tag.attributes.some(isAsset)) return;
    const isIgnored = findAttribute(tag, 'vite-ignore') !== undefined;
    const edits = isIgnored ? [] : rebaser.rebaseTag(html, tag, origins);
    const [open, close] = tag.foreign ? ['<svg>', '</svg>'] : ['<template>', '</template>'];
    if (isIgnored || tag.attributes.some((attribute) => rebaser.extraSyntax(tag, attribute))) {
      return add(tag.start, tag.end, {
        kind: 'pooled',
        text: edited(tag.start, tag.end, edits),
        open,
        close: endTag(tag) + close,
      });
    }
    for (const attribute of tag.attributes) {
      const syntax = isAsset(attribute);
      const own = edits.filter(({ start }) => start >= attribute.start && start < attribute.end);
      if (
        !syntax ||
        (syntax !== 'css' && own.length === 0 && !hasRootUrl(attributeText(attribute), syntax))
      )
        continue;
      const name = syntax === 'css' ? 'g' : tag.name;
      const text = edited(attribute.start, attribute.end, own);
      add(attribute.start, attribute.end, {
        kind: 'pooled',
        text,
        open: `${open}<${name} `,
        close: `>${VOID_ELEMENTS.has(name) ? '' : `</${name}>`}${close}`,
      });
    }
  }

  // Any tag may have a `style` with a URL.
  const skip =
    html.includes('(') && /url\(|image-set\(/.test(html) ? undefined : rebaser.skipPlainTags;
  for (const token of scan(html, { skip })) {
    if (token.start < copied) continue;
    if (token.type === 'start') {
      if (WHOLE_TAGS.has(token.name)) {
        addElement(token);
      } else if (LANDMARKS.has(token.name)) {
        // The attributes between these two pieces are the page's own.
        addFrame(token.start, token.start + 1 + token.name.length);
        addAttributes(token);
        add(token.end - 1, token.end, { kind: 'frame', text: '>' });
      } else {
        if (token.name === 'noscript') inNoscript = true;
        if (token.attributes.length > 0) addAttributes(token);
      }
    } else if (token.type === 'doctype' || (token.type === 'end' && LANDMARKS.has(token.name))) {
      addFrame(token.start, token.end);
    } else if (token.type === 'end' && token.name === 'noscript') {
      inNoscript = false;
    }
  }
  page.texts.push(html.slice(copied));
  return page;
}

/** How much of a script, style, link or meta Vite has to see. */
function roleOf(
  html: string,
  tag: StartTag,
  isShielded: boolean,
  addsNonces: boolean,
): 'frame' | 'element' | 'start-tag' | undefined {
  if (tag.name === 'style') return 'element';
  if (isModuleScript(tag) || (tag.name === 'script' && getAttribute(tag, 'type') === 'importmap'))
    return 'frame';
  if (hasDynamicImport(html, tag)) return 'element';
  const urls = tag.attributes.filter((attribute) => urlSyntax(tag, attribute)).map(attributeText);
  const isLocal = urls.some((url) => url !== '' && !isExternalUrl(url));
  if (tag.name === 'link') {
    const isBundled =
      isLocal &&
      isCSSRequest(getAttribute(tag, 'href') ?? '') &&
      !isShielded &&
      !findAttribute(tag, 'media') &&
      !findAttribute(tag, 'disabled');
    if (isBundled || relations(tag).includes('modulepreload')) return 'frame';
  }
  const getsNonce =
    addsNonces && (tag.name === 'script' || (tag.name === 'link' && urls.length > 0));
  return isLocal || getsNonce || findAttribute(tag, 'vite-ignore') ? 'start-tag' : undefined;
}

const endTag = ({ name, foreign, selfClosing }: StartTag) =>
  VOID_ELEMENTS.has(name) || (foreign && selfClosing) ? '' : `</${name}>`;

function hasRootUrl(value: string, syntax: 'url' | 'srcset'): boolean {
  let found = false;
  mapUrls(value, syntax, (url) => ((found ||= url.startsWith('/') && !url.startsWith('//')), url));
  return found;
}
