import {
  findAttribute,
  getAttribute,
  type Attribute as WrittenAttribute,
} from '@plainpages/shared';
import { compileVariables, splitLoop } from '../code/loop.ts';
import { DEFAULT_SLOT, type Choice, type Loop, type Node } from '../tree.ts';
import { isBuildScript, parseCode, takeBuildScript } from './embedded.ts';
import { appendHtml, type Job, type ParseState } from './parse-state.ts';
import { isElement, isFiller, type Element, type Piece } from './markup.ts';
import { DEFAULT_MARK, isControl, parseStartTag, takeAttribute } from './tags.ts';
import { parseText } from './text.ts';
import { parseUse } from './uses.ts';

/** Works off the jobs, and those that they add. */
export function toTree(state: ParseState): void {
  const { jobs, source } = state;
  for (let job; (job = jobs.at(-1));) {
    const piece = job.pieces[job.index++];
    if (!piece) jobs.pop();
    else if (isElement(piece)) parseControls(piece, job, state);
    else if (piece.type === 'text' && state.runsCode && !job.isRaw)
      parseText(piece, job.nodes, state);
    else appendHtml(job.nodes, source.slice(piece.start, piece.end));
  }
}

function parseControls(first: Element, job: Job, state: ParseState): void {
  if (job.isRaw || !state.runsCode || !first.tag.attributes.some(isControl))
    return parseElement(first, job, state);

  const stray = findAttribute(first.tag, ':else-if') ?? findAttribute(first.tag, ':else');
  if (stray) {
    const message = `${stray.name} has no :if before it.`;
    const hint = 'Only white space and comments may stand between the two elements.';
    state.fail({ code: 'stray-else', message, hint, at: stray.start });
  }
  const choice: Choice = { type: 'if', at: first.start, branches: [] };
  for (let element: Element | undefined = first; element;) {
    const condition = takeAttribute(element, element === first ? ':if' : ':else-if');
    takeAttribute(element, ':else');
    const at = condition?.valueStart ?? element.start;
    const test = condition && state.directive(condition);
    const loop = takeLoop(element, state);
    const content: Node[] = [];
    let nodes = content;
    // A condition that reads the loop's variables filters the items. Any other guards the loop.
    const isFilter: boolean | undefined =
      element === first && test?.names.some((name) => loop?.declares.includes(name));
    if (isFilter) nodes = [{ type: 'if', at, branches: [{ at, test, nodes }] }];
    if (loop) nodes = [{ ...loop, nodes }];
    choice.branches.push({ at, test: isFilter ? undefined : test, nodes });
    parseElement(element, { ...job, nodes: content }, state);
    element = test && !isFilter ? nextBranch(job, state) : undefined;
  }
  job.nodes.push(choice);
}

export const isLaterBranch = ({ tag }: Element): boolean =>
  tag.attributes.some(({ name }) => name === ':else-if' || name === ':else');

/** Steps on to the `:else-if` or `:else` that comes next, if one does. */
function nextBranch(job: Job, { source }: ParseState): Element | undefined {
  let index = job.index;
  while (job.pieces[index] && isFiller(job.pieces[index]!, source)) index++;
  const next = job.pieces[index];
  if (!next || !isElement(next) || !isLaterBranch(next)) return undefined;
  job.index = index + 1;
  return next;
}

function takeLoop(element: Element, state: ParseState): Omit<Loop, 'nodes'> | undefined {
  const isLoop = (each: WrittenAttribute) => each.name === ':for' && isControl(each);
  const attribute = element.tag.attributes.find(isLoop);
  if (!attribute) return undefined;
  element.tag.attributes = element.tag.attributes.filter((each) => each !== attribute);
  const { variables, listStart } = splitLoop(attribute.value!)!;
  const compiled = compileVariables(variables);
  const at = attribute.valueStart;
  if ('error' in compiled)
    return state.failSyntax('The value of :for', { ...compiled, offset: 0 }, at);
  return { type: 'for', at, list: state.directive(attribute, listStart), ...compiled };
}

function parseElement(element: Element, outer: Job, state: ParseState): void {
  const { tag, start: at, pieces } = element;
  const { nodes } = outer;
  if (outer.isRaw) return parsePlain(element, outer, state);
  if (state.dialect.element?.(element, outer, state)) return;
  if (isBuildScript(element)) return takeBuildScript(element, state);

  const job = takeAttribute(element, ':raw') ? { ...outer, isRaw: true } : outer;
  if (state.origin) takeAttribute(element, DEFAULT_MARK);
  if (element.type !== 'boundary' || (tag.name === 'slot' && job.isInert)) {
    if (tag.name === 'script' && state.origin) takeAttribute(element, 'inline');
    if (state.surroundings.kindOf(tag.name) === 'assets') {
      const use = { type: 'use', kind: 'component', receives: undefined } as const;
      nodes.push({ ...use, at, name: tag.name, attributes: [], fills: [] });
    }
    parsePlain(element, job, state);
  } else if (tag.name === 'template') {
    state.schedule(pieces, nodes, job);
  } else if (tag.name === 'layout') {
    const message = '<layout> must be the first element of a page or a layout.';
    state.fail({ code: 'misplaced-layout', message, hint: 'Move it to the top.', at });
  } else if (!element.isClosed) {
    const hint = `End it with </${tag.name}>, or write <${tag.name} /> if it has no content.`;
    state.fail({
      code: 'unclosed-element',
      message: `<${tag.name}> is never closed.`,
      hint,
      at,
    });
  } else if (tag.name === 'slot') {
    const name = getAttribute(tag, 'name') || DEFAULT_SLOT;
    nodes.push({ type: 'slot', at, name, nodes: state.schedule(pieces, [], job) });
  } else if (tag.name === 'page-head') {
    nodes.push({ type: 'head', at, nodes: state.schedule(pieces, [], job) });
  } else {
    nodes.push(parseUse(element, tag.name === 'component' ? 'is' : undefined, job, state));
  }
}

/** Parses an element that reaches the browser. */
function parsePlain(element: Element, job: Job, state: ParseState): void {
  const { tag, contentEnd, end } = element;
  parseStartTag(element, job, state);
  if (element.type === 'tag') return;
  if (tag.name === 'script' || tag.name === 'style') {
    parseCode(element, job, state);
    appendHtml(job.nodes, state.source.slice(contentEnd, end));
  } else {
    const endTag: Piece = { type: 'verbatim', start: contentEnd, end };
    const isInert = job.isInert || tag.name === 'template';
    state.schedule([...element.pieces, endTag], job.nodes, { ...job, isInert });
  }
}
