import {
  allLists,
  appendHtml,
  DEFAULT_SLOT,
  isControl,
  isElement,
  isFiller,
  parseStartTag,
  type Callee,
  type Element,
  type Fill,
  type Job,
  type Loop,
  type ParseState,
  type Node,
  type Piece,
  type Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { parsePassed } from './attributes.ts';
import { asFallback, takeTargets } from './targets.ts';

// Which children fill targets depends on the component, which may not be loaded yet and may change
// in dev. So each child is parsed for both cases, and the use adapts when it is rendered.

/** No component has this slot, so what is put there is left out with a warning. */
export const LEFT_OVER = ' ';

interface Child {
  at: number;
  /** All of it, as ordinary content. */
  nodes: Node[];
  asFill?: Fill;
  isFiller: boolean;
}

function parseCandidate(child: Element, job: Job, state: ParseState): Child {
  const { start: at, contentEnd, end } = child;
  const content = asFallback(state.schedule(child.pieces, [], job), takeTargets(child, state), at);
  const nodes: Node[] = [];
  parseStartTag(child, { ...job, nodes }, state);
  nodes.push(block(content, at));
  appendHtml(nodes, state.source.slice(contentEnd, end));
  const attributes = parsePassed(child, job, state);
  return {
    at,
    nodes,
    isFiller: false,
    asFill: {
      at,
      slot: child.tag.name,
      nodes: content,
      attributes,
      receives: state.receivers.get(child),
    },
  };
}

const canFill = ({ type, tag }: Element) =>
  type !== 'boundary' &&
  !/^(?:script|style|template)$/.test(tag.name) &&
  !tag.attributes.some(
    (each) => isControl(each) || each.name === ':raw' || each.name === `#${DEFAULT_SLOT}`,
  );

/** Neighbours that cannot fill a target stay together, as a chain of conditions must. */
function parseChildren(pieces: readonly Piece[], job: Job, state: ParseState): Child[] {
  const groups: (Element | Piece[])[] = [];
  for (const piece of pieces) {
    const last = groups.at(-1);
    if (isElement(piece) && canFill(piece)) groups.push(piece);
    else if (Array.isArray(last)) last.push(piece);
    else groups.push([piece]);
  }
  return groups.map((group) => {
    if (!Array.isArray(group)) return parseCandidate(group, job, state);
    const first = group.find((piece) => !isFiller(piece, state.source));
    return {
      at: (first ?? group[0]!).start,
      nodes: state.schedule(group, [], job),
      isFiller: !first,
    };
  });
}

/** `slots` are those of the component around it, if the tag is a target itself. */
export function parseComponent(
  element: Element,
  slots: string[],
  job: Job,
  state: ParseState,
): Use {
  const { start: at, tag } = element;
  const children = parseChildren(element.pieces, job, state);
  const contentOf = (some: Child[]): Fill => ({
    at: some.find((child) => !child.isFiller)?.at ?? at,
    slot: DEFAULT_SLOT,
    nodes: asFallback(
      some.map(({ nodes }) => block(nodes, at)),
      slots,
      at,
    ),
  });
  const plain: Use = {
    type: 'use',
    at,
    kind: 'component',
    name: tag.name,
    attributes: parsePassed(element, job, state),
    fills: [contentOf(children)],
    receives: state.receivers.get(element),
  };

  function adapt(callee: Callee): Node[] {
    const isNamed = ({ asFill }: Child) => asFill !== undefined && callee.slots.has(asFill.slot);
    if (!children.some(isNamed)) return [plain];
    // Of two children for one target, the later wins.
    const named = new Map(children.filter(isNamed).map(({ asFill }) => [asFill!.slot, asFill!]));
    const rest = contentOf(children.filter((child) => !isNamed(child)));
    const fills = [...named.values(), { ...rest, slot: LEFT_OVER }];
    const attributes = [...plain.attributes, ...(named.get(DEFAULT_SLOT)?.attributes ?? [])];
    return [{ ...plain, attributes, fills }];
  }
  return { ...plain, adapt: remembered(adapt) };
}

/** One node for a list that is filled later. */
const block = (nodes: Node[], at: number): Node => ({
  type: 'if',
  at,
  branches: [{ at, test: undefined, nodes }],
});

function remembered(adapt: (callee: Callee) => Node[]): (callee: Callee) => Node[] {
  const results = new WeakMap<Callee, Node[]>();
  return (callee) => results.get(callee) ?? results.set(callee, adapt(callee)).get(callee)!;
}

/** A loop on a component's tag repeats only its `#default` element, if it has marked one. */
export function passLoops(top: Node[]): void {
  // Listed first, or the walk would meet each loop again inside the use that replaces it.
  const lists = [...allLists(top)];
  for (const nodes of lists)
    for (const [index, node] of nodes.entries())
      if (node.type === 'for') nodes[index] = passLoop(node) ?? node;
}

function passLoop(loop: Loop): Use | undefined {
  const [first] = loop.nodes;
  const filter = first?.type === 'if' && first.branches.length === 1 ? first : undefined;
  const use = filter ? filter.branches[0]!.nodes[0] : first;
  // The loop of a `<template>` around the tag stands before it.
  if (use?.type !== 'use' || !use.adapt || loop.at < use.at) return undefined;
  const { at, adapt: adaptOnce } = use;

  function adapt(callee: Callee): Node[] {
    const [{ attributes, fills }] = adaptOnce(callee) as [Use];
    if (!callee.repeated.has(DEFAULT_SLOT) || fills.length > 1) return [loop];
    let nodes: Node[] = [{ type: 'round', at, attributes, nodes: fills[0]!.nodes }];
    if (filter) nodes = [{ ...filter, branches: [{ ...filter.branches[0]!, nodes }] }];
    const fill: Fill = { at, slot: DEFAULT_SLOT, nodes: [{ ...loop, nodes }], repeats: true };
    return [{ ...(use as Use), attributes: [], fills: [fill], adapt: undefined }];
  }
  return {
    ...use,
    attributes: [],
    fills: [{ at, slot: DEFAULT_SLOT, nodes: [loop] }],
    adapt: remembered(adapt),
  };
}
