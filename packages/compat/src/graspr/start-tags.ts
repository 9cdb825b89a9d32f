import {
  appendAttributes,
  applyEdits,
  findAttribute,
  getAttribute,
  escapeHtml,
  removeAttribute,
  scan,
  setValue,
  type StartTag,
} from '@plainpages/shared';
import {
  allLists,
  parseText,
  type Expression,
  type ParseState,
  type Node,
  type Spread,
} from '@plainpages/vite-plugin-html-components/internal';
import { decode, readingProps, type Props } from '../props.ts';
import { foldBlocks } from './blocks.ts';

// A placeholder may stand anywhere in a start tag, so its attributes are known only once it is
// filled in. Most tags are never read: only a component's, and one that takes the caller's class.

/** Stands for `[[slot]]` in a filled tag. */
const SLOT = '\0';

interface TagText {
  props: string[];
  slots: Node[];
  fill(props: Props): string;
}

function compileTag(tag: StartTag, extraClass: Expression | undefined, state: ParseState): TagText {
  const nodes: Node[] = [];
  parseText(tag, nodes, state);
  foldBlocks(nodes, state);
  const all = [...allLists(nodes)].flat();
  const expressions = all.flatMap((node) => {
    if (node.type === 'if') return node.branches.flatMap(({ test }) => test ?? []);
    return node.type === 'print' ? node.expression : [];
  });
  return {
    props: expressions.concat(extraClass ?? []).flatMap(({ props }) => props),
    slots: all.filter(({ type }) => type === 'slot'),
    fill: (props) => addClass(textOf(nodes, props), String(extraClass?.run(props) ?? '')),
  };
}

function textOf(nodes: Node[], props: Props): string {
  const parts = nodes.map((node) => {
    if (node.type === 'text') return node.html;
    if (node.type === 'print') return node.expression.run(props);
    if (node.type !== 'if') return SLOT;
    return textOf(node.branches.find(({ test }) => !test || test.run(props))?.nodes ?? [], props);
  });
  return parts.join('');
}

function readTag(html: string): StartTag {
  const [tag] = scan(html);
  if (tag?.type === 'start') return tag;
  throw new Error(`With its placeholders filled in, this is no tag: ${html}`);
}

const words = (text: string) => text.split(/[ \t\n\r\f]+/).filter(Boolean);

function addClass(html: string, extra: string): string {
  if (!extra) return html;
  const tag = readTag(html);
  const own = words(getAttribute(tag, 'class') ?? '');
  const added = words(decode(extra)).filter((word) => !own.includes(word));
  if (added.length === 0) return html;
  const value = [...own, ...added].join(' ');
  const attribute = findAttribute(tag, 'class');
  return applyEdits(html, [
    attribute ? setValue(attribute, value) : appendAttributes(tag, `class="${escapeHtml(value)}"`),
  ]);
}

/** The nodes of a tag that reaches the browser, less the attribute `omit`. */
export function parsePlainTag(
  tag: StartTag,
  extraClass: Expression | undefined,
  state: ParseState,
  omit?: string,
): Node[] {
  const { props: names, slots, fill } = compileTag(tag, extraClass, state);
  const partsOf = (props: Props) => {
    const html = fill(props);
    const unwanted = omit && findAttribute(readTag(html), omit);
    return (unwanted ? applyEdits(html, [removeAttribute(html, unwanted)]) : html).split(SLOT);
  };
  const at = tag.start;
  const part = (index: number) => readingProps(names, (props) => partsOf(props)[index]);
  const print = (index: number): Node => ({
    type: 'print',
    at,
    expression: part(index),
    as: 'html',
  });
  // A slot in a branch that is not taken leaves one part fewer.
  const afterSlots = slots.map((slot, index): Node => ({
    type: 'if',
    at,
    branches: [{ at, test: part(index + 1), nodes: [slot, print(index + 1)] }],
  }));
  return [print(0), ...afterSlots];
}

/** The props that a component's tag gives, as they are written. */
export function parseProps(
  tag: StartTag,
  extraClass: Expression | undefined,
  state: ParseState,
): Spread {
  const { props: names, slots, fill } = compileTag(tag, extraClass, state);
  if (slots[0] && 'at' in slots[0]) {
    const message = 'Content cannot stand in the start tag of a component.';
    state.fail({
      code: 'bad-attribute',
      message,
      hint: 'Put it between the tags.',
      at: slots[0].at,
    });
  }
  const expression = readingProps(names, (props) =>
    Object.fromEntries(
      readTag(fill(props)).attributes.map(({ name, value }) => [name, value ?? true]),
    ),
  );
  return { type: 'spread', at: tag.start, expression };
}
