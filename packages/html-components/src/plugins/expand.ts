import {
  appendToHead,
  beforeHook,
  escapeHtml,
  HTML_FILE,
  isInside,
  isSingleFile,
  modulesOf,
  readTemplateEntry,
  sourceUrl,
  type Page,
  type RenderContext,
  type Rendered,
  type Sheet,
} from '@plainpages/shared';
import type { Plugin } from 'vite';
import type { Definition } from '../compile/definition.ts';
import type { Host } from '../render/context.ts';
import { renderPage, type RenderedPage } from '../render/page.ts';
import { isPromise } from '../render/scope.ts';
import type { Template } from '../tree.ts';
import { emitSheets } from './link-build.ts';
import { SITE_SCRIPT } from './modules.ts';
import { componentKey, SITE_KEY, SITE_SHEET, type ComponentState } from './state.ts';

/** Expands the components and layouts of each page, before Vite reads it. */
export function expandPages(current: () => ComponentState): Plugin[] {
  return beforeHook('plainpages:html-components:expand', {
    stage: 'components',
    readEntry: readTemplateEntry,
    page(source, page, context) {
      const state = current();
      const { layout, interpolate: runsCode, isContent: isBodyOnly } = context;
      const locate = (offset: number) => context.locate(offset, source);
      const input = {
        kind: 'page',
        file: page.file,
        source,
        layout,
        locate,
        runsCode,
        isBodyOnly,
      } as const;
      const rendered = renderPage(input, hostFor(page, context, state));
      if (!isPromise(rendered) && state.library.options.splitAssets)
        return withAssets(rendered, undefined, page, context, state);
      return withAssetsLater(rendered, page, context, state);
    },
  });
}

function hostFor({ warn }: Page, context: RenderContext, state: ComponentState): Host {
  return {
    library: state.library,
    locals: context.locals,
    globals: context.globals,
    layoutFile: context.layoutFile,
    engineLayout: context.engineLayout,
    shield: state.shield,
    warn,
    modules: modulesOf(state.config),
    dependOn: context.dependOn,
    touch(template, definition) {
      state.shadowed.note(template, definition);
      if (context.server) dependInDev(template, definition, context, state);
      else if (definition) context.dependOn(template.file);
    },
  };
}

function dependInDev(
  template: Template,
  definition: Definition | undefined,
  context: RenderContext,
  state: ComponentState,
): void {
  const { file, kind, plainTags } = template;
  for (const name of plainTags.keys()) context.dependOn(componentKey(name));
  if (!definition) return;
  const isListed = kind === 'component' && state.library.entryAt(file);
  if (!isListed || /\.svg$/i.test(file)) context.dependOn(file);
  if (!isListed) return;
  context.dependOn(componentKey(definition.name));
  state.served.set(file, definition);
  if (HTML_FILE.test(file) && !isInside(file, state.config.root)) context.server!.watcher.add(file);
}

async function withAssetsLater(
  rendering: RenderedPage | Promise<RenderedPage>,
  page: Page,
  context: RenderContext,
  state: ComponentState,
): Promise<Rendered> {
  const rendered = await rendering;
  const isWholeSite = !state.library.options.splitAssets && rendered.components.length > 0;
  if (!isWholeSite) return withAssets(rendered, undefined, page, context, state);
  context.dependOn(SITE_KEY);
  const { components, pages } = await state.site();
  const site = pages?.has(page.file) === false ? undefined : components;
  return withAssets(rendered, site, page, context, state);
}

/** Names the sheets and scripts of a page's components, or those of the whole `site`. */
function withAssets(
  { html, components, isFragment }: RenderedPage,
  site: Definition[] | undefined,
  page: Page,
  { bundler, server }: RenderContext,
  state: ComponentState,
): Rendered {
  const { config } = state;
  const groups =
    site && !isFragment
      ? [{ name: SITE_SHEET, styles: site.flatMap(({ styles }) => styles) }]
      : components;
  const sheets = groups
    .filter(({ styles }) => styles.length > 0)
    .map(({ name, styles }): Sheet => ({ name, styles, owner: state }));
  const files = (site ?? components).flatMap(({ scripts }) => scripts.map(({ file }) => file));
  const scripts =
    site && files.length > 0 ? [SITE_SCRIPT] : files.map((file) => sourceUrl(file, config));
  if (server) state.reportShadowed(page.warn);
  if (!bundler || sheets.length === 0) return { html, sheets, scripts, isFragment };

  if (!isSingleFile(bundler.environment.config.build.rollupOptions))
    return {
      html,
      sheets: emitSheets(sheets, bundler, state),
      scripts,
      isFragment,
    };
  // There is no room for entries of their own, and no other page to disturb their order.
  const links = sheets
    .flatMap(({ styles }) => styles)
    .map(({ file }) => `<link rel="stylesheet" href="${escapeHtml(sourceUrl(file, config))}">\n`)
    .join('');
  return { html: isFragment ? html + links : appendToHead(html, links), scripts, isFragment };
}
