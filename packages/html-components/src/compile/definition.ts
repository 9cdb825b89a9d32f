import { BUILT_INS, RESERVED } from '../code/built-ins.ts';
import { ALL_PROPS, childLists, DEFAULT_SLOT } from '../tree.ts';
import type { Asset, Attribute, Node, Reads, Template } from '../tree.ts';

/** A component or a layout, with all that its uses need to know of it. */
export interface Definition {
  name: string;
  /** The file's text; empty for a component that has only assets. */
  source: string;
  template: Template;
  /** A layout's front matter. */
  data: Record<string, unknown>;
  /** The props that it names, by `propKey`, each with the spellings that it reads. */
  props: Map<string, string[]>;
  /** The names that it reads, other than its own variables. */
  reads: Set<string>;
  /** Whether it hands on `props` as a whole, so that any attribute may have a use. */
  takesAllProps: boolean;
  slots: Set<string>;
  /** Whether attributes that are no props have somewhere to go. */
  hasReceiver: boolean;
  /** The components that it names, in the order in which it does. */
  uses: Set<string>;
  styles: Asset[];
  scripts: Asset[];
  /** What each attribute that it has been given means to it, by the attribute's written name. */
  meanings: Map<string, Meaning>;
}

export interface Meaning {
  /** The keys that the attribute has in `props`. */
  keys: readonly string[];
  isProp: boolean;
  /** The prop that it may be a slip for. */
  nearProp: string | undefined;
}

/** `my-title`, `myTitle` and `MYTITLE` are one prop. */
export const propKey = (name: string): string => name.replaceAll('-', '').toLowerCase();

export function compile(
  name: string,
  source: string,
  template: Template,
  data: Record<string, unknown> = {},
): Definition {
  const definition: Definition = {
    name,
    source,
    template,
    data,
    props: new Map(),
    reads: new Set(),
    takesAllProps: false,
    slots: new Set(),
    hasReceiver: false,
    uses: new Set(),
    styles: [...template.styles],
    scripts: [...template.scripts],
    meanings: new Map(),
  };
  const addProp = (spelling: string) => {
    const spellings = definition.props.get(propKey(spelling)) ?? [];
    if (!spellings.includes(spelling))
      definition.props.set(propKey(spelling), [...spellings, spelling]);
  };

  const uses: [at: number, name: string][] = [];
  const lists: [Node[], Bound | undefined][] = [[template.nodes, undefined]];
  for (let [nodes, bound] of lists) {
    for (const node of nodes) {
      for (const { names, props } of readsOf(node)) {
        for (const read of names) {
          if (isBound(read, bound)) continue;
          definition.reads.add(read);
          // Case is ignored, but `new Date(date)` must not make `Date` a prop.
          const isGlobal = BUILT_INS.has(read) || (/^[A-Z]/.test(read) && read in globalThis);
          if (!isGlobal && !RESERVED.has(read)) addProp(read);
        }
        for (const key of props) {
          if (key === ALL_PROPS) definition.takesAllProps = true;
          else addProp(key);
        }
      }
      if (node.type === 'slot') definition.slots.add(node.name);
      if ('receives' in node && node.receives === DEFAULT_SLOT) definition.hasReceiver = true;
      if (node.type === 'use' && typeof node.name === 'string') uses.push([node.at, node.name]);
      if (node.type === 'script') bound = { names: node.declares, outer: bound };
      const inner = node.type === 'for' ? { names: node.declares, outer: bound } : bound;
      for (const list of childLists(node)) lists.push([list, inner]);
    }
  }
  for (const [, used] of uses.toSorted(([a], [b]) => a - b)) definition.uses.add(used);
  return definition;
}

interface Bound {
  names: readonly string[];
  outer: Bound | undefined;
}

function isBound(name: string, bound: Bound | undefined): boolean {
  for (; bound; bound = bound.outer) if (bound.names.includes(name)) return true;
  return false;
}

function readsOf(node: Node | Attribute): Reads[] {
  switch (node.type) {
    case 'print':
    case 'spread':
      return [node.expression];
    case 'computed':
      return node.parts.flatMap((part) => (part.type === 'print' ? part.expression : []));
    case 'tag':
      return node.attributes.flatMap(readsOf);
    case 'use':
      return [
        ...(typeof node.name === 'string' ? [] : [node.name]),
        ...node.attributes,
        ...node.fills.flatMap((fill) => fill.attributes ?? []),
      ].flatMap(readsOf);
    case 'if':
      return node.branches.flatMap(({ test }) => test ?? []);
    case 'for':
      return [node.list];
    case 'script':
      return [node];
    default:
      return [];
  }
}

/** Orders definitions so that each comes after those that it uses. */
export function innerFirst(
  definitions: Iterable<Definition>,
  usedBy: (outer: Definition) => Iterable<Definition>,
): Definition[] {
  const seen = new Set<Definition>();
  const ordered: Definition[] = [];
  const visit = (definition: Definition) => {
    if (seen.has(definition)) return;
    seen.add(definition);
    for (const inner of usedBy(definition)) visit(inner);
    ordered.push(definition);
  };
  for (const definition of definitions) visit(definition);
  return ordered;
}
