import type { Constraint } from './constraints.ts';
import type { Role } from './roles.ts';

export interface Ranked {
  /** The item's place in the head as it was written. */
  index: number;
  weight: number;
  roles: readonly Role[];
}

/**
 * Places the heaviest item first, preceded only by what must stay above it, and so on down. Lifting
 * those along, rather than leaving the item to wait for them, keeps an icon link above a script from
 * delaying that script and every stylesheet behind it.
 *
 * What an item lifts is lighter than itself, so the recursion is no deeper than there are weights.
 */
export function order(items: readonly Ranked[], constraints: readonly Constraint[]): Ranked[] {
  if (items.length < 2) return [...items];
  const lastFirst = items.toSorted((a, b) => b.index - a.index);
  const waiting = constraints.map(({ earlier, later }) => ({
    later,
    stack: lastFirst.filter(({ roles }) => roles.includes(earlier)),
  }));
  const taken = new Set<Ranked>();

  function takeWithAllAbove(item: Ranked): Ranked[] {
    const group = [item];
    taken.add(item);
    for (const { index, roles } of group) {
      for (const { later, stack } of waiting) {
        if (!roles.includes(later)) continue;
        while (stack.length > 0 && stack.at(-1)!.index < index) {
          const above = stack.pop()!;
          if (!taken.has(above)) group.push(above);
          taken.add(above);
        }
      }
    }
    return group;
  }

  return items
    .toSorted((a, b) => b.weight - a.weight || a.index - b.index)
    .flatMap((item) =>
      taken.has(item) ? [] : [...order(takeWithAllAbove(item).slice(1), constraints), item],
    );
}
