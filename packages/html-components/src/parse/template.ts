import { placeOfKey, type Place } from '@plainpages/shared';
import { AT_LAYOUT_KEY, DEFAULT_SLOT, type Node, type Template } from '../tree.ts';
import { takeAssets } from './embedded.ts';
import { toTree } from './to-tree.ts';
import { ParseState, type Job, type Surroundings } from './parse-state.ts';
import { isBlank, readMarkup, type Piece } from './markup.ts';
import { isPlain } from './plain.ts';
import { createReader } from './reader.ts';
import { findRoots } from './roots.ts';
import { parseLayout } from './uses.ts';

export interface TemplateSource {
  kind: Template['kind'];
  file: string;
  source: string;
  /** Where the template starts in `source`. */
  from?: number;
  /** The layout that wraps it, unless it has a `<layout>` tag. */
  layout?: string | undefined;
  /** Whether to leave out the layout, also that of a `<layout>` tag, with all that is meant for it. */
  isBodyOnly?: boolean | undefined;
  /** The attribute that scopes a component's styles. */
  scope?: string;
  /** The attribute that its elements carry for styles that are scoped already. */
  elementScope?: string | undefined;
  /** `false` for text that may hold data: its components are expanded, but nothing in it is code. */
  runsCode?: boolean;
  locate?(offset: number): Place;
}

export function parseTemplate(input: TemplateSource, surroundings: Surroundings): Template {
  const { kind, file, source, locate = (offset) => ({ file, source, offset }) } = input;
  const template: Template = {
    kind,
    file,
    nodes: [],
    styles: [],
    scripts: [],
    scope: input.elementScope,
    warnings: [],
    plainTags: new Map(),
    hasLayout: false,
    locate(at) {
      const place = locate(Math.max(at, 0));
      return at === AT_LAYOUT_KEY ? placeOfKey('layout', place.file, place.source) : place;
    },
  };
  const state = new ParseState(source, template, surroundings, input.runsCode ?? true);
  const { dialect } = surroundings;
  const { from = 0 } = input;
  const reader = createReader(from, state);
  let pieces: Piece[] =
    kind === 'page' && from < source.length && isPlain(source, from, surroundings)
      ? [{ type: 'text', start: from, end: source.length }]
      : readMarkup(source, dialect.reader?.(reader, state) ?? reader);
  if (input.scope) {
    pieces = takeAssets(pieces, input.scope, state);
    if (state.receivers.size === 0 && dialect.fallsThrough !== false)
      for (const root of findRoots(pieces, source)) state.receivers.set(root, DEFAULT_SLOT);
  }
  dialect.prepare?.(pieces, state);

  const { nodes } = template;
  const job: Job = { pieces, index: 0, nodes, isRaw: false, isInert: false };
  const canHaveLayout = kind === 'page' || kind === 'layout';
  const layout = canHaveLayout ? parseLayout(input.layout, job, state) : undefined;
  if (layout) nodes.push(layout);
  else state.jobs.push(job);
  toTree(state);

  const body = layout?.fills.find(({ slot }) => slot === DEFAULT_SLOT)?.nodes ?? nodes;
  if (layout || state.origin || state.buildScripts.length > 0) trimStart(body);
  if (layout || kind === 'component') trimEnd(body);
  const bodyAlone = layout && body === nodes ? [] : body;
  template.nodes = [...state.buildScripts, ...(input.isBodyOnly ? bodyAlone : nodes)];
  template.hasLayout = layout !== undefined;
  dialect.finish?.(template, state);
  return template;
}

function trimStart([first]: Node[]): void {
  if (first?.type === 'text') first.html = first.html.replace(/^[ \t\n\r\f]+/, '');
}

function trimEnd(nodes: Node[]): void {
  const last = nodes.at(-1);
  if (last?.type !== 'text') return;
  let end = last.html.length;
  while (end > 0 && isBlank(last.html[end - 1]!)) end--;
  last.html = last.html.slice(0, end);
}
