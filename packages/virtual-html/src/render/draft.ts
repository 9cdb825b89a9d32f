import {
  isDocument,
  layoutOf,
  scan,
  type NextLayout,
  type Page,
  type RenderContext,
} from '@plainpages/shared';
import type { Project } from '../project.ts';
import type { SitePage } from '../site/catalog.ts';
import type { Outline } from '../site/outline.ts';
import { extensionOf, isMarkdownExtension } from '../site/routes.ts';
import { labelOf } from '../site/title.ts';
import { minimalDocument } from './documents.ts';
import { shieldData, startDrafting, type Drafting, type Inputs } from './drafting.ts';
import { bodyOf, withData } from './engine.ts';
import { layoutFileOf, LAYOUTS_KEY, wrapInLayouts } from './layouts.ts';

/** A page after its engine and those of its layouts, ready for the before hooks. */
export interface Draft extends NextLayout, Pick<RenderContext, 'interpolate'> {
  html: string;
}

export async function draftPage(
  page: SitePage,
  drafting: Drafting,
  outline?: Outline,
  takesLayout = true,
): Promise<Draft> {
  const { project, context, locals, globals, dependOn } = drafting;
  const { engines, pipeline } = project;
  const own = drafting.templates[0]!;
  const engine = engines.engineFor(page.source);
  const interpolate = !engine || engine === engines.markdown;
  let html = bodyOf(own);
  if (engine === engines.markdown) html = await engine(own, {}, context);
  else if (engine) html = await withData(locals, globals, (data) => engine(own, data, context));
  html = outline?.take(html, interpolate && context.hasComponents) ?? html;
  let layout = takesLayout && layoutOf(locals, own.file, own.text);

  if (
    layout === undefined &&
    isMarkdownExtension(extensionOf(own.file)) &&
    isBareBody(html) &&
    !pipeline.templates.some(({ defaultLayout }) => defaultLayout)
  ) {
    if (layoutFileOf('base', project)) layout = 'base';
    else
      html = minimalDocument(
        labelOf(page.path, own.file, locals, () => html),
        html,
        '',
        typeof locals.lang === 'string' ? locals.lang : undefined,
      );
    dependOn(LAYOUTS_KEY);
  }
  if (!layout) return { html, layout, interpolate };
  const keepsBraces = interpolate && context.hasComponents;
  return { interpolate, ...(await wrapInLayouts(html, layout, drafting, keepsBraces)) };
}

/** Lets html-components use a layout that has an engine, as for `<layout name="base" />`. */
export const engineLayouts =
  (project: Project, page: Page, inputs: Inputs): RenderContext['engineLayout'] =>
  (name) => {
    inputs.dependOn(LAYOUTS_KEY);
    const file = layoutFileOf(name, project);
    if (!file || !project.engines.engineFor({ file })) return undefined;
    return async (content, props) => {
      const own = { file: page.file, text: '', bodyStart: 0 };
      const locals = { ...inputs.locals, ...props };
      const drafting = startDrafting(project, page, own, { ...inputs, locals });
      const wrapped = await wrapInLayouts(content, name, drafting, false);
      return { ...wrapped, html: shieldData(wrapped.html, drafting, content) };
    };
  };

function isBareBody(html: string): boolean {
  for (const token of scan(html))
    if (token.type === 'start') return token.name !== 'layout' && !isDocument(html);
  return true;
}
