import {
  beforeHook,
  isFile,
  isInside,
  sourceUrl,
  toViteError,
  warnInDev,
} from '@plainpages/shared';
import type { ExpandedModule, PlainPagesApi, SourcePage } from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { Definition } from '../compile/definition.ts';
import { HTML_FILE } from '../library/library.ts';
import { componentFolders } from '../library/registry.ts';
import type { Host } from '../render/context.ts';
import { appendToHead } from '../render/head.ts';
import { renderPage, type RenderedPage } from '../render/page.ts';
import { isPromise } from '../render/scope.ts';
import type { Template } from '../tree.ts';
import { emitSheet } from './link-build.ts';
import { SITE_SCRIPT } from './modules.ts';
import { componentKey, SITE_KEY, SITE_SHEET, type Project, type Sheet } from './project.ts';

/** Expands the components and layouts of each page, before Vite reads it. */
export function expandPages(current: () => Project, defaultLayout: string | undefined): Plugin {
  return beforeHook('plainpages:html-components:expand', {
    defaultLayout,
    partFolders() {
      const { options } = current().library;
      return [...componentFolders(options), options.layoutsDir];
    },
    page(source, page) {
      const project = current();
      const { file, layout, locate, interpolate: runsCode } = page;
      const input = { kind: 'page', file, source, layout, locate, runsCode } as const;
      const rendered = renderPage(input, hostFor(page, project));
      if (!isPromise(rendered) && project.library.options.splitAssets)
        return addAssets(rendered, undefined, page, project);
      return addAssetsLater(rendered, page, project);
    },
  });
}

function hostFor(page: SourcePage, project: Project): Host {
  return {
    library: project.library,
    locals: page.locals,
    globals: page.globals,
    layoutFile: page.layoutFile,
    shield: project.shield,
    warn: (message) => page.warn(message),
    importModule: importerFor(project, (file) => page.dependOn(file)),
    touch(template, definition) {
      project.shadowed.note(template, definition);
      if (page.server) dependInDev(template, definition, page, project);
      else if (definition) page.dependOn(template.file);
    },
  };
}

const importerFor =
  (project: Project, dependOn: (file: string) => void): Host['importModule'] =>
  async (specifier, from) => {
    const { module, files } = await project.imports.load(specifier, from);
    files.forEach(dependOn);
    return module;
  };

function dependInDev(
  template: Template,
  definition: Definition | undefined,
  page: SourcePage,
  project: Project,
): void {
  const { file, kind, plainTags } = template;
  for (const name of plainTags.keys()) page.dependOn(componentKey(name));
  if (!definition) return;
  const isListed = kind === 'component' && project.library.entryAt(file);
  if (!isListed || /\.svg$/i.test(file)) page.dependOn(file);
  if (!isListed) return;
  page.dependOn(componentKey(definition.name));
  project.served.set(file, definition);
  if (HTML_FILE.test(file) && !isInside(file, project.config.root)) page.server!.watcher.add(file);
}

async function addAssetsLater(
  rendering: RenderedPage | Promise<RenderedPage>,
  page: SourcePage,
  project: Project,
): Promise<string> {
  const rendered = await rendering;
  const isWholeSite = !project.library.options.splitAssets && rendered.components.length > 0;
  if (!isWholeSite) return addAssets(rendered, undefined, page, project);
  page.dependOn(SITE_KEY);
  const { components, pages } = await project.site();
  return addAssets(
    rendered,
    pages?.has(page.file) === false ? undefined : components,
    page,
    project,
  );
}

/** Scripts go in now, for Vite to bundle. Sheets wait for the after hook, which keeps their order. */
function addAssets(
  { html, components, isFragment }: RenderedPage,
  site: Definition[] | undefined,
  page: SourcePage,
  project: Project,
): string {
  let sheets: Sheet[] = components.filter(({ styles }) => styles.length > 0);
  if (site && !isFragment) {
    const styles = site.flatMap((definition) => definition.styles);
    sheets = styles.length > 0 ? [{ name: SITE_SHEET, styles }] : [];
  }
  if (page.bundler) for (const sheet of sheets) emitSheet(sheet, page.bundler, project);
  if (sheets.length > 0 || isFragment) project.pages.set(page.path, { sheets, isFragment });
  else project.pages.delete(page.path);
  if (page.server) project.reportShadowed((message) => page.warn(message));

  const files = new Set(
    (site ?? components).flatMap(({ scripts }) => scripts.map(({ file }) => file)),
  );
  if (files.size === 0) return html;
  const urls = site ? [SITE_SCRIPT] : [...files].map((file) => sourceUrl(file, project.config));
  const tags = urls
    .map((url) => `<script type="module" src="${url.replaceAll('&', '&amp;')}"></script>\n`)
    .join('');
  return isFragment ? html + tags : appendToHead(html, tags);
}

/** Lets html-module expand the components in an imported file. */
export function expandModules(current: () => Project): Plugin {
  async function expandModule(source: string, file: string): Promise<ExpandedModule> {
    const project = current();
    const files = new Set<string>();
    const host: Host = {
      library: project.library,
      locals: {},
      globals: { names: () => [], has: () => false, get: () => undefined },
      shield: (text) => text,
      warn: warnInDev(project.config.logger),
      importModule: importerFor(project, (each) => void files.add(each)),
      touch(template, definition) {
        if (!definition) return;
        project.shadowed.note(template, definition);
        if (isFile(template.file)) files.add(template.file);
      },
    };
    try {
      const input = { kind: 'module', file, source, layout: false, runsCode: false } as const;
      const { html, components } = await renderPage(input, host);
      const assets = components.flatMap(({ styles, scripts }) => [...styles, ...scripts]);
      return { html, imports: assets.map((asset) => asset.file), files: [...files] };
    } catch (error) {
      throw toViteError(error, project.config.root);
    }
  }
  const plainpages: PlainPagesApi = { expandModule };
  return { name: 'plainpages:html-components:expand-module', api: { plainpages } };
}
