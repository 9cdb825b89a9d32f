import {
  describeProblem,
  hasModuleScript,
  isFile,
  placeOfKey,
  PlainPagesError,
  rejoinBraces,
  renderWithHooks,
  resolveFromRoot,
  runBeforeHooks,
  sourceUrl,
  takeContentMarks,
  type Globals,
  type Needs,
  type Page,
  type RenderContext,
} from '@plainpages/shared';
import type { SitePage } from '../site/catalog.ts';
import { DEFAULTS_KEY } from '../site/defaults.ts';
import { withOutline, type Outline } from '../site/outline.ts';
import { checkUnread, hasPublishingKeys, PUBLISHING_HINT } from '../site/publishing.ts';
import { typeOf, withoutExtension } from '../site/routes.ts';
import { loadSource, siblingDataFile, type Source } from '../site/sources.ts';
import type { Project } from '../project.ts';
import { appendToBody, injectCode, minimalDocument, moduleScript, validXml } from './documents.ts';
import { draftPage, engineLayouts } from './draft.ts';
import { shieldData, startDrafting } from './drafting.ts';
import { bodyOf } from './engine.ts';
import { locateInTemplates } from './locate.ts';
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
  const { file, value } = source;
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
  if (!path.endsWith('.html')) {
    const built = project.assetUrls.build(takeContentMarks(rejoinBraces(draft.html)).text, bundler);
    return {
      page,
      text: checkLength(typeOf(path)?.endsWith('xml') ? validXml(built) : built, file),
    };
  }

  const { templates } = drafting;
  const isAsWritten = templates.length === 1 && draft.html === bodyOf(own);
  let html = isAsWritten ? draft.html : shieldData(draft.html, drafting);
  const entry = asContent ? undefined : entryOf(source, html, project.config.root);
  const script = entry && moduleScript(isFile(entry) ? sourceUrl(entry, project.config) : entry);
  if (script && typeof value === 'object' && 'entry' in value && !('template' in value)) {
    html = minimalDocument(
      project.shield(value.title ?? ''),
      value.body ?? '<div id="app"></div>',
      script,
    );
  } else if (script) {
    html = appendToBody(html, script);
  }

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
  const isPlain = isAsWritten && !script;
  html = await runBeforeHooks(html, page, context, pipeline);
  if (!isPlain) html = settleHeadingIds(rejoinBraces(html));
  // The page that `indexPage` names is the home page too.
  const names = path === '/index.html' ? [source.route, path] : [path];
  return { page, text: checkLength(injectCode(html, names, options.injectCode), file) };
}

/** The module that a page of the map loads: its `entry`, or the script beside its file. */
function entryOf({ file, value }: Source, html: string, root: string): string | undefined {
  if (typeof value === 'string') {
    return hasModuleScript(html)
      ? undefined
      : ['.ts', '.js'].map((extension) => withoutExtension(file) + extension).find(isFile);
  }
  if (!value || !('entry' in value) || value.entry === undefined) return undefined;
  // What is no file may be an id that Vite resolves: one with no extension, or a virtual one.
  const entry = resolveFromRoot(root, value.entry);
  return isFile(entry) ? entry : value.entry.replace(/^(?:\.\/|(?=[\w.-]+(?:\/|$)))/, '/');
}

const eachWithoutParam = (file: string, text: string) =>
  new PlainPagesError({
    code: 'bad-each',
    message:
      '"each" makes one page for each item, but this file\'s name has no place for their values.',
    hint: 'Name the file after a field of the items, such as [slug].html.',
    at: placeOfKey('each', file, text),
  });
