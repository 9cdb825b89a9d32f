import { findAttribute, isModuleScript, scan, splitAtHoles, urlSyntax } from '@plainpages/shared';
import type { Plan } from './plan.ts';

/** The files of the first page that has an entry's text, or the inline code that `query` names. */
export function sourcesOf(plan: Plan, path: string, query: string): readonly string[] {
  const lists = plan.sources.get(path) ?? [];
  if (lists.length <= 1) return lists[0] ?? [];
  const index = /\bindex=(\d+)/.exec(query)?.[1];
  const html = plan.entries.get(path)!;
  const start = inlineCodeStarts(html)[Number(index)];
  if (start === undefined) return [];
  return lists[splitAtHoles(html.slice(0, start)).at(-2) as number] ?? [];
}

/** Where each module script and piece of CSS starts, in the order in which Vite numbers them. */
function inlineCodeStarts(html: string): number[] {
  return [...scan(html)].flatMap((tag) => {
    if (tag.type !== 'start') return [];
    const style = findAttribute(tag, 'style');
    return [
      isModuleScript(tag) && !findAttribute(tag, 'vite-ignore'),
      style && urlSyntax(tag, style),
      tag.name === 'style' && (tag.textEnd ?? 0) > tag.end,
    ].flatMap((isCode) => (isCode ? tag.start : []));
  });
}
