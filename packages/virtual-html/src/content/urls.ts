import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  applyEdits,
  assetSourcesOf,
  basePath,
  decodePath,
  escapeRegExp,
  isExternalUrl,
  isFile,
  isRelativeBase,
  isRelativeUrl,
  isRootUrl,
  mapTagLinks,
  mapTagUrls,
  modulesOf,
  removeMarks,
  resolveUrl,
  scan,
  siteRoot,
  SOME_ORIGIN,
  sourceUrl,
  splitUrl,
  withBase,
  type Bundler,
  type Page,
  type Pipeline,
  type RenderContext,
} from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { Project } from '../project.ts';
import { pageUrl } from '../site/page-url.ts';
import type { UrlContext } from '../urls/resolve.ts';

type Mapper = (url: string) => string;

function mapAllUrls(html: string, { config }: Project, asset: Mapper, link: Mapper): string {
  const sources = assetSourcesOf(config);
  const edits = [...scan(html)].flatMap((tag) =>
    tag.type === 'start'
      ? [...mapTagUrls(html, tag, asset, sources), ...mapTagLinks(tag, link, sources)]
      : [],
  );
  return applyEdits(html, edits);
}

/** Gives a page's body URLs that work from any page: links from the top, and assets by their source. */
export function detachUrls(body: string, context: UrlContext, project: Project): string {
  const { urls, rebaser, config } = project;
  const own = SOME_ORIGIN + pageUrl(context.page.path, config);
  const fromTop = (url: string) => {
    const resolved = isRelativeUrl(url) || url.startsWith('?') ? URL.parse(url, own) : null;
    return resolved ? resolved.href.slice(SOME_ORIGIN.length) : url;
  };
  const html = rebaser.rebaseHtml(project.replaceEnv(body), context.page.file);
  return removeMarks(
    mapAllUrls(html, project, fromTop, (url) => fromTop(urls.link(url, () => context))),
  );
}

/** The URL, under `base`, that a file will have once it is built. */
function emit(name: string, source: Uint8Array, bundler: Bundler, { config }: Pipeline): string {
  const { assets } = modulesOf(config);
  assets.areInUse = true;
  return assets.urlOf(bundler.emitFile({ type: 'asset', name, source }), name);
}

/** Vite builds the assets of HTML only. This does it for a URL from the root in any other text. */
function builtUrlOf(
  url: string,
  bundler: Bundler | undefined,
  pipeline: Pipeline,
): string | undefined {
  const { root, publicDir, base } = pipeline.config;
  const [encoded, suffix] = splitUrl(url);
  const path = decodePath(encoded) ?? encoded;
  const isPublic = publicDir !== '' && isFile(publicDir + path);
  if (!isPublic && !isFile(root + path) && !path.startsWith('/@fs/')) return undefined;
  if (isPublic || !bundler) return withBase(path, base) + suffix;
  const hash = suffix.replace(/^[^#]*/, '');
  return emit(basename(path), readFileSync(root + path), bundler, pipeline) + hash;
}

/** Puts the URLs of a detached body on `site`, with each asset at its built URL. */
export async function absoluteUrls(
  html: string,
  page: Page,
  context: RenderContext,
  site: string,
  project: Project,
): Promise<string> {
  const { config, urls, pipeline } = project;
  const { bundler } = context;
  const home = siteRoot(site, config.base);
  const hasOwnBase = withBase('/', config.base) !== '/' && !isRelativeBase(config.base);
  const onSite = (url: string) =>
    !isRootUrl(url) ? url : hasOwnBase ? new URL(home).origin + url : home + url.slice(1);
  const own = onSite(pageUrl(page.path, config));

  let finished = html;
  const publish = (name: string, source: Uint8Array) =>
    onSite(emit(name, source, bundler!, pipeline));
  for (const { finishContent } of bundler ? pipeline.before : [])
    if (finishContent) finished = await finishContent(finished, page, context, publish);

  const asset = (url: string) =>
    isRootUrl(url) ? onSite(builtUrlOf(url, bundler, pipeline) ?? url) : url;
  const link = (url: string) =>
    url.startsWith('#') ? own + url : isExternalUrl(url) ? url : onSite(urls.underBase(url));
  return mapAllUrls(finished, project, asset, link);
}

/** `asset(path)`. It remembers its answers, since a page that is not HTML needs them built. */
export function createAssetUrls(
  config: ResolvedConfig,
  allow: (file: string) => void,
  pipeline: Pipeline,
) {
  const given = new Set<string>();
  const folders = new Set<string>();
  return {
    of<Path>(path: Path, from: string): Path | string {
      if (typeof path !== 'string' || !isRelativeUrl(path)) return path;
      const [file, suffix] = resolveUrl(path, from);
      if (config.command === 'serve' && isFile(file)) allow(file);
      const url = sourceUrl(file, config);
      given.add(url);
      folders.add(escapeRegExp(url.split('/', 2).join('/')));
      return url + suffix;
    },
    /** Replaces those answers in a feed or the like, also where it has put an origin before them. */
    build(text: string, bundler: Bundler | undefined): string {
      if (given.size === 0) return text;
      // In dev, a content has the same files by the same paths, and `base` is before those already.
      const base = bundler ? '' : basePath(config.base).slice(0, -1);
      return text.replace(
        new RegExp(`(?:${[...folders].join('|')})[^\\s"'<>?#\\\\]*`, 'g'),
        (url, at: number) =>
          given.has(url) && !(base && text.endsWith(base, at))
            ? (builtUrlOf(url, bundler, pipeline) ?? url)
            : url,
      );
    },
  };
}

export type AssetUrls = ReturnType<typeof createAssetUrls>;
