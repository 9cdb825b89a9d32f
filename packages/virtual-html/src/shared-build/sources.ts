import { findAttribute, isModuleScript, scan, splitAtHoles, urlSyntax } from '@plainpages/shared';
import type { Plan } from './plan.ts';

/** The files of the first page that has an entry's text, or the inline code that `query` names. */
export function sourcesOf(plan: Plan, path: string, query: string): readonly string[] {
  const lists = plan.sources.get(path) ?? [];
  if (lists.length <= 1) return lists[0] ?? [];
  const index = /\bindex=(\d+)/.exec(query)?.[1];
  const start = inlineCodeStarts(plan.entries.get(path)!)[Number(index)];
  return start === undefined ? [] : sourcesAt(plan, path, start);
}

/** The files of the first page that has what stands at an offset of an entry. */
export function sourcesAt(plan: Plan, path: string, offset: number): readonly string[] {
  const lists = plan.sources.get(path)!;
  const before = plan.entries.get(path)!.slice(0, offset);
  return lists[lists.length > 1 ? (splitAtHoles(before).at(-2) as number) : 0] ?? [];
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
