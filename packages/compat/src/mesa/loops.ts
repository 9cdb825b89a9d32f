import {
  allLists,
  DEFAULT_SLOT,
  evaluateAll,
  Output,
} from '@plainpages/vite-plugin-html-components/internal';
import type {
  Custom,
  Definition,
  Fixed,
  Loop,
  Node,
  Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { adaptive, isAdaptive } from './adaptive.ts';

// A loop on a component's tag repeats only its `#default` element, if it has marked one. The loop
// then runs inside the default filling, and each round keeps its attributes and content for that element.

const roundsOf = new WeakMap<Output, { attributes: Fixed[]; content: Output }[]>();

const custom = (nodes: Node[], at: number, render: Custom['render']): Custom => ({
  type: 'custom',
  at,
  nodes,
  render,
});

/** A filling that holds rounds in place of HTML. It may end up with none. */
const collect = (nodes: Node[], at: number) =>
  custom(nodes, at, ({ scope, output }, context) => {
    roundsOf.set(output, []);
    context.push(nodes, scope, output);
  });

const round = ({ at, attributes, fills }: Use) =>
  custom(fills[0]!.nodes, at, ({ scope, output }, context) => {
    const content = new Output();
    roundsOf.get(output)!.push({ attributes: evaluateAll(attributes, scope, context), content });
    context.push(fills[0]!.nodes, scope, content);
  });

/** The `#default` element. Each round sees the instance as if it had been given only that round. */
export const repeatable = (nodes: Node[], at: number): Custom & { repeats: true } => ({
  repeats: true,
  ...custom(nodes, at, ({ scope, output }, context) => {
    const { fills, passed } = scope.instance;
    const filling = fills?.get(DEFAULT_SLOT);
    const rounds = filling && roundsOf.get(filling);
    if (!rounds) return context.push(nodes, scope, output);
    for (const { attributes, content } of rounds.toReversed()) {
      const instance = {
        ...scope.instance,
        fills: new Map(fills).set(DEFAULT_SLOT, content),
        passed: new Map(passed).set(DEFAULT_SLOT, [
          ...(passed?.get(DEFAULT_SLOT) ?? []),
          ...attributes,
        ]),
      };
      context.push(nodes, { ...scope, instance }, output);
    }
  }),
});

const canRepeat = ({ template }: Definition) =>
  [...allLists(template.nodes)].flat().some((node) => 'repeats' in node);

export function passLoops(top: Node[]): void {
  // Listed first, or the walk would meet each loop again inside the node that replaces it.
  const lists = [...allLists(top)];
  for (const nodes of lists)
    for (const [index, node] of nodes.entries())
      if (node.type === 'for') nodes[index] = passLoop(node);
}

function passLoop(loop: Loop): Node {
  const [first] = loop.nodes;
  const filter = first?.type === 'if' && first.branches.length === 1 ? first : undefined;
  const tag = filter ? filter.branches[0]!.nodes[0] : first;
  // The loop of a `<template>` around the tag stands before it.
  if (!isAdaptive(tag) || loop.at < tag.at) return loop;
  const { at, use, adapt: adaptOnce } = tag;

  function adapt(callee: Definition): Node[] {
    const [once] = adaptOnce(callee) as [Use];
    if (once.fills.length > 1 || !canRepeat(callee)) return [loop];
    let nodes: Node[] = [round(once)];
    if (filter) nodes = [{ ...filter, branches: [{ ...filter.branches[0]!, nodes }] }];
    const fill = { at, slot: DEFAULT_SLOT, nodes: [collect([{ ...loop, nodes }], at)] };
    return [{ ...use, attributes: [], fills: [fill] }];
  }
  return adaptive(use, adapt, [loop]);
}
