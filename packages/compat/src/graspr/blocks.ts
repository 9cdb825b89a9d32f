import type { Choice, ParseState, Node } from '@plainpages/vite-plugin-html-components/internal';
import { isMarker } from './placeholders.ts';

/** Makes conditions of the markers in one list of nodes. They need not follow the elements. */
export function foldBlocks(nodes: Node[], state: ParseState): void {
  if (!nodes.some(isMarker)) return;
  const fail = (message: string, at: number) => {
    const hint =
      "A block must end in the start tag, or in the component's content, where it starts.";
    return state.fail({ code: 'unbalanced-block', message, hint, at });
  };
  const open: Choice[] = [];
  for (const node of nodes.splice(0)) {
    const block = open.at(-1);
    const list = block?.branches.at(-1)!.nodes ?? nodes;
    if (!isMarker(node)) {
      list.push(node);
      continue;
    }
    const { at } = node;
    if (node.marks === 'if') {
      open.push({ type: 'if', at, branches: [{ at, test: node.test, nodes: [] }] });
      list.push(open.at(-1)!);
    } else if (node.marks === 'end') {
      if (!open.pop()) fail('[[/if]] has no [[#if]] before it.', at);
    } else if (block?.branches.length === 1) {
      block.branches.push({ at, test: undefined, nodes: [] });
    } else {
      fail('[[else]] has no [[#if]] of its own before it.', at);
    }
  }
  if (open[0]) fail('[[#if]] is never closed by [[/if]].', open.at(-1)!.at);
}
