import { parse, serialize } from 'parse5';

const BLOCK =
  /^(?:blockquote|body|div|h[1-6]|hr|li|ol|p|pre|section|t(?:able|body|d|h|head|r)|ul)$/;
const isBlock = (node) => BLOCK.test(node?.nodeName ?? '');

function trim(parent) {
  if (parent.nodeName === 'pre') return;
  const nodes = parent.childNodes ?? [];
  for (const [at, node] of nodes.entries()) {
    trim(node);
    if (node.nodeName !== '#text') continue;
    if (isBlock(nodes[at - 1] ?? parent)) node.value = node.value.replace(/^[ \n]+/, '');
    if (isBlock(nodes[at + 1] ?? parent)) node.value = node.value.replace(/[ \n]+$/, '');
  }
}

/** A page's body as a browser reads it, less the white space beside blocks, which it does not show. */
export function bodyDom(html) {
  const root = parse(html).childNodes.find(({ nodeName }) => nodeName === 'html');
  const body = root.childNodes.find(({ nodeName }) => nodeName === 'body');
  trim(body);
  return serialize(body);
}
