import { isPlainPagesError, messageOf, PlainPagesError } from '@plainpages/shared';
import type { Render, ResolvedOptions } from '../options.ts';
import { extensionOf } from '../site/routes.ts';
import type { Source } from '../site/sources.ts';
import { createEjsEngine } from './ejs.ts';
import { bodyOf, type Engine } from './engine.ts';
import { createMarkdownEngine } from './markdown.ts';
import { pugEngine } from './pug.ts';

export function createEngines({ render, engines }: ResolvedOptions) {
  const markdown = createMarkdownEngine();
  const ejs = createEjsEngine();
  const builtIn: Record<string, Engine> = { '.md': markdown, '.ejs': ejs, '.pug': pugEngine };

  /** The engine of a page or layout; none for plain HTML. */
  function engineFor({ file, value }: Pick<Source, 'file' | 'value'>): Engine | undefined {
    const isTemplate = typeof value === 'object' && 'template' in value;
    if (typeof value === 'object' && !isTemplate) return undefined;
    const extension = extensionOf(file);
    const custom =
      (isTemplate ? value.render : undefined) ??
      render ??
      engines[extension] ??
      (extension === '.htm' ? engines['.html'] : undefined);
    return custom ? fromRender(custom) : (builtIn[extension] ?? (isTemplate ? ejs : undefined));
  }
  return { engineFor, markdown };
}

export type Engines = ReturnType<typeof createEngines>;

const fromRender =
  (render: Render): Engine =>
  async (template, data) => {
    const problem = { code: 'render-failed', at: template.file };
    let output: unknown;
    try {
      output = await render(bodyOf(template), data, template.file);
    } catch (error) {
      if (isPlainPagesError(error)) throw error;
      throw new PlainPagesError({
        ...problem,
        message: `Rendering failed: ${messageOf(error)}`,
        cause: error,
      });
    }
    if (typeof output === 'string') return output;
    throw new PlainPagesError({
      ...problem,
      message: `The render function gave ${typeof output}, not a string.`,
      hint: 'Return the HTML.',
    });
  };
