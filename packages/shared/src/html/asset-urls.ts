import { attributeText, getAttribute, setValue } from './attributes.ts';
import type { Edit } from './edit.ts';
import type { Attribute, StartTag } from './tokens.ts';

/** How a value holds URLs: as a whole, as a list of image candidates, or as CSS. */
export type UrlSyntax = 'url' | 'srcset' | 'css';

type UrlMapper = (url: string) => string;

/** The attributes that Vite reads as assets, and a script's source. */
const URL_ATTRIBUTES = new Map([
  ['audio', ['src']],
  ['embed', ['src']],
  ['image', ['href', 'xlink:href']],
  ['img', ['src', 'srcset']],
  ['input', ['src']],
  ['link', ['href', 'imagesrcset']],
  ['meta', ['content']],
  ['object', ['data']],
  ['script', ['src']],
  ['source', ['src', 'srcset']],
  ['track', ['src']],
  ['use', ['href', 'xlink:href']],
  ['video', ['src', 'poster']],
]);

/** The tags that can hold an asset's URL other than in `style`. */
export const assetTagNames = (): string[] => [...URL_ATTRIBUTES.keys()];

const ASSET_META_NAME = /^\s*(?:twitter:image|msapplication-(?:tileimage|config|\w+logo))\s*$/i;
const ASSET_META_PROPERTY = /^\s*og:(?:image:url|(?:image|audio|video)(?::secure_url)?)\s*$/i;

/** Relations whose `href` is a place to go, not a file to bundle. */
const NAVIGATION =
  /(?:^|\s)(?:alternate(?!\s+stylesheet)|author|canonical|first|help|last|license|me|next|prev|prerender|privacy-policy|shortlink|terms-of-service|up)(?:\s|$)/i;

export function isNavigationLink(tag: StartTag): boolean {
  const rel = tag.name === 'link' ? (getAttribute(tag, 'rel') ?? '') : '';
  return NAVIGATION.test(rel) && !/stylesheet|icon/i.test(rel);
}

/** How this attribute of this tag refers to asset files, if it does. */
export function urlSyntax(tag: StartTag, { name, value }: Attribute): UrlSyntax | undefined {
  if (name === 'style') return value && /url\(|image-set\(/.test(value) ? 'css' : undefined;
  if (!URL_ATTRIBUTES.get(tag.name)?.includes(name) || isNavigationLink(tag)) return undefined;
  if (tag.name === 'meta') {
    const isAsset =
      ASSET_META_NAME.test(getAttribute(tag, 'name') ?? '') ||
      ASSET_META_PROPERTY.test(getAttribute(tag, 'property') ?? '');
    return isAsset ? 'url' : undefined;
  }
  return name.endsWith('srcset') ? 'srcset' : 'url';
}

/** A candidate's URL runs to the next white space, less trailing commas; descriptors follow it. */
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

/** Comments and strings come first, so that a `url(` inside one is stepped over. */
const CSS_URL =
  /\/\*[^]*?(?:\*\/|$)|(url\(\s*|@(?:import|reference)\s*|image-set\(\s*|\d(?:x|dppx)\s*,\s*)?("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')|(url\(\s*)([^\s"'()]+)/gi;

/** Replaces each URL in a decoded value, and keeps the rest as written. */
export function mapUrls(value: string, syntax: UrlSyntax, map: UrlMapper): string {
  if (syntax === 'url') return map(value);
  if (syntax === 'srcset')
    return value.replace(SRCSET_CANDIDATE, (_, url: string, rest: string) => map(url) + rest);
  return value.replace(
    CSS_URL,
    (match, lead?: string, quoted?: string, opener?: string, bare?: string) => {
      if (opener && bare) return opener + map(bare);
      return lead && quoted ? lead + quoted[0] + map(quoted.slice(1, -1)) + quoted[0] : match;
    },
  );
}

/** The edits that replace each asset URL in a tag's attributes, or in a `<style>`'s text. */
export function mapTagUrls(html: string, tag: StartTag, map: UrlMapper): Edit[] {
  const edits: Edit[] = [];
  for (const attribute of tag.attributes) {
    const syntax = urlSyntax(tag, attribute);
    if (!syntax) continue;
    const before = attributeText(attribute);
    const after = mapUrls(before, syntax, map);
    if (after !== before) edits.push(setValue(attribute, after));
  }
  if (tag.name === 'style' && tag.textEnd !== undefined) {
    const before = html.slice(tag.end, tag.textEnd);
    const text = mapUrls(before, 'css', map);
    if (text !== before) edits.push({ start: tag.end, end: tag.textEnd, text });
  }
  return edits;
}
