import {
  applyEdits,
  assetTagNames,
  attributeText,
  findAttribute,
  getAttribute,
  isFile,
  isModuleScript,
  isRelativeUrl,
  mapTagUrls,
  mapUrls,
  resolveUrl,
  scan,
  setValue,
  skipAllBut,
  sourceUrl,
  type Attribute,
  type Edit,
  type StartTag,
  type UrlSyntax,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { InlineModules } from './inline-modules.ts';

/** Vite 8's `html.additionalAssetSources`. */
type ExtraSources = Record<
  string,
  { srcAttributes?: string[]; srcsetAttributes?: string[] } | undefined
>;

/** Gives the files that a relative URL may start from, the likeliest first. It is called only for one. */
export type Origins = () => readonly string[];

const DYNAMIC_IMPORT = /(?<=\bimport\s*\(\s*)(["'])(\.\.?\/[^"'\n]*)\1/g;

/**
 * Vite resolves a relative URL from where a page lands, and its author from where it was written.
 * This rewrites those that name a file beside the source, so that they hold from anywhere.
 */
export function createRebaser(
  config: ResolvedConfig,
  inlineModules: InlineModules,
  onFile: (file: string) => void,
) {
  const extraSources = (config.html as { additionalAssetSources?: ExtraSources } | undefined)
    ?.additionalAssetSources;

  function extraSyntax(tag: StartTag, { name }: Attribute): UrlSyntax | undefined {
    const source = extraSources?.[tag.name];
    if (source?.srcAttributes?.includes(name)) return 'url';
    return source?.srcsetAttributes?.includes(name) ? 'srcset' : undefined;
  }

  function rebaseUrl(url: string, origins: Origins, isModule: boolean): string {
    if (!isRelativeUrl(url)) return url;
    const targets = origins().map((file) => resolveUrl(url, file));
    const found = targets.find(([file]) => isFile(file));
    // A module's URL need not be its file's name: `./main.js` may mean `main.ts`.
    if (!found && !(isModule && url.startsWith('.'))) return url;
    const [named, suffix] = found ?? targets[0]!;
    const file =
      (!found && config.resolve.extensions.map((extension) => named + extension).find(isFile)) ||
      named;
    onFile(file);
    return sourceUrl(file, config) + suffix;
  }

  function rebaseTag(html: string, tag: StartTag, origins: Origins): Edit[] {
    const isModule = isModuleScript(tag);
    const map = (url: string) => keepAsFile(rebaseUrl(url, origins, isModule), tag);
    const edits = mapTagUrls(html, tag, map);
    for (const attribute of extraSources?.[tag.name] ? tag.attributes : []) {
      const syntax = extraSyntax(tag, attribute);
      if (syntax) edits.push(setValue(attribute, mapUrls(attributeText(attribute), syntax, map)));
    }
    if (isModule) edits.push(...inlineModules.extract(html, tag, () => origins()[0]!));
    else if (hasDynamicImport(html, tag)) {
      const text = html
        .slice(tag.end, tag.textEnd)
        .replace(DYNAMIC_IMPORT, (_, quote: string, url: string) => quote + map(url) + quote);
      edits.push({ start: tag.end, end: tag.textEnd!, text });
    }
    return edits;
  }

  const isSourceFile = (url: string) =>
    /^\/[^/]/.test(url) && isFile(resolveUrl(`.${url}`, `${config.root}/_`)[0]);

  /** Vite would inline a small social image as a `data:` URL, which no link preview can fetch. */
  function keepAsFile(url: string, tag: StartTag): string {
    const isSocial = tag.name === 'meta' && config.command === 'build' && !/[?#]/.test(url);
    return isSocial && isSourceFile(url) ? `${url}?no-inline` : url;
  }

  /** For a part of a page, whose own inner parts are rebased already. */
  function rebaseHtml(html: string, ...files: string[]): string {
    const edits = [...scan(html)].flatMap((tag) =>
      tag.type === 'start' && !findAttribute(tag, 'vite-ignore')
        ? rebaseTag(html, tag, () => files)
        : [],
    );
    return applyEdits(html, edits);
  }

  /** The URL of a classic script that is a source file: dev serves it, but no build holds it. */
  function unbundledScript(tag: StartTag, origins: Origins): string | undefined {
    const written =
      tag.name === 'script' && !isModuleScript(tag) ? getAttribute(tag, 'src') : undefined;
    return written && isSourceFile(rebaseUrl(written, origins, false)) ? written : undefined;
  }

  /** Skips the tags that cannot matter to Vite, other than for their `style`. */
  const skipPlainTags = skipAllBut([
    'html',
    'head',
    'body',
    'style',
    'noscript',
    ...assetTagNames(),
    ...Object.keys(extraSources ?? {}),
  ]);

  return { skipPlainTags, rebaseTag, rebaseHtml, unbundledScript, extraSyntax };
}

export type Rebaser = ReturnType<typeof createRebaser>;

export const hasDynamicImport = (html: string, tag: StartTag) =>
  tag.name === 'script' && /\bimport\s*\(/.test(html.slice(tag.end, tag.textEnd ?? tag.end));
