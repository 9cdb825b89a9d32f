import { definitionOf } from '@plainpages/vite-plugin-html-components/internal';
import type {
  Custom,
  Definition,
  Node,
  Use,
} from '@plainpages/vite-plugin-html-components/internal';

/** Stands for a use, and renders what `adapt` makes of it once the component is known. */
export interface Adaptive extends Custom {
  use: Use;
  adapt(callee: Definition): Node[];
}

export function adaptive(use: Use, adapt: Adaptive['adapt'], nodes: Node[] = [use]): Adaptive {
  const results = new WeakMap<Definition, Node[]>();
  const render: Custom['render'] = ({ scope, output }, context) => {
    const callee = definitionOf(use, scope, context);
    if (!results.has(callee)) results.set(callee, adapt(callee));
    context.push(results.get(callee)!, scope, output);
  };
  return { type: 'custom', at: use.at, nodes, render, use, adapt };
}

export const isAdaptive = (node: Node | undefined): node is Adaptive =>
  node?.type === 'custom' && 'adapt' in node;
