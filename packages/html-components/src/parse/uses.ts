import { attributeText, findAttribute, getAttribute } from '@plainpages/shared';
import { AT_LAYOUT_KEY, DEFAULT_SLOT, type Fill, type Use } from '../tree.ts';
import { isBuildScript } from './embedded.ts';
import type { Job, Lowering } from './lowering.ts';
import { isElement, isFiller, type Element, type Piece } from './markup.ts';
import { lowerAttribute, takeAttribute } from './tags.ts';

function takeSlot(child: Element): string | undefined {
  const named = takeAttribute(child, 'slot');
  if (named && child.tag.name === 'template') child.type = 'boundary';
  return named && attributeText(named);
}

/** Sorts the content of a use by the slot that it fills. */
export function lowerFills(pieces: readonly Piece[], job: Job, lowering: Lowering): Fill[] {
  const { slotOf = takeSlot } = lowering.dialect;
  const fillOf = (slot: string, list: readonly Piece[]): Fill => {
    const first = list.find((piece) => !isFiller(piece, lowering.source)) ?? list[0]!;
    return { at: first.start, slot, nodes: lowering.lower(list, [], job) };
  };
  if (!pieces.some(isElement)) return pieces.length > 0 ? [fillOf(DEFAULT_SLOT, pieces)] : [];

  const bySlot = new Map<string, Piece[]>();
  for (const piece of pieces) {
    const isCandidate = !job.isRaw && isElement(piece) && piece.isDirect;
    const slot = (isCandidate && slotOf(piece, lowering)) || DEFAULT_SLOT;
    const list = bySlot.get(slot);
    if (list) list.push(piece);
    else bySlot.set(slot, [piece]);
  }
  return Array.from(bySlot, ([slot, list]) => fillOf(slot, list));
}

/** `nameFrom` is the attribute that holds the name, if the tag is not the name itself. */
export function lowerUse(
  element: Element,
  nameFrom: string | undefined,
  job: Job,
  lowering: Lowering,
): Use {
  const written = nameFrom ? takeAttribute(element, nameFrom) : undefined;
  const named = written && lowerAttribute(written, job, lowering);
  let name: Use['name'] = element.tag.name;
  if (named?.type === 'computed') name = named;
  else if (written) name = attributeText(written);
  return {
    type: 'use',
    at: element.start,
    kind: 'component',
    name,
    attributes: element.tag.attributes.map((each) => lowerAttribute(each, job, lowering)),
    fills: lowerFills(element.pieces, job, lowering),
    receives: lowering.receivers.get(element),
  };
}

/** The use of a layout that wraps all of a page or layout, by its `<layout>` tag or else `name`. */
export function lowerLayout(
  name: string | undefined,
  job: Job,
  lowering: Lowering,
): Use | undefined {
  const { pieces } = job;
  const isPreamble = (piece: Piece) =>
    isElement(piece)
      ? isBuildScript(piece) || piece.tag.name === 'page-head'
      : isFiller(piece, lowering.source);
  const index = pieces.findIndex((piece) => !isPreamble(piece));
  const first = pieces[index];
  if (first?.type !== 'boundary' || first.tag.name !== 'layout') {
    if (name === undefined) return undefined;
    const fills = lowerFills(pieces, job, lowering);
    const use = { type: 'use', kind: 'layout', receives: undefined } as const;
    return { ...use, at: AT_LAYOUT_KEY, name, attributes: [], fills };
  }

  const hasName = findAttribute(first.tag, 'name') !== undefined;
  const fallback = name ?? lowering.surroundings.defaultLayout;
  if (hasName ? !getAttribute(first.tag, 'name') : !fallback) {
    const hint = 'Write <layout name="base" /> for base.html in the layouts folder.';
    lowering.fail({ code: 'bad-layout', message: 'This names no layout.', hint, at: first.start });
  }
  const body = [...pieces.slice(0, index), ...first.pieces, ...pieces.slice(index + 1)];
  const use = lowerUse({ ...first, pieces: body }, 'name', job, lowering);
  return { ...use, kind: 'layout', name: hasName ? use.name : fallback! };
}
