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
import { componentKey, SITE_KEY, SITE_SHEET, type ComponentState, type Sheet } from './state.ts';

/** Expands the components and layouts of each page, before Vite reads it. */
export function expandPages(
  current: () => ComponentState,
  defaultLayout: string | undefined,
): Plugin {
  return beforeHook('plainpages:html-components:expand', {
    defaultLayout,
    partFolders() {
      const { options } = current().library;
      return [...componentFolders(options), options.layoutsDir];
    },
    page(source, page) {
      const state = current();
      const { file, layout, locate, interpolate: runsCode } = page;
      const input = { kind: 'page', file, source, layout, locate, runsCode } as const;
      const rendered = renderPage(input, hostFor(page, state));
      if (!isPromise(rendered) && state.library.options.splitAssets)
        return addAssets(rendered, undefined, page, state);
      return addAssetsLater(rendered, page, state);
    },
  });
}

function hostFor(page: SourcePage, state: ComponentState): Host {
  return {
    library: state.library,
    locals: page.locals,
    globals: page.globals,
    layoutFile: page.layoutFile,
    shield: state.shield,
    warn: (message) => page.warn(message),
    importModule: importerFor(state, (file) => page.dependOn(file)),
    touch(template, definition) {
      state.shadowed.note(template, definition);
      if (page.server) dependInDev(template, definition, page, state);
      else if (definition) page.dependOn(template.file);
    },
  };
}

const importerFor =
  (state: ComponentState, dependOn: (file: string) => void): Host['importModule'] =>
  async (specifier, from) => {
    const { module, files } = await state.imports.load(specifier, from);
    files.forEach(dependOn);
    return module;
  };

function dependInDev(
  template: Template,
  definition: Definition | undefined,
  page: SourcePage,
  state: ComponentState,
): void {
  const { file, kind, plainTags } = template;
  for (const name of plainTags.keys()) page.dependOn(componentKey(name));
  if (!definition) return;
  const isListed = kind === 'component' && state.library.entryAt(file);
  if (!isListed || /\.svg$/i.test(file)) page.dependOn(file);
  if (!isListed) return;
  page.dependOn(componentKey(definition.name));
  state.served.set(file, definition);
  if (HTML_FILE.test(file) && !isInside(file, state.config.root)) page.server!.watcher.add(file);
}

async function addAssetsLater(
  rendering: RenderedPage | Promise<RenderedPage>,
  page: SourcePage,
  state: ComponentState,
): Promise<string> {
  const rendered = await rendering;
  const isWholeSite = !state.library.options.splitAssets && rendered.components.length > 0;
  if (!isWholeSite) return addAssets(rendered, undefined, page, state);
  page.dependOn(SITE_KEY);
  const { components, pages } = await state.site();
  return addAssets(rendered, pages?.has(page.file) === false ? undefined : components, page, state);
}

/** Scripts go in now, for Vite to bundle. Sheets wait for the after hook, which keeps their order. */
function addAssets(
  { html, components, isFragment }: RenderedPage,
  site: Definition[] | undefined,
  page: SourcePage,
  state: ComponentState,
): string {
  let sheets: Sheet[] = components.filter(({ styles }) => styles.length > 0);
  if (site && !isFragment) {
    const styles = site.flatMap((definition) => definition.styles);
    sheets = styles.length > 0 ? [{ name: SITE_SHEET, styles }] : [];
  }
  if (page.bundler) for (const sheet of sheets) emitSheet(sheet, page.bundler, state);
  if (sheets.length > 0 || isFragment) state.pages.set(page.path, { sheets, isFragment });
  else state.pages.delete(page.path);
  if (page.server) state.reportShadowed((message) => page.warn(message));

  const files = new Set(
    (site ?? components).flatMap(({ scripts }) => scripts.map(({ file }) => file)),
  );
  if (files.size === 0) return html;
  const urls = site ? [SITE_SCRIPT] : [...files].map((file) => sourceUrl(file, state.config));
  const tags = urls
    .map((url) => `<script type="module" src="${url.replaceAll('&', '&amp;')}"></script>\n`)
    .join('');
  return isFragment ? html + tags : appendToHead(html, tags);
}

/** Lets html-module expand the components in an imported file. */
export function expandModules(current: () => ComponentState): Plugin {
  async function expandModule(source: string, file: string): Promise<ExpandedModule> {
    const state = current();
    const files = new Set<string>();
    const host: Host = {
      library: state.library,
      locals: {},
      globals: { names: () => [], has: () => false, get: () => undefined },
      shield: (text) => text,
      warn: warnInDev(state.config.logger),
      importModule: importerFor(state, (each) => void files.add(each)),
      touch(template, definition) {
        if (!definition) return;
        state.shadowed.note(template, definition);
        if (isFile(template.file)) files.add(template.file);
      },
    };
    try {
      const input = { kind: 'module', file, source, layout: false, runsCode: false } as const;
      const { html, components } = await renderPage(input, host);
      const assets = components.flatMap(({ styles, scripts }) => [...styles, ...scripts]);
      return { html, imports: assets.map((asset) => asset.file), files: [...files] };
    } catch (error) {
      throw toViteError(error, state.config.root);
    }
  }
  const plainpages: PlainPagesApi = { expandModule };
  return { name: 'plainpages:html-components:expand-module', api: { plainpages } };
}
