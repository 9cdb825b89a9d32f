import { createWarnings, watchInBuild, type Bundler } from '@plainpages/shared';
import { cutPage, joinPage } from '../assets/cut-page.ts';
import type { Span } from '../assets/tag-pieces.ts';
import type { SitePage } from '../pages/catalog.ts';
import { entryPathOf } from '../pages/routes.ts';
import type { Project } from '../project.ts';
import { renderPage } from '../render/render-page.ts';
import { Carriers, type Carrier, type SharedPage } from './carriers.ts';

import { createProgress } from './report.ts';
import type { TextStore } from './text-store.ts';

/** Every page, rendered, and what Vite is to build for them. */
export interface Plan {
  /** The HTML of each entry, by its path. */
  entries: Map<string, string>;
  carriers: Carrier[];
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
  const carriers = new Carriers(config.base);
  const plan: Plan = {
    entries: new Map(),
    carriers: carriers.all,
    texts: carriers.texts,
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
      plan.pages.push({ path, file, shared: shares ? carriers.add(entry, cut) : undefined });
      if (shares) await carriers.texts.prepare();
      else plan.entries.set(entry, joinPage(cut));
    }
  } finally {
    progress.end();
    warnings.flush();
  }
  for (const { path, html } of carriers.all) {
    plan.entries.set(path, html);
    if (!project.inTransit.has(path)) project.inTransit.set(path, undefined);
  }
  return plan;
}
