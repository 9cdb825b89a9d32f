import { withCode, type Coded, type Page } from '@plainpages/shared';
import { readItems } from './head.ts';
import type { ResolvedOptions } from './options.ts';
import type { Ranked } from './order.ts';
import { describeGroups, type HeadGroup } from './report.ts';
import { shapeOf } from './shape.ts';
import { planOrder, rearrange, withoutMark } from './sort.ts';
import { findObstacles, hasLateCharset, LATE_CHARSET, validate } from './validate.ts';

interface Outcome {
  plan: Ranked[];
  changesNothing: boolean;
  warnings: Coded[];
  /** Only for a report, since it keeps a whole page in memory. */
  group: HeadGroup | undefined;
}

/** Sorts the pages of one build or dev server, and works out each shape of head once. */
export function createSorter(options: ResolvedOptions, isBuilt: (url: string) => boolean) {
  const outcomes = new Map<string, Outcome>();
  const unreported: HeadGroup[] = [];

  function sort(html: string, { path, warn }: Page): string {
    if (!options.includes(path)) return html;
    const head = readItems(html);
    if (head.items.length === 0 && !head.endedBy) return html;

    const shape = shapeOf(head);
    let outcome = outcomes.get(shape);
    if (!outcome) {
      const plan = planOrder(head, options.mode);
      const findings = options.validate ? validate(head, isBuilt) : [];
      outcome = {
        plan,
        changesNothing: plan.every(({ index }, at) => index === at) && !/data-capo/i.test(shape),
        warnings: [
          ...findObstacles(head).map((message) => withCode('head-not-sorted', `capo: ${message}`)),
          ...findings.map((message) => withCode('invalid-head', `capo: ${message}`)),
        ],
        group: options.report ? { head, path, plan, pages: 0 } : undefined,
      };
      outcomes.set(shape, outcome);
      if (outcome.group) unreported.push(outcome.group);
    }

    const { plan, warnings, group } = outcome;
    if (group) group.pages++;
    for (const message of warnings) warn(message);
    if (options.validate && hasLateCharset(head, plan))
      warn(withCode('invalid-head', `capo: ${LATE_CHARSET}`));
    return outcome.changesNothing ? html : rearrange(head, plan, withoutMark);
  }

  /** Prints the heads that were first seen since the last call. */
  function report(print: (text: string) => void): void {
    if (unreported.length > 0) print(describeGroups(unreported.splice(0), options.mode));
  }

  return { sort, report };
}
