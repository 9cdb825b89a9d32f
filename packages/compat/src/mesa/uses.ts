import {
  appendHtml,
  DEFAULT_SLOT,
  isControl,
  isElement,
  isFiller,
  parseStartTag,
  type Definition,
  type Element,
  type Fill,
  type Job,
  type ParseState,
  type Node,
  type Piece,
  type Use,
} from '@plainpages/vite-plugin-html-components/internal';
import { adaptive } from './adaptive.ts';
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
): Node {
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

  function adapt(callee: Definition): [Use] {
    const isNamed = ({ asFill }: Child) => asFill !== undefined && callee.slots.has(asFill.slot);
    if (!children.some(isNamed)) return [plain];
    // Of two children for one target, the later wins.
    const named = new Map(children.filter(isNamed).map(({ asFill }) => [asFill!.slot, asFill!]));
    const rest = contentOf(children.filter((child) => !isNamed(child)));
    const fills = [...named.values(), { ...rest, slot: LEFT_OVER }];
    const attributes = [...plain.attributes, ...(named.get(DEFAULT_SLOT)?.attributes ?? [])];
    return [{ ...plain, attributes, fills }];
  }
  return adaptive(plain, adapt);
}

/** One node for a list that is filled later. */
const block = (nodes: Node[], at: number): Node => ({
  type: 'if',
  at,
  branches: [{ at, test: undefined, nodes }],
});
