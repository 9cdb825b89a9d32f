import type { Place, Problem, StartTag } from '@plainpages/shared';
import type { Context, Frame } from './render/context.ts';

// The one template tree. Every spelling is parsed to it, and the renderer knows nothing else.
// An `at` is an offset into the template's source.

/** The variables that a piece of code takes from outside. */
export interface Reads {
  /** Its free names, in the order in which `run` takes their values. */
  names: readonly string[];
  /** The keys that it reads from `props`; `ALL_PROPS` if it hands the whole object on. */
  props: readonly string[];
}

export const ALL_PROPS = '*';

export interface Expression extends Reads {
  /** Those of `names` that stand only left of `??`, where a page may leave them undefined. */
  optional: readonly string[];
  /** Those that stand after a `|`, as another language's filters do. */
  filters?: readonly Filter[] | undefined;
  run(...values: unknown[]): unknown;
}

export interface Filter {
  name: string;
  isCalled: boolean;
}

/** Finished HTML: a slice of the source, or several. */
export interface Text {
  type: 'text';
  html: string;
  blank: boolean;
}

export interface Print {
  type: 'print';
  at: number;
  expression: Expression;
  as: 'text' | 'html' | 'json';
  /** What stays in its place if it names an unknown variable. Without it, such a name is undefined. */
  written?: string | undefined;
  /** It opens a `<pre>` or `<textarea>`, where parsers drop a first line break. */
  opensPre?: boolean;
}

/** From this offset on, the relative URLs in a value belong to `file`, or else to the page. */
export interface Origin {
  from: number;
  file: string | undefined;
}

interface Named {
  at: number;
  /** As written. */
  name: string;
  /** In lower case. */
  key: string;
  /** The white space before it. */
  lead: string;
  /** Whether it adds to an attribute of the same name, which it otherwise replaces. */
  merges: boolean;
}

/** An attribute whose value is known: a literal one, or any other once it is evaluated. */
export interface Fixed extends Named {
  type: 'fixed';
  /** Decoded; `true` for a bare attribute. */
  value: unknown;
  /** The whole attribute as HTML, if the author gave it a spelling. */
  written: string | undefined;
  origins: readonly Origin[] | undefined;
  /** Whether it holds no data that must be shielded: a `%MODE%` in it is the author's, and meant. */
  isAuthored: boolean;
  /** A scope attribute, which travels with `class` and is never a prop. */
  isScope?: true;
}

export interface Literal {
  type: 'literal';
  html: string;
  text: string;
}

export interface Computed extends Named {
  type: 'computed';
  /** A lone `Print` keeps the type of its value. */
  parts: (Literal | Print)[];
  quote: '"' | "'";
  written: string;
  /** As on `Fixed`, for its literal parts. */
  isAuthored: boolean;
}

export interface Spread {
  type: 'spread';
  at: number;
  expression: Expression;
}

export type Attribute = Fixed | Computed | Spread;

/** A start tag that is not finished HTML yet. Its content and end tag are the nodes after it. */
export interface Tag {
  type: 'tag';
  at: number;
  token: StartTag;
  /** `<name`, as written. */
  open: string;
  attributes: Attribute[];
  /** What follows the last attribute. */
  close: string;
  /** The slot whose attributes land here. Those that are no props are `DEFAULT_SLOT`'s. */
  receives: string | undefined;
}

export interface Choice {
  type: 'if';
  at: number;
  branches: { at: number; test: Expression | undefined; nodes: Node[] }[];
}

export interface Loop {
  type: 'for';
  at: number;
  list: Expression;
  /** The names that `bind` gives values to. */
  declares: readonly string[];
  bind(item: unknown, key: unknown): Record<string, unknown>;
  nodes: Node[];
}

export const DEFAULT_SLOT = 'default';

export interface Fill {
  at: number;
  slot: string;
  nodes: Node[];
  /** For the tag that `receives` this slot. */
  attributes?: Attribute[];
  /** The caller's own slot whose attributes join those. */
  receives?: string | undefined;
}

/** A use of a component or a layout. */
export interface Use {
  type: 'use';
  at: number;
  kind: 'component' | 'layout';
  name: string | Computed;
  /** The markup of a component that is known by its file alone. */
  file?: string;
  attributes: Attribute[];
  fills: Fill[];
  receives: string | undefined;
}

export interface Slot {
  type: 'slot';
  at: number;
  name: string;
  /** The fallback. */
  nodes: Node[];
}

/** Content for the document's head. */
export interface Head {
  type: 'head';
  at: number;
  nodes: Node[];
}

/** Asks Vite what an import, or an expression on `import.meta`, means in a template's file. */
export interface Importer {
  import(specifier: string): Promise<Record<string, unknown>>;
  evaluate(expression: string): Promise<unknown>;
}

/** Build-time code, whose top-level names the nodes after it see. */
export interface Script extends Reads {
  type: 'script';
  at: number;
  declares: readonly string[];
  run(values: unknown[], load: Importer): Promise<Record<string, unknown>>;
  /** The offset of the statement that threw. */
  blame(error: unknown): number;
}

/** A node that renders itself, for a dialect whose rules the other nodes cannot express. */
export interface Custom {
  type: 'custom';
  at: number;
  /** The template's props, slots and uses are found in these. Only `render` decides what is shown. */
  nodes: Node[];
  /** If it has to wait for something to load, it is called again: it must change nothing before. */
  render(frame: Frame, context: Context): void;
}

export type Node = Text | Print | Tag | Choice | Loop | Use | Slot | Head | Script | Custom;

/** A stylesheet or a module that a component brings. */
export interface Asset {
  /** Its absolute path. One that was cut out of a component has a made-up name beside it. */
  file: string;
  inline?: { code: string; start: number; end: number };
  /** The attribute that a stylesheet's selectors are tied to. */
  scope?: string | undefined;
}

/** The offset that stands for the front matter's `layout`. */
export const AT_LAYOUT_KEY = -1;

export interface Notice extends Pick<Problem, 'code' | 'message' | 'hint'> {
  at: number;
  /** It stays a warning under `strict`, since what it remarks on may be meant. */
  isRemark?: boolean;
}

export interface Template {
  kind: 'page' | 'module' | 'layout' | 'component';
  file: string;
  nodes: Node[];
  styles: Asset[];
  scripts: Asset[];
  /** The attribute that its elements carry, if it has scoped styles. */
  scope: string | undefined;
  /** Whether it is an SVG file whose ids wait for `settleIds`. */
  hasIdMarks?: boolean;
  warnings: Notice[];
  /** Where each tag first stands that a component has, or could get, the name of, but is none. */
  plainTags: Map<string, number>;
  hasLayout: boolean;
  locate(at: number): Place;
}

/** The lists of nodes directly inside a node. */
export function childLists(node: Node): Node[][] {
  if (node.type === 'if') return node.branches.map((branch) => branch.nodes);
  if (node.type === 'use') return node.fills.map((fill) => fill.nodes);
  return 'nodes' in node ? [node.nodes] : [];
}

/** A list of nodes and every list inside it, outer ones first. A list may be edited when it comes. */
export function* allLists(nodes: Node[]): Generator<Node[], void> {
  const lists = [nodes];
  for (const list of lists) {
    yield list;
    for (const node of list) for (const inner of childLists(node)) lists.push(inner);
  }
}
