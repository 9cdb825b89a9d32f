import { createRequire } from 'node:module';
import { getAttribute, rawTextOf, type StartTag } from '@plainpages/shared';
import type * as Rules from '@rviscomi/capo.js/rules';
import type * as Validation from '@rviscomi/capo.js/validation';
import { quoteTag } from './head.ts';

/** An element as capo.js is shown it. A head is the node with no tag. */
export interface Node {
  tag?: StartTag;
  parent?: Node;
  children: Node[];
}

// `require` loads capo.js on first use and still lets `sortHead` be synchronous.
export const loadRules = () =>
  createRequire(import.meta.url)('@rviscomi/capo.js/rules') as typeof Rules;

export const loadValidation = () =>
  createRequire(import.meta.url)('@rviscomi/capo.js/validation') as typeof Validation;

/** Lets capo.js, which is written for a DOM, read the scanned tags of `html`. */
export function adapterFor(html: string): Validation.AdapterInterface {
  const attribute = ({ tag }: Node, name: string) => (tag && getAttribute(tag, name)) ?? null;
  return {
    isElement: () => true,
    getTagName: ({ tag }: Node) => tag?.name ?? 'head',
    getAttribute: attribute,
    hasAttribute: (node: Node, name) => attribute(node, name) !== null,
    getAttributeNames: ({ tag }: Node) => tag?.attributes.map(({ name }) => name) ?? [],
    getTextContent: ({ tag }: Node) => (tag ? rawTextOf(html, tag) : ''),
    getChildren: (node: Node) => node.children,
    getParent: (node: Node) => node.parent ?? null,
    getSiblings: (node: Node) => node.parent?.children.filter((other) => other !== node) ?? [],
    getLocation: () => null,
    getCharacterPosition: () => null,
    stringify: ({ tag }: Node) => (tag ? quoteTag(tag, html) : '<head>'),
  };
}
