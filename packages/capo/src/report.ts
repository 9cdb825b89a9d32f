import { styleText } from 'node:util';
import { CONSTRAINTS } from './constraints.ts';
import { quoteTag, type Head } from './head.ts';
import type { Mode } from './options.ts';
import type { Ranked } from './order.ts';

/** The pages whose heads have one shape. `head` and `path` are those of the first. */
export interface HeadGroup {
  head: Head;
  path: string;
  plan: readonly Ranked[];
  pages: number;
}

const MOST_SHOWN = 10;

/** By weight, from capo's grey through blue and green to red. */
const COLOURS = [
  'gray',
  'magenta',
  'blue',
  'cyan',
  'green',
  'greenBright',
  'yellowBright',
  'yellow',
  'redBright',
  'red',
  'magentaBright',
] as const;

/** The commonest heads, each before and after. */
export function describeGroups(groups: readonly HeadGroup[], mode: Mode): string {
  const commonFirst = groups.toSorted((a, b) => b.pages - a.pages);
  const parts = commonFirst.slice(0, MOST_SHOWN).map((group) => describeGroup(group, mode));
  const rest = commonFirst.slice(MOST_SHOWN);
  if (rest.length > 0) {
    const pages = rest.reduce((sum, group) => sum + group.pages, 0);
    parts.push(
      `[plainpages] capo: and ${rest.length} more heads, on ${pages} pages. Narrow "include" to see them.`,
    );
  }
  return parts.join('\n\n');
}

function describeGroup({ head, path, plan, pages }: HeadGroup, mode: Mode): string {
  const label = ({ index }: Ranked) => {
    const { tag } = head.items[index]!;
    return tag ? quoteTag(tag, head.html) : 'a conditional comment';
  };
  const row = (item: Ranked) => {
    const weight = Math.min(item.weight, COLOURS.length - 1);
    const bar = styleText(COLOURS[weight]!, '█'.repeat(weight + 1).padEnd(COLOURS.length));
    return `    ${bar} ${String(weight + 1).padStart(2)} ${label(item)}`;
  };
  const written = plan.toSorted((a, b) => a.index - b.index);
  const declined = written.flatMap((item) =>
    [...holdersOf(item, written, mode)].map(([reason, holders]) => {
      const more = holders.length > 1 ? ` and ${holders.length - 1} more` : '';
      return `    ${label(item)}\n      stays below ${label(holders.at(-1)!)}${more}: ${reason}`;
    }),
  );
  const isUnchanged = plan.every(({ index }, place) => index === place);
  return [
    `[plainpages] capo: the head of ${pages === 1 ? path : `${pages} pages, such as ${path}`}`,
    ...(isUnchanged ? ['  Unchanged'] : ['  Before', ...written.map(row), '  After']),
    ...plan.map(row),
    ...(declined.length > 0 ? ['  Declined (data-capo="free" allows a move)', ...declined] : []),
  ].join('\n');
}

/** The lighter items that `item` may not pass, by the reason. */
function holdersOf(item: Ranked, written: readonly Ranked[], mode: Mode): Map<string, Ranked[]> {
  const constraints = CONSTRAINTS[mode].filter(({ later }) => item.roles.includes(later));
  const holders = new Map<string, Ranked[]>();
  for (const above of written.slice(0, item.index)) {
    if (above.weight >= item.weight) continue;
    const reason = constraints.find(({ earlier }) => above.roles.includes(earlier))?.reason;
    if (!reason) continue;
    if (!holders.has(reason)) holders.set(reason, []);
    holders.get(reason)!.push(above);
  }
  return holders;
}
