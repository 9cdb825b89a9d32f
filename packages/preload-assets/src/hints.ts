import { escapeHtml, getAttribute, relations, type Edit, type StartTag } from '@plainpages/shared';
import type { CrossOrigin } from './options.ts';
import type { Outline } from './outline.ts';

/** The attributes of a `<link>`, in order. An empty string is a bare attribute. */
export interface Hint {
  rel: 'preload' | 'modulepreload' | 'preconnect';
  href?: string | undefined;
  as?: 'image' | 'font' | 'style' | 'script';
  type?: string | undefined;
  imagesrcset?: string | undefined;
  imagesizes?: string | undefined;
  media?: string | undefined;
  crossorigin?: string | undefined;
  integrity?: string | undefined;
  referrerpolicy?: string | undefined;
  nonce?: string | undefined;
  fetchpriority?: 'high' | undefined;
}

/** Gives the absolute form of a URL on one page, by which two URLs are compared. */
export type Resolve = (url: string) => string;

export const isDataUrl = (url: string): boolean => /^\s*(?:data|blob):/i.test(url);

/** A browser uses a preloaded response only for a request that is made in the same way. */
export const requestOf = (tag: StartTag) => ({
  crossorigin: getAttribute(tag, 'crossorigin'),
  integrity: getAttribute(tag, 'integrity'),
  referrerpolicy: getAttribute(tag, 'referrerpolicy'),
  nonce: getAttribute(tag, 'nonce'),
});

export const crossOriginValue = (option: CrossOrigin = false): string | undefined =>
  typeof option === 'string' ? option : option ? '' : undefined;

function identify({ rel, href = '', imagesrcset, crossorigin }: Hint, resolve: Resolve): string {
  if (rel !== 'preconnect') return imagesrcset ?? resolve(href);
  // Requests with and without credentials do not share a connection.
  const isAnonymous = crossorigin !== undefined && crossorigin !== 'use-credentials';
  return `${resolve(href).split('/', 3).join('/')} ${isAnonymous}`;
}

/** Drops hints for `data:` URLs, and for what the page or an earlier hint has covered. */
export function newHints(hints: readonly Hint[], page: Outline, resolve: Resolve): Hint[] {
  const covered = new Set(
    page.hints.map((tag) => {
      const rel = relations(tag).includes('preconnect') ? 'preconnect' : 'preload';
      const [href, imagesrcset] = [getAttribute(tag, 'href'), getAttribute(tag, 'imagesrcset')];
      return identify({ rel, href, imagesrcset, ...requestOf(tag) }, resolve);
    }),
  );
  return hints.filter((hint) => {
    const file = identify(hint, resolve);
    const key = hint.media ? `${file}\n${hint.media}` : file;
    if (isDataUrl(hint.href ?? '') || covered.has(file) || covered.has(key)) return false;
    covered.add(key);
    return true;
  });
}

export const offsetFor = ({ rel }: Hint, { hintsAt = 0, importMapEnd }: Outline): number =>
  rel === 'modulepreload' ? Math.max(hintsAt, importMapEnd) : hintsAt;

/** Each hint gets a line of its own, indented as the next line is, unless the head has no lines. */
export function insertHint(hint: Hint, page: Outline): Edit {
  const at = offsetFor(hint, page);
  const lineBreak = /\r?\n[ \t]*(?=\S)/.exec(/^\s*\S?/.exec(page.html.slice(at, at + 200))![0]);
  const attributes = Object.entries(hint).map(([name, value]: [string, string | undefined]) => {
    if (value === undefined) return '';
    return value === '' ? ` ${name}` : ` ${name}="${escapeHtml(value)}"`;
  });
  return { start: at, end: at, text: `${lineBreak?.[0] ?? ''}<link${attributes.join('')}>` };
}
