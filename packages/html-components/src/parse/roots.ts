import { findAttribute } from '@plainpages/shared';
import { isLaterBranch } from './to-tree.ts';
import { isElement, isFiller, type Element, type Piece } from './markup.ts';
import { isControl } from './tags.ts';

const NO_ROOT = new Set(['script', 'style', 'page-head']);

/** A component's single root: one element, or one for each branch of a condition. */
export function findRoots(top: readonly Piece[], source: string): Element[] {
  const roots: Element[] = [];
  const lists = [top];
  for (const pieces of lists) {
    for (const element of branchesOf(pieces, source)) {
      const { name, attributes } = element.tag;
      if (attributes.some((each) => each.name === ':for' && isControl(each))) continue;
      if (element.type !== 'boundary') roots.push(element);
      else if (name === 'template') lists.push(element.pieces);
      else if (name !== 'slot') roots.push(element);
    }
  }
  return roots;
}

function branchesOf(pieces: readonly Piece[], source: string): Element[] {
  const elements: Element[] = [];
  let end = 0;
  for (const piece of pieces) {
    // The content of a plain element is among its siblings, and its last run may reach past it.
    if (piece.end <= end) continue;
    if (!isElement(piece)) {
      if (!isFiller({ ...piece, start: Math.max(piece.start, end) }, source)) return [];
    } else {
      end = piece.end;
      if (!NO_ROOT.has(piece.tag.name)) elements.push(piece);
    }
  }
  const [first, ...rest] = elements;
  const isChain = first && findAttribute(first.tag, ':if') && rest.every(isLaterBranch);
  return rest.length === 0 || isChain ? elements : [];
}
