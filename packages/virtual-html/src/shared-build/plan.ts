import {
  liftMarks,
  runEarlyHooks,
  watchInBuild,
  type Bundler,
  type Page,
} from '@plainpages/shared';
import { createProgress } from '../output/report.ts';
import type { Project } from '../project.ts';
import { renderPage } from '../render/render-page.ts';
import type { SitePage } from '../site/catalog.ts';
import { describeFailure } from '../site/rivals.ts';
import { cutPage, joinPage, type CutPage } from './cut-page.ts';
import type { Span } from './cutouts.ts';
import { SharedEntries, type SharedPage } from './entries.ts';
import { runTransforms, type Transform } from './other-plugins.ts';

/** Every page, rendered, and what Vite is to build for them. */
export interface Plan {
  /** The HTML of each entry, by its path. */
  entries: Map<string, string>;
  /** The `sources` of each entry. */
  sources: Map<string, (readonly string[])[]>;
  shared: SharedEntries;
  /** A page with no `parts` is its own entry. */
  pages: { page: Page; parts: SharedPage | undefined }[];
  /** Pages that are not HTML, such as feeds. They are finished. */
  others: { path: string; text: string }[];
}

interface Setting {
  shares: boolean;
  transforms: readonly Transform[];
  bundler: Bundler;
}

export async function planBuild(
  project: Project,
  sitePages: readonly SitePage[],
  { shares, transforms, bundler }: Setting,
): Promise<Plan> {
  const { config, pipeline, wholePages } = project;
  const { timer } = pipeline;
  const shared = new SharedEntries(config.base);
  const plan: Plan = { entries: new Map(), sources: new Map(), shared, pages: [], others: [] };
  const knownTags = new Map<string, Span[]>();
  const watch = watchInBuild(bundler);
  const cut = (html: string, page: Page, hasFinalLinks = false) =>
    timer.time('urls and cutting', () =>
      cutPage(html, { page, dependOn: watch, bundler, hasFinalLinks }, project, knownTags),
    );

  /** Other plugins get a shared page as they would from Vite. What they add is cut out too. */
  async function showToOthers(parts: CutPage, page: Page): Promise<CutPage> {
    const wanted = transforms.filter(({ acceptsId }) => acceptsId(config.root + page.path));
    if (wanted.length === 0 && pipeline.others.early.length === 0) return parts;
    const { plain, restore } = liftMarks(joinPage(parts), config);
    const transformed = await runTransforms(wanted, plain, page, bundler, pipeline);
    const html = await runEarlyHooks(transformed, page, bundler, pipeline);
    return html === plain ? parts : cut(restore(html), page, true);
  }

  const progress = createProgress(sitePages.length, config);
  project.urls.startBuild(await project.catalog.all());
  const sources = sitePages.filter((page) => !page.redirectsTo).map(({ source }) => source);
  const stopEngines = project.engines.expect(sources, pipeline);
  try {
    for (const sitePage of sitePages) {
      const rendered = await renderPage(project, sitePage, { dependOn: watch, bundler }).catch(
        (error: unknown) =>
          void config.logger.warn(
            `[plainpages] ${describeFailure(sitePage.source, error, config.root)}`,
          ),
      );
      progress.step();
      if (!rendered) continue;
      const { text, page } = rendered;
      if (!page.path.endsWith('.html')) {
        plan.others.push({ path: page.path, text });
      } else if (shares) {
        const parts = shared.add(
          page.path,
          await showToOthers(cut(text, page), page),
          page.sources,
        );
        plan.pages.push({ page, parts });
      } else {
        const [path, html] = wholePages.add(joinPage(cut(text, page)), page);
        plan.entries.set(path, html);
        plan.sources.set(path, [page.sources]);
        plan.pages.push({ page, parts: undefined });
      }
    }
  } finally {
    stopEngines();
    progress.end();
    pipeline.warnings.flush();
  }
  for (const { path, html, sources } of shared.all) {
    plan.entries.set(path, html);
    plan.sources.set(path, sources);
  }
  return plan;
}
