import { applyEdits, isExternalUrl, mapTagUrls, scan, type Edit } from '@plainpages/shared';

export interface AssetUse {
  url: string;
  /** Where its tag starts. */
  offset: number;
}

/** Markup in pieces. A number stands for the URL of the asset at that index. */
export type Markup = (string | number)[];

/** Not a place in the document, another site, or a blank that the browser's templating fills. */
const isFileUrl = (url: string) => !/^\s*(?:$|[#?]|%23)|\{\{|\$\{/.test(url) && !isExternalUrl(url);

function mapAssetUrls(html: string, map: (use: AssetUse) => string): Edit[] {
  const edits: Edit[] = [];
  for (const tag of scan(html)) {
    if (tag.type !== 'start') continue;
    const mapUrl = (url: string) => (isFileUrl(url) ? map({ url, offset: tag.start }) : url);
    edits.push(...mapTagUrls(html, tag, mapUrl));
  }
  return edits;
}

/** The first use of each URL that may name a file of the project. */
export function findAssets(html: string): AssetUse[] {
  const uses = new Map<string, AssetUse>();
  mapAssetUrls(html, (use) => {
    if (!uses.has(use.url)) uses.set(use.url, use);
    return use.url;
  });
  return [...uses.values()];
}

/** Cuts the markup wherever one of `urls` is used. */
export function splitAtAssets(html: string, urls: readonly string[]): Markup {
  if (urls.length === 0) return [html];
  const mark = `asset-${crypto.randomUUID()}`;
  const marked = new Map(urls.map((url, index) => [url, `${mark}${index}${mark}`]));
  const edits = mapAssetUrls(html, ({ url }) => marked.get(url) ?? url);
  return applyEdits(html, edits)
    .split(mark)
    .map((piece, index) => (index % 2 === 0 ? piece : Number(piece)));
}
