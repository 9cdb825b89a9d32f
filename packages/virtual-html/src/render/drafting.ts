import { readText, type Page, type RenderContext } from '@plainpages/shared';
import type { Project } from '../project.ts';
import { bodyOf, type EngineContext, type Template } from './engine.ts';

export type Inputs = Pick<RenderContext, 'locals' | 'globals' | 'dependOn'>;

/** What the engines of one page and its layouts work with. */
export interface Drafting extends Inputs {
  project: Project;
  context: EngineContext;
  /** The page's own file, then every layout and include that has gone into it. */
  templates: Template[];
}

const unchanged = (text: string) => text;

export function startDrafting(
  project: Project,
  { path, warn }: Page,
  own: Template,
  { locals, globals, dependOn }: Inputs,
): Drafting {
  const isHtml = path.endsWith('.html');
  const templates = [own];
  const context: EngineContext = {
    root: project.config.root,
    includesDir: project.includesDir,
    warn,
    hasComponents: isHtml && project.pipeline.templates.length > 0,
    isComponent: (name) => project.pipeline.templates.some((each) => each.isComponent(name)),
    fenceMeta: project.pipeline.fenceMeta,
    shield: isHtml ? project.shield : unchanged,
    rebase: isHtml ? project.rebaser.rebaseHtml : unchanged,
    include(file) {
      dependOn(file);
      templates.push({ file, text: readText(file), bodyStart: 0 });
      return templates.at(-1)!;
    },
  };
  return { project, context, templates, locals, globals, dependOn };
}

/** What an engine printed is data, unless one of these says it in so many words. */
export const shieldData = (html: string, { project, templates }: Drafting, more = ''): string =>
  project.shield(
    html,
    (variable) =>
      !more.includes(variable) && !templates.some((each) => bodyOf(each).includes(variable)),
  );
