import {
  describeProblem,
  rejoinBraces,
  renderWithHooks,
  runBeforeHooks,
  takeContentMarks,
  type Globals,
  type Needs,
  type Page,
  type RenderContext,
} from '@plainpages/shared';
import type { SitePage } from '../site/catalog.ts';
import { DEFAULTS_KEY } from '../site/defaults.ts';
import { eachWithoutParam } from '../site/each.ts';
import { withOutline, type Outline } from '../site/outline.ts';
import { checkUnread, hasPublishingKeys, PUBLISHING_HINT } from '../site/publishing.ts';
import { typeOf } from '../site/routes.ts';
import { loadSource, siblingDataFile } from '../site/sources.ts';
import type { Project } from '../project.ts';
import { injectCode, validXml } from './documents.ts';
import { draftPage, engineLayouts } from './draft.ts';
import { shieldData, startDrafting } from './drafting.ts';
import { bodyOf } from './engine.ts';
import { locateInTemplates } from './locate.ts';
import { withEntry } from './map-entry.ts';
import { checkLength } from './page-length.ts';
import { redirectDocument } from './redirect.ts';
import { settleHeadingIds } from './markdown/heading-ids.ts';

interface Host extends Pick<RenderContext, 'dependOn' | 'bundler' | 'server'> {
  /** For `content()`, which wants the body alone, and has to know what data that waits for. */
  asContent?: { watchData(globals: Globals): Globals };
}

export interface RenderedPage {
  page: Page;
  text: string;
  /** For the content of an HTML page: what it needs, and what its hooks were given. */
  content?: { needs: Needs; context: RenderContext };
}

/**
 * Takes a page from its source through its engine, its layouts and the before hooks. `text` is HTML
 * that is ready for Vite, apart from its relative URLs; or the whole of a file such as a feed.
 */
export const renderPage = (project: Project, sitePage: SitePage, host: Host) =>
  withOutline((outline) => renderOnce(project, sitePage, host, outline));

async function renderOnce(
  project: Project,
  sitePage: SitePage,
  { dependOn: watch, bundler, server, asContent }: Host,
  outline: Outline,
): Promise<RenderedPage> {
  const { pipeline, options } = project;
  const { path, source, each, redirectsTo } = sitePage;
  const { file } = source;
  const sources: string[] = [];
  const dependOn = (fileOrKey: string) => (sources.push(fileOrKey), watch(fileOrKey));
  dependOn(file);
  if (server || source.hasData !== false) dependOn(siblingDataFile(file));
  if (server) dependOn(DEFAULTS_KEY);
  if (source.defaults) project.defaults.inputsOf(source.defaults.files).forEach(dependOn);
  const { text, bodyStart, data, unread } = pipeline.timer.time('reading', () =>
    loadSource(source, asContent ? undefined : project.engines.readAhead(file)),
  );
  if (source.error) throw source.error;
  if (data.each !== undefined && !each && !redirectsTo) throw eachWithoutParam(file, text);

  const page = pipeline.newPage(path, file, false);
  page.sources = sources;
  if (redirectsTo) return { page, text: redirectDocument(path, redirectsTo, project) };
  if (!server && options.publishing === undefined && hasPublishingKeys(data))
    page.warn(PUBLISHING_HINT);
  if (unread && path.endsWith('.html')) {
    if (options.publishing) checkUnread(unread, text);
    page.warn(describeProblem(unread, project.config.root));
  }
  const locals = each ? { ...data, item: each.item } : data;
  const variables = project.variables.globalsOf(sitePage, locals, dependOn, outline);
  const globals = asContent?.watchData(variables) ?? variables;
  if (options.transform) page.info = globals.get.bind(globals, 'page');
  const own = { file, text, bodyStart };
  const drafting = startDrafting(project, page, own, { dependOn, locals, globals });
  const draft = await pipeline.timer.time('engines', () =>
    draftPage(sitePage, drafting, outline, !asContent),
  );
  if (!path.endsWith('.html'))
    return { page, text: finishFile(draft.html, page, project, bundler) };

  const { templates } = drafting;
  const isAsWritten = templates.length === 1 && draft.html === bodyOf(own);
  const drafted = isAsWritten ? draft.html : shieldData(draft.html, drafting);
  const withScript = asContent ? undefined : withEntry(drafted, source, project);
  let html = withScript ?? drafted;

  const context: RenderContext = {
    dependOn,
    bundler,
    server,
    locals,
    globals,
    layout: draft.layout,
    layoutFile: draft.layoutFile,
    templateFiles: templates.map((template) => template.file),
    interpolate: draft.interpolate,
    isContent: asContent !== undefined,
    engineLayout: engineLayouts(project, page, drafting),
    locate: (offset, given) =>
      isAsWritten && given === draft.html
        ? { file, source: text, offset: bodyStart + offset }
        : locateInTemplates(given, offset, templates),
  };
  if (asContent) {
    const { html: body, ...needs } = await renderWithHooks(html, page, context, pipeline);
    return { page, text: settleHeadingIds(rejoinBraces(body)), content: { needs, context } };
  }
  const isPlain = isAsWritten && !withScript;
  html = await runBeforeHooks(html, page, context, pipeline);
  if (!isPlain) html = settleHeadingIds(rejoinBraces(html));
  // The page that `indexPage` names is the home page too.
  const names = path === '/index.html' ? [source.route, path] : [path];
  return { page, text: checkLength(injectCode(html, names, options.injectCode), file) };
}

/** A page that is not HTML, such as a feed, meets neither the hooks nor Vite. */
function finishFile(
  drafted: string,
  { path, file }: Page,
  { assetUrls }: Project,
  bundler: Host['bundler'],
): string {
  const text = assetUrls.build(takeContentMarks(rejoinBraces(drafted)).text, bundler);
  return checkLength(typeOf(path)?.endsWith('xml') ? validXml(text) : text, file);
}
