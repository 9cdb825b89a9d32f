import { PlainPagesError, type Attribute as WrittenAttribute } from '@plainpages/shared';
import { attributeText, type StartTag } from '@plainpages/shared';
import type { Expressions } from '../code/expressions.ts';
import type { BadSyntax } from '../code/syntax.ts';
import type { Entry } from '../library/registry.ts';
import { MAX_WARNINGS } from '../limits.ts';
import type { Expression, Node, Notice, Script, Template } from '../tree.ts';
import type { Dialect } from './dialect.ts';
import { isBlank, type Element, type Piece } from './markup.ts';

/** What a parse needs to know of the project. */
export interface Surroundings {
  dialect: Dialect;
  expressions: Expressions;
  root: string;
  defaultLayout: string | undefined;
  entries: ReadonlyMap<string, Entry>;
  /** Whether the component of this name has markup, or only assets. A standard element may have the first. */
  kindOf(name: string): 'markup' | 'assets' | undefined;
  /** A URL that `file` wrote, in a form that is right on every page. */
  rebase(url: string, file: string): string;
  /** The same for each URL in an attribute's value. A link only gets a note of its file. */
  rebaseValue(
    value: string,
    tag: StartTag,
    attribute: WrittenAttribute,
    originOf: (url: string) => string | undefined,
  ): string;
}

/** Sibling pieces on their way into a list of nodes. */
export interface Job {
  pieces: readonly Piece[];
  index: number;
  nodes: Node[];
  /** Inside `:raw`. */
  isRaw: boolean;
  /** Inside a `<template>` that reaches the browser. */
  isInert: boolean;
}

/** The state of one template's way from markup to tree. */
export class ParseState {
  readonly dialect: Dialect;
  readonly expressions: Expressions;
  /** The file that relative URLs are rewritten from. A page's own stay as they are. */
  readonly origin: string | undefined;
  /** The slot whose attributes each element takes. Those that are no props are `DEFAULT_SLOT`'s. */
  readonly receivers = new Map<Element, string>();
  readonly buildScripts: Script[] = [];
  /** A stack in place of recursion, which deep markup would overflow. */
  readonly jobs: Job[] = [];
  /** Counts towards `MAX_LONG_READS`. */
  longReads = 0;

  constructor(
    readonly source: string,
    readonly template: Template,
    readonly surroundings: Surroundings,
    /** `false` for text that may hold data, in which nothing is code. */
    readonly runsCode: boolean,
  ) {
    this.dialect = surroundings.dialect;
    this.expressions = surroundings.expressions;
    const isPart = template.kind === 'component' || template.kind === 'layout';
    this.origin = isPart ? template.file : undefined;
  }

  /** Has `pieces` parsed into `nodes`, before whatever follows in the current job. */
  schedule(
    pieces: readonly Piece[],
    nodes: Node[],
    { isRaw, isInert }: Omit<Job, 'pieces' | 'index' | 'nodes'>,
  ): Node[] {
    if (pieces.length > 0) this.jobs.push({ pieces, index: 0, nodes, isRaw, isInert });
    return nodes;
  }

  /** Compiles a directive's value from `skip` on. Entities count only if it fails with them. */
  directive(attribute: WrittenAttribute, skip = 0): Expression {
    const code = (attribute.value ?? '').slice(skip);
    const result = this.expressions.compile(code);
    if (!('error' in result)) return result;
    const decoded = this.expressions.compile(attributeText({ ...attribute, value: code }));
    if (!('error' in decoded)) return decoded;
    const [spelling] = this.source.slice(attribute.start, attribute.end).split(/[\s=]/, 1);
    return this.failSyntax(`The value of ${spelling}`, result, attribute.valueStart + skip);
  }

  failSyntax(subject: string, { error, offset }: BadSyntax, start: number, hint?: string): never {
    const message = `${subject} is not valid JavaScript: ${error}.`;
    return this.fail({ code: 'bad-expression', message, hint, at: start + offset });
  }

  fail(notice: Notice): never {
    const at = this.template.locate(Math.min(notice.at, this.source.length));
    throw new PlainPagesError({ ...notice, at }, this.surroundings.root);
  }

  warn(notice: Notice): void {
    if (this.template.warnings.length < MAX_WARNINGS) this.template.warnings.push(notice);
  }
}

/** Adds finished HTML, so that a run of it is one node. */
export function appendHtml(nodes: Node[], html: string): void {
  if (html === '') return;
  const last = nodes.at(-1);
  if (last?.type !== 'text') {
    nodes.push({ type: 'text', html, blank: isBlank(html) });
  } else {
    last.html += html;
    last.blank &&= isBlank(html);
  }
}
