import type { EngineLayout } from '@plainpages/shared';
import { compile, type Definition } from '../compile/definition.ts';
import { parseTemplate } from '../parse/template.ts';
import { DEFAULT_SLOT, type Custom, type Template } from '../tree.ts';
import { Pending } from './scope.ts';

/** One use, from `caller`, of a layout that has an engine. What the engine gives is then expanded. */
export function engineLayout(name: string, engine: EngineLayout, caller: Template): Definition {
  let wrapped: Awaited<ReturnType<EngineLayout>> | undefined;
  const node: Custom = {
    type: 'custom',
    at: 0,
    nodes: [{ type: 'slot', at: 0, name: DEFAULT_SLOT, nodes: [] }],
    render({ scope, output }, context) {
      const { fills, props } = scope.instance;
      const content = fills?.get(DEFAULT_SLOT);
      if (!wrapped)
        throw new Pending(engine(content?.html ?? '', props).then((result) => (wrapped = result)));
      if (content) output.adopt(content);
      const { html: source, layout } = wrapped;
      const { nodes } = parseTemplate(
        { kind: 'page', file, source, layout: layout || undefined, runsCode: false, locate },
        context.host.library,
      );
      context.push(nodes, scope, output);
    },
  };
  const { file } = caller;
  const locate = () => caller.locate(0);
  const bare = { styles: [], scripts: [], warnings: [], plainTags: new Map(), scope: undefined };
  return compile(name, '', { ...caller, ...bare, kind: 'layout', nodes: [node], locate });
}
