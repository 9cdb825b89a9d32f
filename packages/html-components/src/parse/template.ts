import { placeOfKey, type Place } from '@plainpages/shared';
import { AT_LAYOUT_KEY, DEFAULT_SLOT, type Node, type Template } from '../tree.ts';
import { takeAssets } from './embedded.ts';
import { lowerAll } from './lower.ts';
import { Lowering, type Job, type Surroundings } from './lowering.ts';
import { isBlank, readMarkup } from './markup.ts';
import { createReader } from './reader.ts';
import { findRoots } from './roots.ts';
import { lowerLayout } from './uses.ts';

export interface TemplateSource {
  kind: Template['kind'];
  file: string;
  source: string;
  /** Where the template starts in `source`. */
  from?: number;
  /** The layout that wraps it, unless it has a `<layout>` tag. */
  layout?: string | undefined;
  /** The attribute that scopes a component's styles. */
  scope?: string;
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
    scope: undefined,
    warnings: [],
    plainTags: new Map(),
    hasLayout: false,
    hasModuleScript: false,
    locate(at) {
      const place = locate(Math.max(at, 0));
      return at === AT_LAYOUT_KEY ? placeOfKey('layout', place.file, place.source) : place;
    },
  };
  const lowering = new Lowering(source, template, surroundings, input.runsCode ?? true);
  const { dialect } = surroundings;
  const reader = createReader(input.from ?? 0, lowering);
  let pieces = readMarkup(source, dialect.reader?.(reader, lowering) ?? reader);
  if (input.scope) {
    pieces = takeAssets(pieces, input.scope, lowering);
    if (lowering.receivers.size === 0 && dialect.fallsThrough !== false)
      for (const root of findRoots(pieces, source)) lowering.receivers.set(root, DEFAULT_SLOT);
  }
  dialect.prepare?.(pieces, lowering);

  const { nodes } = template;
  const job: Job = { pieces, index: 0, nodes, isRaw: false, isInert: false };
  const canHaveLayout = kind === 'page' || kind === 'layout';
  const layout = canHaveLayout ? lowerLayout(input.layout, job, lowering) : undefined;
  if (layout) nodes.push(layout);
  else lowering.jobs.push(job);
  lowerAll(lowering);

  const body = layout?.fills.find(({ slot }) => slot === DEFAULT_SLOT)?.nodes ?? nodes;
  if (layout || lowering.origin || lowering.buildScripts.length > 0) trimStart(body);
  if (layout || kind === 'component') trimEnd(body);
  template.nodes = [...lowering.buildScripts, ...nodes];
  template.hasLayout = layout !== undefined;
  dialect.finish?.(template, lowering);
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
