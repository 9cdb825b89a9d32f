// The way of a Markdown file. Nothing but `parser.ts` knows the parser, so that all the rest also
// works with `markdown.render`. Each step returns at once if the file has no use for it.

import { partBraces, withCode } from '@plainpages/shared';
import type { ResolvedMarkdown } from '../../options.ts';
import { bodyOf, type EngineContext, type Template } from '../engine.ts';
import { makeAlerts } from './alerts.ts';
import { markBlocks } from './blocks.ts';
import { keepCodeAsText } from './code.ts';
import { addFenceMeta } from './fence-meta.ts';
import { addHeadingIds } from './heading-ids.ts';
import { keepLazyTags } from './lazy-tags.ts';
import { checkNesting } from './nesting.ts';
import { liftSlots, unwrapRawHtml } from './paragraphs.ts';
import { parse, parseWith } from './parser.ts';
import { Placeholders } from './placeholders.ts';
import { protect, unprotect } from './protect.ts';
import { markRawTags, unnestLinks } from './raw-tags.ts';
import { refuseLinks } from './refused-links.ts';

export type MarkdownContext = Pick<
  EngineContext,
  'hasComponents' | 'isComponent' | 'fenceMeta' | 'shield' | 'warn'
>;

/** It is synchronous unless `options.render` is given. */
export function renderMarkdown(
  template: Template,
  options: ResolvedMarkdown,
  { hasComponents, isComponent, fenceMeta, shield, warn }: MarkdownContext,
): string | Promise<string> {
  const { render, gfm, templates } = options;
  const source = bodyOf(template);
  checkNesting(template);
  const placeholders = new Placeholders(source);
  const { markdown, hasExpressions } = protect(source, placeholders, { isComponent, templates });
  if (hasExpressions && !hasComponents) {
    warn(
      withCode(
        'unfilled-expression',
        'Markdown holds {{ }}, which stays as written. To fill it in, add @plainpages/vite-plugin-html-components.',
      ),
    );
  }
  const marked = markRawTags(markdown, placeholders, render !== undefined);
  const prepared = markBlocks(marked, placeholders, isComponent);

  function finish(parsed: string): string {
    let html = addHeadingIds(parsed, placeholders, hasComponents);
    if (gfm) html = makeAlerts(html);
    if (gfm) html = unnestLinks(html, placeholders);
    if (fenceMeta) html = addFenceMeta(html, source, placeholders);
    if (hasExpressions) html = unwrapRawHtml(html, placeholders);
    if (source.includes('slot=')) html = liftSlots(html, placeholders);
    html = unprotect(keepCodeAsText(html, placeholders, shield), placeholders);
    return templates ? html : partBraces(html);
  }
  return render
    ? parseWith(render, prepared, template.file).then(finish)
    : finish(parse(refuseLinks(keepLazyTags(prepared, placeholders), placeholders), options));
}
