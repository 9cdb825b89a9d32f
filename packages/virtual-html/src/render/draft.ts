import {
  isDocument,
  layoutOf,
  parseFrontMatter,
  placeOfKey,
  readText,
  scan,
  type SourcePage,
} from '@plainpages/shared';
import type { Data } from '../options.ts';
import type { SitePage } from '../site/catalog.ts';
import { extensionOf, isHtmlExtension } from '../site/routes.ts';
import { titleOf } from '../site/title.ts';
import type { Project } from '../project.ts';
import { minimalDocument } from './documents.ts';
import { bodyOf, withData, type EngineContext, type Template } from './engine.ts';
import { findLayout, layoutCycle, unknownLayout, unrenderableLayout } from './layouts.ts';

/** A page after its engine and those of its layouts, ready for the before hooks. */
export interface Draft extends Pick<SourcePage, 'layout' | 'layoutFile' | 'interpolate'> {
  html: string;
  /** The page's own file, then every layout and include that went into it. */
  templates: Template[];
}

type Inputs = Pick<SourcePage, 'locals' | 'globals' | 'dependOn' | 'warn'>;

// An engine's output holds data, in which `{{` is text. Around a page's own `{{ }}`, which is
// still to be filled in, the engine's braces are kept apart until the before hooks have run.
const OWN_BRACES = 'plainpages-own-braces';
const APART = '{plainpages-text{';
export const rejoinBraces = (html: string) => html.replaceAll(APART, '{{');

const unchanged = (text: string) => text;

export async function draftPage(
  project: Project,
  page: SitePage,
  own: Template,
  inputs: Inputs,
): Promise<Draft> {
  const { engines, layoutsDir, options, beforeHooks } = project;
  const { root } = project.config;
  const { locals, globals, dependOn, warn } = inputs;
  const isHtml = page.path.endsWith('.html');
  const templates = [own];
  const hasComponents = isHtml && beforeHooks.length > 0;
  const context: EngineContext = {
    root,
    warn,
    hasComponents,
    shield: isHtml ? project.shield : unchanged,
    rebase: isHtml ? project.rebaser.rebaseHtml : unchanged,
    include(file) {
      dependOn(file);
      templates.push({ file, text: readText(file), bodyStart: 0 });
      return templates.at(-1)!;
    },
  };

  const ownEngine = engines.engineFor(page.source);
  let html = ownEngine
    ? await withData(locals, globals, (data) => ownEngine(own, data, context))
    : bodyOf(own);
  const interpolate = !ownEngine || ownEngine === engines.markdown;
  const keepsBraces = interpolate && hasComponents;
  let layout = layoutOf(locals, own.file, own.text);

  if (
    layout === undefined &&
    extensionOf(own.file) === '.md' &&
    isBareBody(html) &&
    !beforeHooks.some((hook) => hook.defaultLayout)
  ) {
    if (findLayout('base', layoutsDir, options.extensions)) layout = 'base';
    else
      html = minimalDocument(
        titleOf(page.path, locals, own.file, bodyOf(own)),
        html,
        '',
        typeof locals.lang === 'string' ? locals.lang : undefined,
      );
    dependOn(LAYOUTS_KEY);
  }

  const wrappers: string[] = [];
  let defaults: Data = {};
  for (let inner = own; layout;) {
    const at = placeOfKey('layout', inner.file, inner.text);
    const file = findLayout(layout, layoutsDir, options.extensions);
    const engine = file && engines.engineFor({ file });
    dependOn(LAYOUTS_KEY);
    if (!file && !hasComponents) throw unknownLayout(layout, layoutsDir, root, at);
    if (!file || (!engine && hasComponents && isHtmlExtension(extensionOf(file)))) {
      return { html, templates, interpolate, layout, layoutFile: file };
    }
    if (!engine) throw unrenderableLayout(file, root, at);
    if (wrappers.includes(file)) throw layoutCycle([...wrappers, file], root, at);
    wrappers.push(file);

    const wrapper = context.include(file);
    const { data, bodyStart } = parseFrontMatter(wrapper.text, file);
    wrapper.bodyStart = bodyStart;
    defaults = { ...data, ...defaults };

    const content = context.rebase(
      keepsBraces ? html.replaceAll('{{', OWN_BRACES) : html,
      own.file,
    );
    html = context.rebase(
      await withData({ ...defaults, ...locals, content }, globals, (all) =>
        engine(wrapper, all, context),
      ),
      file,
    );
    if (keepsBraces) html = html.replaceAll('{{', APART).replaceAll(OWN_BRACES, '{{');

    layout = layoutOf(data, file, wrapper.text) ?? false;
    inner = wrapper;
  }
  return { html, templates, interpolate, layout };
}

/** What depends on which layouts exist depends on this key. */
export const LAYOUTS_KEY = 'virtual-html:layouts';

function isBareBody(html: string): boolean {
  for (const token of scan(html))
    if (token.type === 'start') return token.name !== 'layout' && !isDocument(html);
  return true;
}
