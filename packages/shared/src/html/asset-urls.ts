import { splitUrl } from '../urls.ts';
import { attributeText, getAttribute, setValue } from './attributes.ts';
import { mapCssUrls } from './css-urls.ts';
import { applyEdits, type Edit } from './edit.ts';
import { scan } from './scan.ts';
import type { Attribute, StartTag } from './tokens.ts';

/** How a value holds URLs: as a whole, as a list of image candidates, as CSS, or after a delay. */
export type UrlSyntax = 'url' | 'srcset' | 'css' | 'refresh';

type UrlMapper = (url: string) => string;

interface AssetSource {
  srcAttributes?: string[];
  srcsetAttributes?: string[];
  filter?(given: { key: string; value: string; attributes: Record<string, string> }): boolean;
}

/** Vite 8's `html.additionalAssetSources`. */
export type AssetSources = Record<string, AssetSource | undefined>;

export const assetSourcesOf = (config: { html?: object | undefined }): AssetSources | undefined =>
  config.html && Reflect.get(config.html, 'additionalAssetSources');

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

/** The attributes that lead somewhere or name a file, and that Vite does not read. */
const LINK_ATTRIBUTES = new Map([
  ['a', ['href', 'xlink:href']],
  ['area', ['href']],
  ['blockquote', ['cite']],
  ['button', ['formaction']],
  ['del', ['cite']],
  ['form', ['action']],
  ['frame', ['src']],
  ['iframe', ['src']],
  ['input', ['formaction']],
  ['ins', ['cite']],
  ['q', ['cite']],
  ...['body', 'table', 'tr', 'td', 'th'].map((name): [string, string[]] => [name, ['background']]),
]);

export const linkAttributeNames = (): string[] => [
  ...new Set([...LINK_ATTRIBUTES.values()].flat()),
];

/** Vite takes any `<link href>` for an asset, but a folder or an HTML file can only be a page. */
const isPageLink = (tag: StartTag, { name, value = '' }: Attribute) =>
  tag.name === 'link' &&
  name === 'href' &&
  /(?:\/|(?:^|\/)\.\.?|\.html?)$/i.test(splitUrl(value.trim())[0]);

/** How this attribute of this tag leads to a page or a download, if it does. */
export function linkSyntax(tag: StartTag, attribute: Attribute): UrlSyntax | undefined {
  const { name } = attribute;
  if (LINK_ATTRIBUTES.get(tag.name)?.includes(name) || isPageLink(tag, attribute)) return 'url';
  const isRefresh =
    tag.name === 'meta' &&
    name === 'content' &&
    getAttribute(tag, 'http-equiv')?.toLowerCase() === 'refresh';
  return isRefresh ? 'refresh' : undefined;
}

/** How this attribute of this tag refers to asset files, if it does. */
export function urlSyntax(
  tag: StartTag,
  attribute: Attribute,
  extra?: AssetSources,
): UrlSyntax | undefined {
  const source = extra && Object.hasOwn(extra, tag.name) ? extra[tag.name] : undefined;
  return standardSyntax(tag, attribute) ?? (source && extraSyntax(tag, attribute, source));
}

function standardSyntax(tag: StartTag, attribute: Attribute): UrlSyntax | undefined {
  const { name, value } = attribute;
  if (name === 'style') return value && /url\(|image-set\(/.test(value) ? 'css' : undefined;
  if (!URL_ATTRIBUTES.get(tag.name)?.includes(name) || isPageLink(tag, attribute)) return undefined;
  if (tag.name === 'meta') {
    const isAsset =
      ASSET_META_NAME.test(getAttribute(tag, 'name') ?? '') ||
      ASSET_META_PROPERTY.test(getAttribute(tag, 'property') ?? '');
    return isAsset ? 'url' : undefined;
  }
  return name.endsWith('srcset') ? 'srcset' : 'url';
}

function extraSyntax(tag: StartTag, attribute: Attribute, source: AssetSource) {
  const [key, value] = [attribute.name, attributeText(attribute)];
  const isSet = source.srcsetAttributes?.includes(key);
  if (!value || !(isSet || source.srcAttributes?.includes(key))) return undefined;
  const attributes = Object.fromEntries(
    tag.attributes.map((each) => [each.name, attributeText(each)]),
  );
  attributes[key] = value;
  if (source.filter && !source.filter({ key, value, attributes })) return undefined;
  return isSet ? 'srcset' : 'url';
}

/** A candidate's URL runs to the next white space, less trailing commas; descriptors follow it. */
const SRCSET_CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

const REFRESH_URL = /^(\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?(["']?))(.+?)(?=\2\s*$)/i;

/** Replaces each URL in a decoded value, and keeps the rest as written. */
export function mapUrls(value: string, syntax: UrlSyntax, map: UrlMapper): string {
  if (syntax === 'url') return map(value);
  if (syntax === 'css') return mapCssUrls(value, map);
  return syntax === 'srcset'
    ? value.replace(SRCSET_CANDIDATE, (_, url: string, rest: string) => map(url) + rest)
    : value.replace(REFRESH_URL, (_, lead: string, __, url: string) => lead + map(url));
}

/** The edit, if any, that replaces each URL in an attribute. */
export function mapAttribute(attribute: Attribute, syntax: UrlSyntax, map: UrlMapper): Edit[] {
  const before = attributeText(attribute);
  const after = mapUrls(before, syntax, map);
  return after === before ? [] : [setValue(attribute, after)];
}

/** The edits that replace each asset URL in a tag's attributes, or in a `<style>`'s text. */
export function mapTagUrls(
  html: string,
  tag: StartTag,
  map: (url: string, syntax: UrlSyntax) => string,
  extra?: AssetSources,
): Edit[] {
  const edits: Edit[] = [];
  for (const attribute of tag.attributes) {
    const syntax = urlSyntax(tag, attribute, extra);
    if (syntax) edits.push(...mapAttribute(attribute, syntax, (url) => map(url, syntax)));
  }
  if (tag.name === 'style' && tag.textEnd !== undefined) {
    const before = html.slice(tag.end, tag.textEnd);
    const text = mapCssUrls(before, (url) => map(url, 'css'));
    if (text !== before) edits.push({ start: tag.end, end: tag.textEnd, text });
  }
  return edits;
}

/** Replaces each asset URL in some HTML. */
export function mapAssetUrls(html: string, map: UrlMapper, extra?: AssetSources): string {
  const edits = [...scan(html)].flatMap((tag) =>
    tag.type === 'start' ? mapTagUrls(html, tag, map, extra) : [],
  );
  return applyEdits(html, edits);
}

/** The edits that replace the URL of each link in a tag. */
export const mapTagLinks = (tag: StartTag, map: UrlMapper, extra?: AssetSources): Edit[] =>
  tag.attributes.flatMap((attribute) => {
    const syntax = linkSyntax(tag, attribute);
    return syntax && !urlSyntax(tag, attribute, extra) ? mapAttribute(attribute, syntax, map) : [];
  });
