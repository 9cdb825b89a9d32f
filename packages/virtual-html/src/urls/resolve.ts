import { sourceUrl, type RenderContext } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';
import type { ResolvedOptions } from '../options.ts';
import type { Catalog, SitePage } from '../site/catalog.ts';
import type { PageFolder } from '../site/folders.ts';
import { createAssets } from './assets.ts';
import { createLinks } from './links.ts';
import { listedPages, nearbyPages, type PageLookup } from './page-lookup.ts';
import { createPublishedFiles } from './published-files.ts';
import type { Viewpoint } from './served-urls.ts';
import { createTargets, type Targets } from './target.ts';

/** The page whose URLs are being resolved. */
export interface UrlContext extends Viewpoint, Pick<RenderContext, 'dependOn' | 'bundler'> {
  /** Whether its links have been resolved before, and so no longer start from its source. */
  hasFinalLinks?: boolean;
}

export interface Surroundings {
  config: ResolvedConfig;
  options: ResolvedOptions;
  targets: Targets;
  published: ReturnType<typeof createPublishedFiles>;
  /** How the URL of a file in a pages folder starts, as `page.asset()` gives it. */
  sourcePrefixes: readonly string[];
  /** Whether any page's path may be decomposed: see `decomposed.ts`. */
  hasDecomposed: boolean;
  /** Lets the dev server serve a file. */
  allow(file: string): void;
}

/** What each URL of a page becomes, in dev and in a build, by what it names: see `target.ts`. */
export function createUrls(
  config: ResolvedConfig,
  options: ResolvedOptions,
  folders: readonly PageFolder[],
  catalog: Catalog,
  allow: (file: string) => void,
) {
  const published = createPublishedFiles();
  const sourcePrefixes = folders
    .filter(({ dir }) => dir !== config.root)
    .map(({ dir }) => `${sourceUrl(dir, config)}/`);

  function lookAfresh(pages: PageLookup) {
    const targets = createTargets(config, options, folders, pages);
    const { hasDecomposed } = pages;
    const surroundings = {
      config,
      options,
      targets,
      published,
      sourcePrefixes,
      hasDecomposed,
      allow,
    };
    const links = createLinks(surroundings);
    return { ...links, ...createAssets(surroundings, links), hasDecomposed };
  }
  const nearby = nearbyPages(catalog, folders);

  const urls = {
    ...lookAfresh(nearby),
    sourcePrefixes,
    linkedFile: published.at,
    startBuild(pages: readonly SitePage[]): void {
      published.clear();
      Object.assign(urls, lookAfresh(listedPages(pages)));
    },
    /** In dev, any file may have come or gone since the last page. */
    startPage(): void {
      if (config.command === 'serve') Object.assign(urls, lookAfresh(nearby));
    },
  };
  return urls;
}

export type Urls = ReturnType<typeof createUrls>;
