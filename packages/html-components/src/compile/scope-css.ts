import { createRequire } from 'node:module';
import type * as Postcss from 'postcss';
import type { ChildNode, Container, Root, Rule } from 'postcss';
import type SelectorParser from 'postcss-selector-parser';
import type { Node as SelectorNode, Selector } from 'postcss-selector-parser';
import { messageOf, PlainPagesError, type Place } from '@plainpages/shared';

const load = createRequire(import.meta.url);

const PSEUDO_ELEMENT = /^:(?::|(?:before|after|first-line|first-letter)$)/i;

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
  const parser = load('postcss-selector-parser') as typeof SelectorParser;
  const root = parseCss(css, locate);
  let current: ChildNode | undefined;

  /** Returns whether all of the rule's selectors are now tied by themselves. */
  const rewrite = (rule: Rule, ties: boolean): boolean => {
    current = rule;
    const selectors = parser().astSync(rule.selector);
    const tied = selectors.nodes.map((selector) => ties && tie(selector, scope, parser));
    selectors.walkPseudos((pseudo) => void (isGlobalMark(pseudo) && unwrap(pseudo)));
    rule.selector = selectors.toString();
    return tied.every(Boolean);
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

const isGlobalMark = (node: SelectorNode) =>
  node.type === 'pseudo' && node.value.toLowerCase() === ':global';

const isPseudoElement = (node: SelectorNode) =>
  node.type === 'pseudo' && PSEUDO_ELEMENT.test(node.value);

const isOutside = ({ type, value = '' }: SelectorNode) =>
  type === 'nesting' ||
  (type === 'tag' && /^(?:html|body)$/i.test(value)) ||
  (type === 'pseudo' && /^:(?:root|host|:view-transition.*)$/i.test(value));

/** Ties the last compound that is not `:global()`, unless it is the document's or the parent rule's. */
function tie(selector: Selector, scope: string, parser: typeof SelectorParser): boolean {
  const compounds: SelectorNode[][] = [[]];
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push([]);
    else if (node.type !== 'comment') compounds.at(-1)!.push(node);
  }
  const compound = compounds.findLast(
    (nodes) =>
      nodes.length > 0 &&
      !(nodes.some(isGlobalMark) && nodes.every(({ type }) => type === 'pseudo')),
  );
  if (!compound || compound.some(isOutside)) return false;

  const mark = parser.pseudo({ value: `:where([${scope}])` });
  const next = compound.find(isPseudoElement);
  const neighbour = next ?? compound.at(-1)!;
  const space = next ? 'rawSpaceBefore' : 'rawSpaceAfter';
  [mark[space], neighbour[space]] = [neighbour[space], ''];
  selector.nodes.splice(selector.nodes.indexOf(neighbour as never) + (next ? 0 : 1), 0, mark);
  return true;
}

function unwrap(pseudo: SelectorParser.Pseudo): void {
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
