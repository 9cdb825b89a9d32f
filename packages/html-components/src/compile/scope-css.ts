import { createRequire } from 'node:module';
import type * as Postcss from 'postcss';
import type { ChildNode, Container, Root, Rule } from 'postcss';
import type SelectorParser from 'postcss-selector-parser';
import { messageOf, PlainPagesError, type Place } from '@plainpages/shared';
import { tieAll, unwrapGlobals } from './scope-selector.ts';

const load = createRequire(import.meta.url);

export const selectorParser = () => load('postcss-selector-parser') as typeof SelectorParser;

/** `locate` gives the place in the author's file of an offset into `css`. */
export function parseCss(css: string, locate: (offset: number) => Place): Root {
  try {
    return (load('postcss') as typeof Postcss).parse(css, { map: false });
  } catch (error) {
    const { reason = messageOf(error), input } = error as Postcss.CssSyntaxError;
    throw cssError(reason, locate(input?.offset ?? 0));
  }
}

const cssError = (reason: string, at: Place) =>
  new PlainPagesError({ code: 'bad-css', message: `This is not valid CSS: ${reason}.`, at });

/** Ties each selector to the elements that have the attribute `scope`, at no cost in specificity. */
export function scopeCss(css: string, scope: string, locate: (offset: number) => Place): string {
  const parser = selectorParser();
  const root = parseCss(css, locate);
  let current: ChildNode | undefined;

  /** Returns whether all of the rule's selectors are now tied by themselves. */
  const rewrite = (rule: Rule, ties: boolean): boolean => {
    current = rule;
    const selectors = parser().astSync(rule.selector);
    const tied = ties && tieAll(selectors, scope, parser);
    unwrapGlobals(selectors);
    rule.selector = selectors.toString();
    return tied;
  };

  /** Returns whether a node needs no tie from the rule around it. */
  const visit = (node: ChildNode): boolean => {
    if (node.type === 'atrule')
      return (
        /keyframes$/i.test(node.name) || (node.nodes?.slice().map(visit).every(Boolean) ?? false)
      );
    if (node.type !== 'rule') return node.type === 'comment';
    // `.dark { .card {} }` must mean what `.dark .card` does, so such children get an untied parent.
    const parts = splitRule(node, visit);
    return parts.map(({ rule, isTied }) => rewrite(rule, !isTied) || isTied).every(Boolean);
  };

  try {
    root.nodes.slice().forEach(visit);
    return root.toString();
  } catch (error) {
    const reason = error instanceof RangeError ? 'it is nested too deep' : messageOf(error);
    const known = error instanceof TypeError ? 'a selector is incomplete' : reason;
    throw cssError(known.replace(/\.$/, ''), locate(current?.source?.start?.offset ?? 0));
  }
}

/** Splits a rule into one for each run of children that are, or are not, tied by themselves. */
function splitRule(rule: Rule, visit: (node: ChildNode) => boolean) {
  const tied = new Map(rule.nodes.slice().map((child) => [child, visit(child)]));
  const runs: { nodes: ChildNode[]; isTied: boolean }[] = [];
  let isTied = false;
  for (const child of rule.nodes) {
    // A child that was itself split stands before its copies, which share its answer.
    if (child.type !== 'comment') isTied = tied.get(child) ?? isTied;
    const last = runs.at(-1);
    if (last?.isTied === isTied) last.nodes.push(child);
    else runs.push({ nodes: [child], isTied });
  }
  if (runs.length <= 1) return [{ rule, isTied }];
  rule.removeAll();
  const parts = runs.map((run, index) => ({ ...run, rule: index === 0 ? rule : rule.clone() }));
  for (const part of parts) part.rule.append(part.nodes);
  (rule.parent as Container).insertAfter(
    rule,
    parts.slice(1).map((part) => part.rule),
  );
  return parts;
}
