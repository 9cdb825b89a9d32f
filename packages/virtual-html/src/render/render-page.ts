import {
  isFile,
  placeOfKey,
  PlainPagesError,
  resolveFromRoot,
  sourceUrl,
  type SourcePage,
} from '@plainpages/shared';
import type { PageInfo } from '../options.ts';
import type { SitePage } from '../site/catalog.ts';
import { withoutExtension } from '../site/routes.ts';
import { loadSource, siblingDataFile, type Source } from '../site/sources.ts';
import type { Project } from '../project.ts';
import {
  appendToBody,
  hasModuleScript,
  injectCode,
  minimalDocument,
  moduleScript,
} from './documents.ts';
import { draftPage, rejoinBraces } from './draft.ts';
import { bodyOf } from './engine.ts';
import { locateInTemplates } from './locate.ts';

export interface Rendered {
  /** HTML that is ready for Vite, apart from its relative URLs; or the whole of a file such as a feed. */
  text: string;
  info(): PageInfo;
}

const MAX_PAGE_LENGTH = 128 * 2 ** 20;

type Host = Pick<SourcePage, 'dependOn' | 'warn' | 'bundler' | 'server'>;

/** Takes a page from its source through its engine, its layouts and the before hooks. */
export async function renderPage(project: Project, page: SitePage, host: Host): Promise<Rendered> {
  const { path, source, each } = page;
  const { file, value } = source;
  const { dependOn, warn, bundler, server } = host;
  dependOn(file);
  if (server || source.hasData !== false) dependOn(siblingDataFile(file));
  const { text, bodyStart, data } = loadSource(source);
  if (data.each !== undefined && !each) throw eachWithoutParam(file, text);

  const locals = each ? { ...data, item: each.item } : data;
  const globals = project.variables.globalsOf(page, locals, dependOn);
  const info = () => globals.get('page') as PageInfo;
  const own = { file, text, bodyStart };
  const draft = await draftPage(project, page, own, { dependOn, warn, locals, globals });
  if (!path.endsWith('.html')) return { text: checkLength(draft.html, file), info };

  const { templates, layout, layoutFile, interpolate } = draft;
  const isAsWritten = templates.length === 1 && draft.html === bodyOf(own);
  // What an engine printed is data, unless a template says it in so many words.
  let html = isAsWritten
    ? draft.html
    : project.shield(
        draft.html,
        (variable) => !templates.some((template) => bodyOf(template).includes(variable)),
      );
  const entry = entryOf(source, html, project.config.root);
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

  for (const hook of project.beforeHooks) {
    const given = html;
    const locate = (offset: number) =>
      isAsWritten && given === draft.html
        ? { file, source: text, offset: bodyStart + offset }
        : locateInTemplates(given, offset, templates);
    html = await hook.page(html, {
      dependOn,
      warn,
      bundler,
      server,
      path,
      file,
      locals,
      globals,
      layout,
      layoutFile,
      interpolate,
      locate,
    });
  }
  if (templates.length > 1) html = rejoinBraces(html);
  return { text: checkLength(injectCode(html, path, project.options.injectCode), file), info };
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

function checkLength(text: string, file: string): string {
  if (text.length <= MAX_PAGE_LENGTH) return text;
  const message = 'The rendered page is larger than the limit of 128 MiB.';
  throw new PlainPagesError({
    code: 'page-too-large',
    message,
    hint: 'Split it into several pages.',
    at: file,
  });
}

const eachWithoutParam = (file: string, text: string) =>
  new PlainPagesError({
    code: 'bad-each',
    message:
      '"each" makes one page for each item, but this file\'s name has no place for their values.',
    hint: 'Name the file after a field of the items, such as [slug].html.',
    at: placeOfKey('each', file, text),
  });
