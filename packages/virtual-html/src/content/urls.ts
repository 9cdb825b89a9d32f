import {
  applyEdits,
  assetSourcesOf,
  isExternalUrl,
  isRelativeBase,
  isRelativeUrl,
  isRootUrl,
  mapTagLinks,
  mapTagUrls,
  removeMarks,
  scan,
  siteRoot,
  SOME_ORIGIN,
  withBase,
  type Page,
  type RenderContext,
} from '@plainpages/shared';
import type { Project } from '../project.ts';
import { pageUrl } from '../site/page-url.ts';
import type { UrlContext } from '../urls/resolve.ts';
import { builtUrlOf, emit } from './asset-urls.ts';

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
