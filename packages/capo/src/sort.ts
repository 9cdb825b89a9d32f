import { applyEdits, findAttribute, removeAttribute } from '@plainpages/shared';
import { CONSTRAINTS } from './constraints.ts';
import { readItems, type Head, type Item } from './head.ts';
import { resolveOptions, type Mode, type SortHeadOptions } from './options.ts';
import { order, type Ranked } from './order.ts';
import { adapterFor, loadRules } from './reference.ts';
import { declaresCharset, rolesOf } from './roles.ts';

/** One above capo's top weight: the charset counts only in a page's first 1,024 bytes. */
export const CHARSET_WEIGHT = 11;

/** The head's items in their new order. */
export function planOrder({ html, items }: Head, mode: Mode): Ranked[] {
  const { getWeight } = loadRules();
  const adapter = adapterFor(html);
  const weigh = ({ tag }: Item) => {
    if (!tag) return 0;
    return declaresCharset(tag) ? CHARSET_WEIGHT : getWeight({ tag, children: [] }, adapter);
  };
  const ranked = items.map((item, index) => ({ index, weight: weigh(item), roles: rolesOf(item) }));
  return order(ranked, CONSTRAINTS[mode]);
}

const asWritten = (item: Item, html: string) => html.slice(item.start, item.end);

export function withoutMark(item: Item, html: string): string {
  const mark = item.tag && findAttribute(item.tag, 'data-capo');
  if (!mark) return asWritten(item, html);
  const { start, end } = removeAttribute(html, mark);
  const edit = { start: start - item.start, end: end - item.start, text: '' };
  return applyEdits(asWritten(item, html), [edit]);
}

export function rearrange({ html, items }: Head, plan: readonly Ranked[], write = asWritten) {
  let result = html.slice(0, items[0]!.start);
  for (const { index } of plan) result += write(items[index]!, html);
  return result + html.slice(items.at(-1)!.end);
}

/** Sorts the head of a document, and changes nothing else. `data-capo` attributes stay. */
export function sortHead(html: string, options: SortHeadOptions = {}): string {
  const { mode } = resolveOptions('sortHead', options);
  const head = readItems(html);
  return head.items.length < 2 ? html : rearrange(head, planOrder(head, mode));
}
