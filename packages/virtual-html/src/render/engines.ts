import { isPlainPagesError, messageOf, PlainPagesError, type Pipeline } from '@plainpages/shared';
import type { Render, ResolvedOptions } from '../options.ts';
import { extensionOf } from '../site/routes.ts';
import type { Source } from '../site/sources.ts';
import { createEjsEngine } from './ejs.ts';
import { bodyOf, type Engine } from './engine.ts';
import { renderAhead } from './ahead/index.ts';
import { renderMarkdown } from './markdown/index.ts';
import { pugEngine } from './pug.ts';

/** Longer and shorter spellings, which have the engine of the usual one. */
const USUAL: Record<string, string> = { '.htm': '.html', '.markdown': '.md' };

export function createEngines({ render, engines, markdown: options }: ResolvedOptions) {
  let ahead: ReturnType<typeof renderAhead>;
  const markdown: Engine = (template, _, context) =>
    ahead?.html(template, context) ?? renderMarkdown(template, options, context);
  const ejs = createEjsEngine();
  const builtIn: Record<string, Engine> = { '.md': markdown, '.ejs': ejs, '.pug': pugEngine };

  /** The engine of a page or layout; none for plain HTML. */
  function engineFor({ file, value }: Pick<Source, 'file' | 'value'>): Engine | undefined {
    const isTemplate = typeof value === 'object' && 'template' in value;
    if (typeof value === 'object' && !isTemplate) return undefined;
    const extension = extensionOf(file);
    const usual = USUAL[extension] ?? extension;
    const custom =
      (isTemplate ? value.render : undefined) ?? render ?? engines[extension] ?? engines[usual];
    return custom ? fromRender(custom) : (builtIn[usual] ?? (isTemplate ? ejs : undefined));
  }

  /** Hears of the sources that a build is about to render, in their order. Returns how to end that. */
  function expect(sources: readonly Source[], { templates, fenceMeta }: Pipeline): () => void {
    // A function cannot be sent to a thread.
    if (options.render) return () => {};
    const files = sources.filter((each) => engineFor(each) === markdown).map(({ file }) => file);
    ahead = renderAhead({ files, options, hasComponents: templates.length > 0, fenceMeta });
    return () => (ahead = void ahead?.stop());
  }
  return { engineFor, markdown, expect, readAhead: (file: string) => ahead?.read(file) };
}

const fromRender =
  (render: Render): Engine =>
  async (template, data) => {
    const problem = { code: 'render-failed', at: template.file } as const;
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
