import { didYouMean, unknownLayout } from '@plainpages/shared';
import type { Definition } from '../compile/definition.ts';
import { fileEntry, tagName } from '../library/registry.ts';
import { MAX_COMPONENT_NESTING, MAX_COMPONENT_USES, MAX_NEAR_MISS_CHECKS } from '../limits.ts';
import { scopeAttribute } from '../parse/tags.ts';
import { AT_LAYOUT_KEY, DEFAULT_SLOT, type Template, type Use } from '../tree.ts';
import { combine, evaluate, evaluateAll } from './attributes.ts';
import type { Context, Frame } from './context.ts';
import { engineLayout } from './engine-layout.ts';
import { Output } from './output.ts';
import { takeAttributes } from './props.ts';
import { isPromise, Pending, type Instance, type Scope } from './scope.ts';
import { textOf } from './text.ts';

/** Renders the fillings first, in the caller's scope, so that the template knows which are blank. */
export function renderUse(use: Use, { scope, output }: Frame, context: Context): void {
  const caller = scope.instance;
  const definition = definitionOf(use, scope, context);
  let attributes = evaluateAll(use.attributes, scope, context);
  const ownScope = caller.template.scope;
  if (ownScope && attributes.some(({ key, value }) => key === 'class' && value))
    attributes.push(scopeAttribute(ownScope, use.at));
  const passed = use.receives === undefined ? undefined : caller.passed?.get(use.receives);
  if (passed || use.attributes.some(({ type }) => type === 'spread'))
    attributes = combine(attributes.concat(passed ?? []));

  const instance: Instance = {
    template: definition.template,
    definition,
    use,
    caller,
    depth: caller.depth + 1,
    props: {},
    fills: use.fills.length > 0 ? new Map() : undefined,
    passed: undefined,
    origins: undefined,
    authored: undefined,
  };
  for (const fill of use.fills) {
    if (!fill.attributes) continue;
    const own = evaluateAll(fill.attributes, scope, context);
    const handedOn = fill.receives === undefined ? undefined : caller.passed?.get(fill.receives);
    (instance.passed ??= new Map()).set(fill.slot, own.concat(handedOn ?? []));
  }

  // Nothing below can make the step wait and start again.
  context.at = use.at;
  checkLimits(instance, context);
  record(definition, caller, context);
  takeAttributes(attributes, instance, context);
  const inner = { instance, values: undefined, outer: undefined };
  context.push(definition.template.nodes, inner, output, () => {
    output.use(definition);
    if (instance.fills) checkFills(instance, context);
  });
  for (let i = use.fills.length - 1; i >= 0; i--) {
    const { slot, nodes } = use.fills[i]!;
    const filling = new Output();
    instance.fills!.set(slot, filling);
    context.push(nodes, scope, filling);
  }
}

export function definitionOf(use: Use, scope: Scope, context: Context): Definition {
  const { library, layoutFile } = context.host;
  const { instance } = scope;
  const { at } = use;
  const name =
    typeof use.name === 'string' ? use.name : textOf(evaluate(use.name, scope, context).value);
  context.at = at;
  if (use.kind === 'layout') {
    const isFound = at === AT_LAYOUT_KEY && !instance.definition && layoutFile;
    const file = isFound || library.layoutFile(name);
    if (file) return library.layout(file);
    const engine = context.host.engineLayout?.(name);
    if (engine) return engineLayout(name, engine, instance.template);
    const problem = unknownLayout(name, library.options.layoutsDir, library.root);
    return context.fail({ ...problem, at }, instance);
  }
  const entry = use.file
    ? fileEntry(name, use.file)
    : (library.entries.get(name) ?? library.entries.get(tagName(name)));
  if (!entry) {
    const hint = didYouMean(name, library.entries.keys()) ?? 'Create it in the components folder.';
    const message = `There is no component "${name}".`;
    return context.fail({ code: 'unknown-component', message, hint, at }, instance);
  }
  const definition = library.component(entry);
  if (isPromise(definition)) throw new Pending(definition);
  return definition;
}

function checkLimits(instance: Instance, context: Context): void {
  const { at } = instance.use!;
  if (++context.uses > MAX_COMPONENT_USES) {
    const message = `The page uses components more than ${MAX_COMPONENT_USES.toLocaleString('en')} times, which is the limit.`;
    const hint = 'Look for a loop or a recursion that does not end, or split the page.';
    context.fail({ code: 'too-many-components', message, hint, at }, instance.caller!);
  }
  if (instance.depth <= MAX_COMPONENT_NESTING) return;
  const names = [instance.definition!.name];
  let outer = instance.caller!;
  for (; outer.definition && outer.definition !== instance.definition; outer = outer.caller!)
    names.unshift(outer.definition.name);
  const message = `Components are nested more than ${MAX_COMPONENT_NESTING} deep, which is the limit.`;
  const hint = outer.definition
    ? `This is a cycle: ${[outer.definition.name, ...names].join(' > ')}. End it with :if.`
    : 'Nest fewer of them.';
  context.fail({ code: 'components-too-deep', message, hint, at }, instance.caller!);
}

function record(definition: Definition, caller: Instance, context: Context): void {
  if (!context.inner.has(definition)) {
    context.inner.set(definition, new Set());
    meet(definition.template, definition, context);
  }
  if (caller.definition) context.inner.get(caller.definition)!.add(definition);
}

/** Reports what there is to say of a template, once for each page. */
export function meet(
  template: Template,
  definition: Definition | undefined,
  context: Context,
): void {
  const { library, touch } = context.host;
  touch(template, definition);
  for (const notice of template.warnings) context.warn(notice, template);
  let checks = 0;
  for (const [name, at] of template.plainTags) {
    if (++checks > MAX_NEAR_MISS_CHECKS) break;
    const near = library.entries.has(name) ? undefined : library.nearMiss(name);
    if (!near || near === definition?.name) continue;
    const message = `<${name}> is no component, so it is left for the browser.`;
    context.warn(
      { code: 'unknown-component', message, hint: `Did you mean <${near}>?`, at },
      template,
    );
  }
}

const nativeSlot = (name: string) => (name === DEFAULT_SLOT ? '<slot>' : `<slot name="${name}">`);

function checkFills({ use, fills, definition, caller }: Instance, context: Context): void {
  const { name, slots, template } = definition!;
  const { spellSlot = nativeSlot } = context.host.library.dialect;
  for (const { slot, at } of use!.fills) {
    if (slots.has(slot) || fills!.get(slot)!.blank) continue;
    const subject = template.kind === 'layout' ? `The layout ${name}` : `<${name}>`;
    const message = `${subject} has no ${spellSlot(slot)}, so this content is left out.`;
    const hint = didYouMean(slot, slots) ?? 'Add the slot, or remove the content.';
    context.warn({ code: 'lost-content', message, hint, at }, caller!.template);
  }
}
