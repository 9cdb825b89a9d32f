import {
  applyEdits,
  assetSourcesOf,
  assetTagNames,
  encodePath,
  escapeRegExp,
  findAttribute,
  getAttribute,
  isExternalUrl,
  isModuleScript,
  linkAttributeNames,
  mapTagLinks,
  mapTagUrls,
  markFinal,
  markOrigin,
  ORIGIN_START,
  rawTextOf,
  scan,
  skipAllBut,
  type Edit,
  type StartTag,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Use } from './assets.ts';
import { UP_TO_ACCENT } from './decomposed.ts';
import type { InlineModules } from './inline-modules.ts';
import type { UrlContext, Urls } from './resolve.ts';

const DYNAMIC_IMPORT = /(?<=\bimport\s*\(\s*)(["'])(\.\.?\/[^"'\n]*)\1/g;

/** What to make of each kind of URL in a tag. */
interface Mappers {
  asset(url: string, use: Use): string;
  link(url: string): string;
  /** The files that an import in a script starts from. */
  origins(): readonly string[];
  /** Whether an inline module has to be taken out, whatever it imports. */
  extractsModule?(): boolean;
}

/**
 * A browser and Vite resolve a relative URL from where a page lands, and its author from where it
 * was written. This finds the URLs in HTML, and has `urls` rewrite them.
 */
export function createRebaser(config: ResolvedConfig, urls: Urls, inlineModules: InlineModules) {
  const sources = assetSourcesOf(config);

  function mapTag(html: string, tag: StartTag, mappers: Mappers): Edit[] {
    const { asset, link, origins, extractsModule } = mappers;
    const edits = [
      ...mapTagUrls(html, tag, (url, syntax) => asset(url, { tag, syntax }), sources),
      ...mapTagLinks(tag, link, sources),
    ];
    if (isModuleScript(tag))
      edits.push(...inlineModules.extract(html, tag, () => origins()[0]!, extractsModule?.()));
    else if (hasDynamicImport(html, tag)) {
      const anchor = (url: string) => urls.anchor(url, { tag, syntax: 'url' }, origins());
      const text = html
        .slice(tag.end, tag.textEnd)
        .replace(DYNAMIC_IMPORT, (_, quote: string, url: string) => quote + anchor(url) + quote);
      edits.push({ start: tag.end, end: tag.textEnd!, text });
    }
    return edits;
  }

  function mapHtml(html: string, map: (tag: StartTag) => Edit[]): string {
    urls.startPage();
    const edits = [...scan(html)].flatMap((tag) =>
      tag.type === 'start' && !findAttribute(tag, 'vite-ignore') ? map(tag) : [],
    );
    return applyEdits(html, edits);
  }

  /** Of all links, only Vite's reading of a `<link>` needs a mark. */
  function resolveLink(url: string, tag: StartTag, context: () => UrlContext): string {
    const resolved = urls.link(url, context);
    return tag.name === 'link' && !isExternalUrl(resolved)
      ? markFinal(urls.underBase(resolved))
      : resolved;
  }

  const linkStarts = [ORIGIN_START, ...urls.sourcePrefixes].map(escapeRegExp);

  const skipperFor = (starts: string[]) =>
    skipAllBut(
      [
        'html',
        'head',
        'body',
        'base',
        'style',
        'noscript',
        'template',
        ...assetTagNames(),
        ...Object.keys(sources ?? {}),
      ],
      `(?:${linkAttributeNames().join('|')})="(?:${starts.join('|')}|(?![/#?"]|[a-z]+:))`,
    );
  const skipPlain = skipperFor(linkStarts);
  const skipUnaccented = skipperFor([...linkStarts, UP_TO_ACCENT]);

  return {
    /** For a tag of a whole page. `context` is asked for only where the result depends on the page. */
    resolveTag: (html: string, tag: StartTag, context: () => UrlContext): Edit[] =>
      mapTag(html, tag, {
        asset: (url, use) => urls.asset(url, use, context),
        link: (url) => resolveLink(url, tag, context),
        origins: () => [context().page.file, config.root + context().page.path],
        // The dev server loses the inline modules of a page whose URL has an escape.
        extractsModule: () =>
          config.command === 'serve' && encodePath(context().page.path) !== context().page.path,
      }),

    /** For a part of a page, whose own inner parts are rebased already. It then holds on any page. */
    rebaseHtml: (html: string, ...files: string[]): string =>
      mapHtml(html, (tag) =>
        mapTag(html, tag, {
          asset: (url, use) => urls.anchor(url, use, files),
          link: (url) => markOrigin(url, files),
          origins: () => files,
        }),
      ),

    /** For one of the project's own entries, whose assets are Vite's business. */
    resolveLinks: (html: string, context: UrlContext): string =>
      mapHtml(html, (tag) => {
        if (tag.name === 'base') context.baseHref ??= getAttribute(tag, 'href');
        const link = (url: string) => resolveLink(url, tag, () => context);
        const asset = (url: string, syntax: Use['syntax']) =>
          urls.pageInAsset(url, { tag, syntax }, () => context);
        return [...mapTagLinks(tag, link, sources), ...mapTagUrls(html, tag, asset, sources)];
      }),

    /** Skips the tags that matter neither to Vite nor as links to files, other than for their `style`. */
    skipPlainTags: () => (urls.hasDecomposed ? skipUnaccented : skipPlain),
  };
}

export const hasDynamicImport = (html: string, tag: StartTag) =>
  tag.name === 'script' && /\bimport\s*\(/.test(rawTextOf(html, tag));
