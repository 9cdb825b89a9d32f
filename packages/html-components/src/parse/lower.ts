import {
  findAttribute,
  getAttribute,
  type Attribute as WrittenAttribute,
} from '@plainpages/shared';
import { compileVariables, splitLoop } from '../code/loop.ts';
import { DEFAULT_SLOT, type Choice, type Loop, type Node } from '../tree.ts';
import { isBuildScript, lowerCode, takeBuildScript } from './embedded.ts';
import { appendHtml, type Job, type Lowering } from './lowering.ts';
import { isElement, isFiller, type Element, type Piece } from './markup.ts';
import { DEFAULT_MARK, isControl, lowerStartTag, takeAttribute } from './tags.ts';
import { lowerText } from './text.ts';
import { lowerUse } from './uses.ts';

/** Works off the jobs, and those that they add. */
export function lowerAll(lowering: Lowering): void {
  const { jobs, source } = lowering;
  for (let job; (job = jobs.at(-1));) {
    const piece = job.pieces[job.index++];
    if (!piece) jobs.pop();
    else if (isElement(piece)) lowerControls(piece, job, lowering);
    else if (piece.type === 'text' && lowering.runsCode && !job.isRaw)
      lowerText(piece, job.nodes, lowering);
    else appendHtml(job.nodes, source.slice(piece.start, piece.end));
  }
}

function lowerControls(first: Element, job: Job, lowering: Lowering): void {
  if (job.isRaw || !lowering.runsCode || !first.tag.attributes.some(isControl))
    return lowerElement(first, job, lowering);

  const stray = findAttribute(first.tag, ':else-if') ?? findAttribute(first.tag, ':else');
  if (stray) {
    const message = `${stray.name} has no :if before it.`;
    const hint = 'Only white space and comments may stand between the two elements.';
    lowering.fail({ code: 'stray-else', message, hint, at: stray.start });
  }
  const choice: Choice = { type: 'if', at: first.start, branches: [] };
  for (let element: Element | undefined = first; element;) {
    const condition = takeAttribute(element, element === first ? ':if' : ':else-if');
    takeAttribute(element, ':else');
    const at = condition?.valueStart ?? element.start;
    const test = condition && lowering.directive(condition);
    const loop = takeLoop(element, lowering);
    const content: Node[] = [];
    let nodes = content;
    // A condition that reads the loop's variables filters the items. Any other guards the loop.
    const isFilter: boolean | undefined =
      element === first && test?.names.some((name) => loop?.declares.includes(name));
    if (isFilter) nodes = [{ type: 'if', at, branches: [{ at, test, nodes }] }];
    if (loop) nodes = [{ ...loop, nodes }];
    choice.branches.push({ at, test: isFilter ? undefined : test, nodes });
    lowerElement(element, { ...job, nodes: content }, lowering);
    element = test && !isFilter ? nextBranch(job, lowering) : undefined;
  }
  job.nodes.push(choice);
}

export const isLaterBranch = ({ tag }: Element): boolean =>
  tag.attributes.some(({ name }) => name === ':else-if' || name === ':else');

/** Steps on to the `:else-if` or `:else` that comes next, if one does. */
function nextBranch(job: Job, { source }: Lowering): Element | undefined {
  let index = job.index;
  while (job.pieces[index] && isFiller(job.pieces[index]!, source)) index++;
  const next = job.pieces[index];
  if (!next || !isElement(next) || !isLaterBranch(next)) return undefined;
  job.index = index + 1;
  return next;
}

function takeLoop(element: Element, lowering: Lowering): Omit<Loop, 'nodes'> | undefined {
  const isLoop = (each: WrittenAttribute) => each.name === ':for' && isControl(each);
  const attribute = element.tag.attributes.find(isLoop);
  if (!attribute) return undefined;
  element.tag.attributes = element.tag.attributes.filter((each) => each !== attribute);
  const { variables, listStart } = splitLoop(attribute.value!)!;
  const compiled = compileVariables(variables);
  const at = attribute.valueStart;
  if ('error' in compiled)
    return lowering.failSyntax('The value of :for', { ...compiled, offset: 0 }, at);
  return { type: 'for', at, list: lowering.directive(attribute, listStart), ...compiled };
}

function lowerElement(element: Element, outer: Job, lowering: Lowering): void {
  const { tag, start: at, pieces } = element;
  const { nodes } = outer;
  if (outer.isRaw) return lowerPlain(element, outer, lowering);
  if (lowering.dialect.element?.(element, outer, lowering)) return;
  if (isBuildScript(element)) return takeBuildScript(element, lowering);

  const job = takeAttribute(element, ':raw') ? { ...outer, isRaw: true } : outer;
  if (lowering.origin) takeAttribute(element, DEFAULT_MARK);
  if (element.type !== 'boundary' || (tag.name === 'slot' && job.isInert)) {
    if (tag.name === 'script' && lowering.origin) takeAttribute(element, 'inline');
    if (lowering.surroundings.kindOf(tag.name) === 'assets') {
      const use = { type: 'use', kind: 'component', receives: undefined } as const;
      nodes.push({ ...use, at, name: tag.name, attributes: [], fills: [] });
    }
    lowerPlain(element, job, lowering);
  } else if (tag.name === 'template') {
    lowering.lower(pieces, nodes, job);
  } else if (tag.name === 'layout') {
    const message = '<layout> must be the first element of a page or a layout.';
    lowering.fail({ code: 'misplaced-layout', message, hint: 'Move it to the top.', at });
  } else if (!element.isClosed) {
    const hint = `End it with </${tag.name}>, or write <${tag.name} /> if it has no content.`;
    lowering.fail({
      code: 'unclosed-element',
      message: `<${tag.name}> is never closed.`,
      hint,
      at,
    });
  } else if (tag.name === 'slot') {
    const name = getAttribute(tag, 'name') || DEFAULT_SLOT;
    nodes.push({ type: 'slot', at, name, nodes: lowering.lower(pieces, [], job) });
  } else if (tag.name === 'page-head') {
    nodes.push({ type: 'head', at, nodes: lowering.lower(pieces, [], job) });
  } else {
    nodes.push(lowerUse(element, tag.name === 'component' ? 'is' : undefined, job, lowering));
  }
}

/** Lowers an element that reaches the browser. */
export function lowerPlain(element: Element, job: Job, lowering: Lowering): void {
  const { tag, contentEnd, end } = element;
  lowerStartTag(element, job, lowering);
  if (element.type === 'tag') return;
  if (tag.name === 'script' || tag.name === 'style') {
    lowerCode(element, job, lowering);
    appendHtml(job.nodes, lowering.source.slice(contentEnd, end));
  } else {
    const endTag: Piece = { type: 'verbatim', start: contentEnd, end };
    const isInert = job.isInert || tag.name === 'template';
    lowering.lower([...element.pieces, endTag], job.nodes, { ...job, isInert });
  }
}
