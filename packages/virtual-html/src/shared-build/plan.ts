import { createWarnings, watchInBuild, type Bundler } from '@plainpages/shared';
import { cutPage, joinPage } from './cut-page.ts';
import type { Span } from './cutouts.ts';
import type { SitePage } from '../site/catalog.ts';
import { entryPathOf } from '../site/routes.ts';
import type { Project } from '../project.ts';
import { renderPage } from '../render/render-page.ts';
import { SharedEntries, type SharedEntry, type SharedPage } from './entries.ts';

import { createProgress } from '../output/report.ts';
import type { TextStore } from '../output/text-store.ts';

/** Every page, rendered, and what Vite is to build for them. */
export interface Plan {
  /** The HTML of each entry, by its path. */
  entries: Map<string, string>;
  sharedEntries: SharedEntry[];
  texts: TextStore;
  /** A page that is not `shared` is its own entry. */
  pages: { path: string; file: string; shared: SharedPage | undefined }[];
  /** Pages that are not HTML, such as feeds. They are finished. */
  others: { path: string; text: string }[];
}

export async function planBuild(
  project: Project,
  pages: readonly SitePage[],
  shares: boolean,
  bundler: Bundler,
): Promise<Plan> {
  const { config } = project;
  const sharedEntries = new SharedEntries(config.base);
  const plan: Plan = {
    entries: new Map(),
    sharedEntries: sharedEntries.all,
    texts: sharedEntries.texts,
    pages: [],
    others: [],
  };

  const knownTags = new Map<string, Span[]>();
  const warnings = createWarnings(config.logger);
  const progress = createProgress(pages.length, config);
  const dependOn = watchInBuild(bundler);
  try {
    for (const page of pages) {
      const { path } = page;
      const { file } = page.source;
      const warn = (message: string) => warnings.add(message, path);
      const { text, info } = await renderPage(project, page, { dependOn, warn, bundler });
      progress.step();
      if (!path.endsWith('.html')) {
        plan.others.push({ path, text });
        continue;
      }
      const entry = entryPathOf(path);
      project.inTransit.set(entry, project.options.transform && info);
      const cut = cutPage(text, { path, file, warn }, project, knownTags);
      plan.pages.push({ path, file, shared: shares ? sharedEntries.add(entry, cut) : undefined });
      if (shares) await sharedEntries.texts.prepare();
      else plan.entries.set(entry, joinPage(cut));
    }
  } finally {
    progress.end();
    warnings.flush();
  }
  for (const { path, html } of sharedEntries.all) {
    plan.entries.set(path, html);
    if (!project.inTransit.has(path)) project.inTransit.set(path, undefined);
  }
  return plan;
}
