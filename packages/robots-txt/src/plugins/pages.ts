import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import {
  afterHook,
  decodeText,
  HTML_FILE,
  isFile,
  listFiles,
  pipelineOf,
  siteRoot,
  withCode,
  type Build,
  type BuildPass,
  type Coded,
} from '@plainpages/shared';
import { addNoindex } from '../head.ts';
import type { ResolvedOptions, SitemapOptions } from '../options.ts';
import { isIndexable, type Plan } from '../plan.ts';
import { selectEntries, toCandidate, type Candidate } from '../sitemap-pages.ts';
import { SITEMAP_FILE, sitemapFiles } from '../sitemap.ts';

/** What needs to see every page: the `noindex` meta, or else the sitemap. */
export function pages(options: ResolvedOptions, currentPlan: () => Plan): Plugin[] {
  const { sitemap, indexable = true } = options;
  if (!sitemap && indexable === true) return [];
  const plugin = afterHook('plainpages:robots-txt:pages', {
    stage: 'robots',
    dev: async (html, _, { config }) =>
      (await isIndexable(options, config)) ? html : addNoindex(html),
    async build(build) {
      const plan = currentPlan();
      if (!plan.indexable) return noindexPass(build);
      const { site } = pipelineOf(build.config);
      if (!sitemap || site?.partial || (await site?.has(`/${SITEMAP_FILE}`))) return undefined;
      return sitemapPass(sitemap, plan, build);
    },
  });
  return [plugin];
}

function noindexPass({ config, bundler, bundle }: Build): BuildPass {
  const { publicDir } = config;
  return {
    page: addNoindex,
    // Vite has copied the public folder by now, and an emitted file replaces its copy.
    async end() {
      if (!publicDir || !config.build.copyPublicDir) return;
      const { site } = pipelineOf(config);
      for (const fileName of listFiles(publicDir)) {
        if (!HTML_FILE.test(fileName) || fileName in bundle || (await site?.has(`/${fileName}`)))
          continue;
        bundler.emitFile({
          type: 'asset',
          fileName,
          source: publicPageWithNoindex(`${publicDir}/${fileName}`),
        });
      }
    },
  };
}

/** Latin-1 carries the bytes of any encoding that extends ASCII. A byte order mark names the others. */
function publicPageWithNoindex(file: string): Buffer {
  const bytes = readFileSync(file);
  const text = bytes.toString('latin1');
  if (/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(text))
    return Buffer.from(`\uFEFF${addNoindex(decodeText(bytes, file))}`);
  return Buffer.from(addNoindex(text), 'latin1');
}

function sitemapPass(
  options: SitemapOptions,
  { groups }: Plan,
  { config, bundler }: Build,
): BuildPass {
  const paths = new Set<string>();
  const candidates: Candidate[] = [];
  const warn = (message: Coded) => config.logger.warn(`[plainpages] ${message}`);
  return {
    page(html, { path, file, isFragment }) {
      const candidate = isFragment ? undefined : toCandidate(html, path, file);
      if (candidate) candidates.push(candidate);
      paths.add(path);
      return html;
    },
    async end() {
      const root = siteRoot(options.site, config.base);
      const canonicalPath = (page: string) => pipelineOf(config).canonicalPath(page, paths);
      const { encodePath } = pipelineOf(config).habits;
      const entries = await selectEntries(candidates, {
        options,
        root,
        groups,
        canonicalPath,
        encodePath,
      });
      for (const [fileName, source] of sitemapFiles(entries, root))
        bundler.emitFile({ type: 'asset', fileName, source });
      if (entries.length === 0)
        warn(
          withCode(
            'empty-sitemap',
            `${SITEMAP_FILE} is empty: each page is excluded, disallowed, noindex, or has a canonical link to somewhere else.`,
          ),
        );
      if (config.publicDir && isFile(`${config.publicDir}/${SITEMAP_FILE}`))
        warn(
          withCode(
            'robots-conflict',
            `The public folder's ${SITEMAP_FILE} is not used, because robotsTxt writes one. Delete it, or set "sitemap: false".`,
          ),
        );
    },
  };
}
