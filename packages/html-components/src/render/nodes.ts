import { CODE_KEY, escapeHtml, messageOf, PlainPagesError } from '@plainpages/shared';
import { isBlank } from '../parse/markup.ts';
import type { Head, Importer, Loop, Node, Print, Script, Slot } from '../tree.ts';
import { renderTag } from './attributes.ts';
import type { Context, Frame } from './context.ts';
import { Output } from './output.ts';
import { Pending, UNKNOWN } from './scope.ts';
import { printedText } from './text.ts';
import { renderUse } from './use.ts';

/** Works off the frames. It returns a promise if it must wait, and is then to be called again. */
export function renderFrames(context: Context): PromiseLike<unknown> | undefined {
  const { frames } = context;
  for (let frame; (frame = frames.at(-1));) {
    const node = frame.nodes[frame.index];
    const { instance } = frame.scope;
    try {
      if (!node) {
        frames.pop();
        frame.done?.();
        continue;
      }
      const waiting = renderNode(node, frame, context);
      context.endStep();
      frame.index++;
      if (waiting) return waiting;
    } catch (error) {
      const { at } = context;
      if (!(error instanceof Pending)) context.rethrow(error, instance, at);
      context.repeatStep();
      return error.promise.then(undefined, (cause) => context.rethrow(cause, instance, at));
    }
  }
  return undefined;
}

function renderNode(node: Node, frame: Frame, context: Context): Promise<void> | void {
  const { scope, output } = frame;
  if (node.type === 'text') {
    context.at = 0;
    return output.write(node.html, node.blank);
  }
  context.at = node.at;
  switch (node.type) {
    case 'print':
      return renderPrint(node, frame, context);
    case 'tag':
      return output.write(renderTag(node, scope, context), false);
    case 'use':
      return renderUse(node, frame, context);
    case 'slot':
      return renderSlot(node, frame, context);
    case 'for':
      return renderLoop(node, frame, context);
    case 'head':
      return renderHead(node, frame, context);
    case 'script':
      return runScript(node, frame, context);
    case 'if': {
      const branch = node.branches.find(
        ({ test, at }) => !test || context.evaluate(test, at, scope),
      );
      return branch && context.push(branch.nodes, scope, output);
    }
    case 'custom':
      return node.render(frame, context);
  }
}

function renderPrint(node: Print, { scope, output }: Frame, context: Context): void {
  const value = context.print(node, scope);
  if (value === UNKNOWN) return output.write(node.written!, false);
  const printed =
    node.as === 'json' ? toJson(value) : printedText(value, node.at, scope.instance, context);
  const text = context.shield(printed, scope.instance);
  if (node.as !== 'text') return output.write(text, isBlank(text));
  const padding = node.opensPre && text[0] === '\n' ? '\n' : '';
  output.write(padding + escapeHtml(text), isBlank(text));
}

/** Without `<`, nothing in it can end the script or open a comment. */
const toJson = (value: unknown) => (JSON.stringify(value) ?? 'null').replaceAll('<', '\\u003c');

function renderSlot(node: Slot, { scope, output }: Frame, context: Context): void {
  const filling = scope.instance.fills?.get(node.name);
  if (filling) output.adopt(filling);
  if (filling && (!filling.blank || node.nodes.length === 0))
    output.write(filling.html, filling.blank);
  else context.push(node.nodes, scope, output);
}

function renderLoop(node: Loop, { scope, output }: Frame, context: Context): void {
  const list = context.evaluate(node.list, node.at, scope);
  if (list === undefined || list === null) return;
  if (typeof list === 'string' && list.length > 1 && node.list.names.length > 0) {
    const message = 'This loops over the letters of a text, not over a list.';
    const hint =
      'Write a list, as in "tags: [birds]", or loop over [tags].flat() to take either. For letters, write [...text].';
    context.warn(
      { code: 'loop-over-text', message, hint, at: node.at, isRemark: true },
      scope.instance.template,
    );
  }
  const isIterable = Symbol.iterator in Object(list);
  if (!isIterable && typeof list !== 'object')
    throw new TypeError(`:for needs a list or an object, but this is a ${typeof list}`);
  const keys = isIterable ? undefined : Object.keys(list);
  const items = (isIterable ? (list as unknown[]) : Object.values(list))[Symbol.iterator]();
  let index = 0;
  const next = () => {
    context.at = node.at;
    const { done, value } = items.next();
    if (done) return;
    const values = node.bind(value, keys ? keys[index] : index);
    index++;
    context.push(node.nodes, { instance: scope.instance, values, outer: scope }, output, next);
  };
  next();
}

function renderHead(node: Head, { scope, output }: Frame, context: Context): void {
  const { template, depth } = scope.instance;
  // The page wins over its components, they over its layout, and that over its own layout.
  const rank = template.kind === 'layout' ? -depth : template.kind === 'component' ? 0 : 1;
  const content = new Output();
  context.push(node.nodes, scope, content, () => {
    output.adopt(content);
    if (!content.blank) output.addHead(content.html.trim(), rank);
  });
}

function runScript(node: Script, { scope }: Frame, context: Context): Promise<void> {
  const { instance } = scope;
  const { modules, dependOn } = context.host;
  const { file } = instance.template;
  const values = node.names.map((name) => context.variables.get(name, scope));
  const importer: Importer = {
    import: (specifier) => modules.import(specifier, file, dependOn),
    evaluate: (expression) => modules.evaluate(expression, file, dependOn),
  };
  dependOn(CODE_KEY);
  async function run(): Promise<void> {
    // Unlike an expression, a script sees all of Node: `fetch`, `process`, `console`.
    for (const [index, name] of node.names.entries())
      if (values[index] === UNKNOWN) values[index] = await modules.global(name);
    const declared = await node.run(values, importer);
    scope.values = { ...scope.values, ...declared };
  }
  return run().catch(async (cause: unknown) => {
    const [at] = await modules.placesOf(cause);
    const problem =
      at && ({ code: 'template-failed', message: messageOf(cause), at, cause } as const);
    context.rethrow(problem ? new PlainPagesError(problem) : cause, instance, node.blame(cause));
  });
}
