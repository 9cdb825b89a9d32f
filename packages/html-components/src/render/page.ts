import { isDocument, isFragment } from '@plainpages/shared';
import { innerFirst, type Definition } from '../compile/definition.ts';
import { parseTemplate, type TemplateSource } from '../parse/template.ts';
import { settleIds } from '../svg/ids.ts';
import { Context, type Host } from './context.ts';
import { mergeHeads } from './head.ts';
import { renderFrames } from './nodes.ts';
import { Output } from './output.ts';
import type { Instance } from './scope.ts';
import { meet } from './use.ts';

export interface PageSource extends Omit<TemplateSource, 'layout'> {
  /** The front matter's: a name, `false` for none, or `undefined` for the default. */
  layout: string | false | undefined;
}

export interface RenderedPage {
  html: string;
  /** The components that are on the page, inner ones before outer. */
  components: Definition[];
  isFragment: boolean;
}

/** Renders a page at once, unless something in it has to be awaited. */
export function renderPage(page: PageSource, host: Host): RenderedPage | Promise<RenderedPage> {
  const { library } = host;
  library.checkHtmlRivals();
  let { layout } = page;
  if (layout === undefined && library.defaultLayout && !isDocument(page.source.slice(page.from)))
    layout = library.defaultLayout;
  const template = parseTemplate({ ...page, layout: layout || undefined }, library);

  const context = new Context(host);
  const output = new Output();
  const instance: Instance = {
    template,
    definition: undefined,
    use: undefined,
    caller: undefined,
    depth: 0,
    props: {},
    fills: undefined,
    passed: undefined,
    origins: undefined,
    authored: undefined,
  };
  meet(template, undefined, context);
  context.push(template.nodes, { instance, values: undefined, outer: undefined }, output);

  const finish = (): RenderedPage => {
    const { heads, used = new Set<Definition>() } = output;
    let html = heads && !page.isBodyOnly ? mergeHeads(output.html, heads) : output.html;
    if ([...context.inner.keys()].some((each) => each.template.hasIdMarks)) html = settleIds(html);
    const met = library.dialect.assetOrder === 'document' ? context.inner.keys() : used;
    const ordered = innerFirst(met, (outer) => context.inner.get(outer)!);
    const components = library.withNeeded(
      ordered.filter((each) => used.has(each) && each.template.kind === 'component'),
    );
    for (const each of components) if (!used.has(each)) host.touch(each.template, each);
    return {
      html,
      components,
      isFragment: !template.hasLayout && !page.isBodyOnly && isFragment(html, page.source),
    };
  };
  const finishAfter = async (first: PromiseLike<unknown>) => {
    for (
      let waiting: PromiseLike<unknown> | undefined = first;
      waiting;
      waiting = renderFrames(context)
    )
      await waiting;
    return finish();
  };
  const waiting = renderFrames(context);
  return waiting ? finishAfter(waiting) : finish();
}
