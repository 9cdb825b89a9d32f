import {
  displayPath,
  findLayout,
  layoutOf,
  parseFrontMatter,
  partBraces,
  placeOfKey,
  PlainPagesError,
  unknownLayout,
  type NextLayout,
  type Place,
} from '@plainpages/shared';
import type { Data } from '../options.ts';
import type { Project } from '../project.ts';
import { extensionOf, isHtmlExtension } from '../site/routes.ts';
import type { Drafting } from './drafting.ts';
import { withData } from './engine.ts';

/** What depends on which layouts exist depends on this key. */
export const LAYOUTS_KEY = 'virtual-html:layouts';

/** Stands for a page's own `{{` while the engine of its layout runs. */
const OWN_BRACES = 'plainpages-own-braces';

/** The file of a layout. A build looks each name up once. */
export function layoutFileOf(name: string, project: Project): string | undefined {
  const { layoutFiles, layoutsDir, options, config } = project;
  if (config.command === 'serve' || !layoutFiles.has(name))
    layoutFiles.set(name, findLayout(name, layoutsDir, options.extensions));
  return layoutFiles.get(name);
}

/**
 * Wraps HTML in a layout and in those around that, as far as they have engines. An HTML layout is
 * left to html-components. With `keepsBraces`, the HTML's own `{{ }}` are still to be filled in.
 */
export async function wrapInLayouts(
  body: string,
  first: NextLayout['layout'],
  { project, templates, context, locals, globals, dependOn }: Drafting,
  keepsBraces: boolean,
): Promise<NextLayout & { html: string }> {
  const { root } = project.config;
  const own = templates[0]!;
  const wrappers: string[] = [];
  let [html, layout] = [body, first];
  let defaults: Data = {};
  for (let inner = own; layout;) {
    const at = () => placeOfKey('layout', inner.file, inner.text);
    const file = layoutFileOf(layout, project);
    const engine = file && project.engines.engineFor({ file });
    dependOn(LAYOUTS_KEY);
    if (!file && !context.hasComponents)
      throw new PlainPagesError({ ...unknownLayout(layout, project.layoutsDir, root), at: at() });
    if (!file || (!engine && context.hasComponents && isHtmlExtension(extensionOf(file))))
      return { html, layout, layoutFile: file };
    if (!engine) throw unrenderableLayout(file, root, at());
    if (wrappers.includes(file)) throw layoutCycle([...wrappers, file], root, at());
    wrappers.push(file);

    const wrapper = context.include(file);
    const { data, bodyStart } = parseFrontMatter(wrapper.text, file);
    wrapper.bodyStart = bodyStart;
    defaults = { ...data, ...defaults };

    const content = context.rebase(
      keepsBraces ? html.replaceAll('{{', OWN_BRACES) : html,
      own.file,
    );
    const variables = { ...defaults, ...locals, content };
    html = await withData(variables, globals, (all) => engine(wrapper, all, context));
    html = context.rebase(html, file);
    // An engine's output holds data, in which `{{` is text.
    if (keepsBraces) html = partBraces(html).replaceAll(OWN_BRACES, '{{');

    layout = layoutOf(data, file, wrapper.text) ?? false;
    inner = wrapper;
  }
  return { html, layout };
}

const unrenderableLayout = (file: string, root: string, at: Place) =>
  new PlainPagesError({
    code: 'missing-engine',
    message: `Nothing can render the layout ${displayPath(file, root)}.`,
    hint: 'Install @plainpages/vite-plugin-html-components for HTML layouts, or set "render" or "engines".',
    at,
  });

const layoutCycle = (files: readonly string[], root: string, at: Place) =>
  new PlainPagesError({
    code: 'layout-cycle',
    message: `These layouts wrap each other: ${files.map((file) => displayPath(file, root)).join(' → ')}.`,
    hint: 'Remove "layout" from the outermost one.',
    at,
  });
