import { attributeText, findAttribute, getAttribute } from '@plainpages/shared';
import { AT_LAYOUT_KEY, DEFAULT_SLOT, type Fill, type Use } from '../tree.ts';
import { isBuildScript } from './embedded.ts';
import type { Job, ParseState } from './parse-state.ts';
import { isElement, isFiller, type Element, type Piece } from './markup.ts';
import { parseAttribute, takeAttribute } from './tags.ts';

function takeSlot(child: Element): string | undefined {
  const named = takeAttribute(child, 'slot');
  if (named && child.tag.name === 'template') child.type = 'boundary';
  return named && attributeText(named);
}

/** Sorts the content of a use by the slot that it fills. */
function parseFills(pieces: readonly Piece[], job: Job, state: ParseState): Fill[] {
  const { slotOf = takeSlot } = state.dialect;
  const fillOf = (slot: string, list: readonly Piece[]): Fill => {
    const first = list.find((piece) => !isFiller(piece, state.source)) ?? list[0]!;
    return { at: first.start, slot, nodes: state.schedule(list, [], job) };
  };
  if (!pieces.some(isElement)) return pieces.length > 0 ? [fillOf(DEFAULT_SLOT, pieces)] : [];

  const bySlot = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const isCandidate = !job.isRaw && isElement(piece) && piece.isDirect;
    const slot = (isCandidate && slotOf(piece, state)) || DEFAULT_SLOT;
    const list = bySlot.get(slot);
    if (list) list.push(piece);
    else bySlot.set(slot, [piece]);
  }
  return Array.from(bySlot, ([slot, list]) => fillOf(slot, list));
}

/** `nameFrom` is the attribute that holds the name, if the tag is not the name itself. */
export function parseUse(
  element: Element,
  nameFrom: string | undefined,
  job: Job,
  state: ParseState,
): Use {
  const written = nameFrom ? takeAttribute(element, nameFrom) : undefined;
  const named = written && parseAttribute(written, job, state);
  let name: Use['name'] = element.tag.name;
  if (named?.type === 'computed') name = named;
  else if (written) name = attributeText(written);
  return {
    type: 'use',
    at: element.start,
    kind: 'component',
    name,
    attributes: element.tag.attributes.map((each) => parseAttribute(each, job, state)),
    fills: parseFills(element.pieces, job, state),
    receives: state.receivers.get(element),
  };
}

/** The use of a layout that wraps all of a page or layout, by its `<layout>` tag or else `name`. */
export function parseLayout(
  name: string | undefined,
  job: Job,
  state: ParseState,
): Use | undefined {
  const { pieces } = job;
  const isPreamble = (piece: Piece) =>
    isElement(piece)
      ? isBuildScript(piece) || piece.tag.name === 'page-head'
      : isFiller(piece, state.source);
  const index = pieces.findIndex((piece) => !isPreamble(piece));
  const first = pieces[index];
  if (first?.type !== 'boundary' || first.tag.name !== 'layout') {
    if (name === undefined) return undefined;
    const fills = parseFills(pieces, job, state);
    const at = AT_LAYOUT_KEY;
    return { type: 'use', at, kind: 'layout', name, attributes: [], fills, receives: undefined };
  }

  const hasName = findAttribute(first.tag, 'name') !== undefined;
  const fallback = name ?? state.surroundings.defaultLayout;
  if (hasName ? !getAttribute(first.tag, 'name') : !fallback) {
    const hint = 'Write <layout name="base" /> for base.html in the layouts folder.';
    state.fail({ code: 'bad-layout', message: 'This names no layout.', hint, at: first.start });
  }
  const body = [...pieces.slice(0, index), ...first.pieces, ...pieces.slice(index + 1)];
  const use = parseUse({ ...first, pieces: body }, 'name', job, state);
  return { ...use, kind: 'layout', name: hasName ? use.name : fallback! };
}
