import type SelectorParser from 'postcss-selector-parser';
import type { Node, Pseudo, Root, Selector } from 'postcss-selector-parser';

type Parser = typeof SelectorParser;

/**
 * Whose elements a compound, such as `a.b:hover`, selects: the component's, anyone's, or those of
 * the document or of a parent rule.
 */
type Reach = 'own' | 'global' | 'outside';

const isGlobalMark = (node: Node) =>
  node.type === 'pseudo' && node.value.toLowerCase() === ':global';

const isList = (node: Node): node is Pseudo =>
  node.type === 'pseudo' && /^:(?:is|where)$/i.test(node.value) && node.length > 0;

const isPseudoElement = (node: Node) =>
  node.type === 'pseudo' && /^:(?::|(?:before|after|first-line|first-letter)$)/i.test(node.value);

const isOutside = ({ type, value = '' }: Node) =>
  type === 'nesting' ||
  (type === 'tag' && /^(?:html|body)$/i.test(value)) ||
  (type === 'pseudo' && /^:(?:root|host|:view-transition.*)$/i.test(value));

function compoundsOf(selector: Selector): Node[][] {
  const compounds: Node[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push([]);
    else if (node.type !== 'comment') compounds.at(-1)!.push(node);
  }
  return compounds.filter((nodes) => nodes.length > 0);
}

const subjectOf = (selector: Selector) => compoundsOf(selector).at(-1) ?? [];

function reachOfNode(node: Node): Reach {
  if (isOutside(node)) return 'outside';
  if (!isList(node)) return isGlobalMark(node) ? 'global' : 'own';
  const [first, ...rest] = node.nodes.map((each) => reachOf(subjectOf(each)));
  return rest.every((reach) => reach === first) ? first! : 'own';
}

/** What follows `:global(a)` may narrow it by state or attribute. A class or tag is the component's. */
function reachOf(compound: Node[]): Reach {
  const reaches = compound.map(reachOfNode);
  if (reaches.includes('outside')) return 'outside';
  const mark = reaches.indexOf('global');
  const narrows = ({ type }: Node, index: number) =>
    type === 'pseudo' || (type === 'attribute' && index > mark);
  return mark !== -1 && compound.every(narrows) ? 'global' : 'own';
}

/** Ties each selector of a list to `scope`, and returns whether all of them now are. */
export function tieAll(list: Root | Pseudo, scope: string, parser: Parser): boolean {
  let isTied = true;
  // The list grows as its selectors are split.
  for (const selector of list.nodes) isTied = tie(selector, scope, parser) && isTied;
  return isTied;
}

/** Ties the last compound that is not `:global()`, unless it is the document's or the parent rule's. */
function tie(selector: Selector, scope: string, parser: Parser): boolean {
  for (const compound of compoundsOf(selector).toReversed()) {
    const reach = reachOf(compound);
    if (reach === 'outside') return false;
    if (reach === 'own') {
      splitOff(selector, compound, parser);
      addMark(selector, compound, parser.pseudo({ value: `:where([${scope}])` }));
      return true;
    }
    // As in `:is(.a :global(p))`, which holds its own tie.
    const list = compound.findLast((node) => isList(node) && reachOfNode(node) === 'global');
    if (list && tieAll(list as Pseudo, scope, parser)) return true;
  }
  return false;
}

/**
 * A tie would shut out the `body` in `:is(p, body)`, so that gets a copy of the selector.
 * The copy keeps the whole list, and with it the specificity.
 */
function splitOff(selector: Selector, compound: Node[], parser: Parser): void {
  for (const list of compound.filter(isList)) {
    for (const choice of choicesOf(list)) {
      const only = parser.pseudo({ value: ':where' });
      only.append(choice.clone());
      only.first.first.rawSpaceBefore &&= '';
      if (reachOf(compound.toSpliced(compound.indexOf(list), 0, only)) === 'own') continue;
      const copy = selector.clone();
      copy.insertBefore(copy.at(selector.index(list)), only);
      const [space, next] = [list.rawSpaceBefore, only.next()!];
      [only.rawSpaceBefore, next.rawSpaceBefore] = [space, ''];
      selector.parent!.append(copy);
    }
  }
}

const choicesOf = (list: Pseudo): Selector[] =>
  list.nodes
    .filter((choice) => choice.length > 0)
    .flatMap((choice) =>
      choice.length === 1 && isList(choice.first) ? choicesOf(choice.first) : [choice],
    );

function addMark(selector: Selector, compound: Node[], mark: Pseudo): void {
  const next = compound.find(isPseudoElement);
  const neighbour = next ?? compound.at(-1)!;
  const space = next ? 'rawSpaceBefore' : 'rawSpaceAfter';
  [mark[space], neighbour[space]] = [neighbour[space], ''];
  selector.nodes.splice(selector.nodes.indexOf(neighbour as never) + (next ? 0 : 1), 0, mark);
}

export function unwrapGlobals(selectors: Root): void {
  selectors.walkPseudos((pseudo) => void (isGlobalMark(pseudo) && unwrap(pseudo)));
}

function unwrap(pseudo: Pseudo): void {
  const [only, ...rest] = pseudo.nodes;
  if (!only?.length) throw new Error(':global needs a selector, as in :global(.name)');
  const previous = pseudo.prev();
  const isJoined = previous !== undefined && previous.type !== 'combinator';
  // Neither a list nor a tag name can simply be written in the middle of a compound.
  if (rest.length > 0 || (isJoined && /^(?:tag|universal)$/.test(only.first.type))) {
    pseudo.value = ':is';
  } else {
    pseudo.value = only.toString().trim();
    pseudo.removeAll();
  }
}
