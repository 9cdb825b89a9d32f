import { VOID_ELEMENTS } from '@plainpages/shared';
import {
  appendHtml,
  DEFAULT_SLOT,
  parseStartTag,
  takeAttribute,
  type Element,
  type Job,
  type ParseState,
  type Node,
} from '@plainpages/vite-plugin-html-components/internal';
import { repeatable } from './loops.ts';

/** Takes an element's `#name` marks, and gives the slots that it is the target of. */
export function takeTargets(element: Element, { template, receivers }: ParseState): string[] {
  if (template.kind !== 'component') return [];
  const marks = element.tag.attributes.filter(({ name }) => /^#./.test(name));
  for (const { name } of marks) takeAttribute(element, name);
  const names = marks.map(({ name }) => name.slice(1));
  if (receivers.has(element)) return [...new Set([DEFAULT_SLOT, ...names])];
  if (names[0]) receivers.set(element, names[0]);
  return names;
}

/** A target's own content is the fallback of its slots. */
export const asFallback = (nodes: Node[], slots: string[], at: number): Node[] =>
  slots.reduce<Node[]>((inner, name) => [{ type: 'slot', at, name, nodes: inner }], nodes);

/** Parses a plain element whose attributes and content a use can set. */
export function parseTarget(element: Element, slots: string[], job: Job, state: ParseState): void {
  const { tag, start: at, contentEnd, end } = element;
  const isMarkedDefault = element.written.some(({ name }) => name === `#${DEFAULT_SLOT}`);
  const nodes = isMarkedDefault ? [] : job.nodes;
  if (isMarkedDefault) job.nodes.push(repeatable(nodes, at));
  parseStartTag(element, { ...job, nodes }, state);
  if (VOID_ELEMENTS.has(tag.name) || (tag.selfClosing && end === tag.end)) return;
  nodes.push(...asFallback(state.schedule(element.pieces, [], job), slots, at));
  appendHtml(nodes, state.source.slice(contentEnd, end));
}
