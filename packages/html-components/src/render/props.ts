import { nearMiss, type Code } from '@plainpages/shared';
import { RESERVED } from '../code/built-ins.ts';
import { propKey, type Definition, type Meaning } from '../compile/definition.ts';
import { mergesByDefault } from '../parse/tags.ts';
import { DEFAULT_SLOT, type Fixed } from '../tree.ts';
import { WRITTEN_NAMES } from './attributes.ts';
import type { Context } from './context.ts';
import { camelCase, type Instance } from './scope.ts';

/** Attributes that any element can have, and so are never a slip for a prop. */
const COMMON = /^(?:class|style|id|role|lang|dir|hidden|slot|(?:data|aria|hx|x)-.*|\W.*)$/;

function meaningOf({ name, key }: Fixed, { meanings, props }: Definition): Meaning {
  let meaning = meanings.get(name);
  if (meaning) return meaning;
  const spellings = props.get(propKey(key));
  const near = spellings || COMMON.test(key) ? undefined : nearMiss(propKey(key), props.keys());
  meaning = {
    keys: spellings ?? [camelCase(/[a-z]/.test(name) ? name : key)],
    isProp: spellings !== undefined,
    nearProp: near && props.get(near)![0],
  };
  meanings.set(name, meaning);
  return meaning;
}

/** Sorts the attributes of a use into the instance's props and those that fall through. */
export function takeAttributes(attributes: Fixed[], instance: Instance, context: Context): void {
  const { props } = instance;
  const definition = instance.definition!;
  const names = definition.takesAllProps ? new Map<string, string>() : undefined;
  if (names) Object.assign(props, { [WRITTEN_NAMES]: names });
  let rest: Fixed[] | undefined;
  for (const attribute of attributes) {
    const { name, key, value, origins } = attribute;
    const meaning = attribute.isScope ? undefined : meaningOf(attribute, definition);
    if (!meaning?.isProp || mergesByDefault(key)) (rest ??= []).push(attribute);
    if (!meaning) continue;
    for (const each of meaning.keys) {
      if (each !== '__proto__') props[each] = value;
      names?.set(each, name);
    }
    const origin = origins?.[0]?.from === 0 ? origins[0].file : undefined;
    if (origin && typeof value === 'string') (instance.origins ??= new Map()).set(value, origin);
    if (typeof value === 'string' && attribute.isAuthored && value.includes('%'))
      (instance.authored ??= new Set()).add(value);
  }
  if (!rest) return;
  (instance.passed ??= new Map()).set(DEFAULT_SLOT, rest);
  for (const attribute of rest) if (!attribute.isScope) checkLeftover(attribute, instance, context);
}

function checkLeftover(attribute: Fixed, instance: Instance, context: Context): void {
  const definition = instance.definition!;
  const { name, key } = attribute;
  const { isProp, nearProp } = meaningOf(attribute, definition);
  const isLayout = instance.template.kind === 'layout';
  const subject = isLayout ? `The layout ${definition.name}` : `<${definition.name}>`;
  const warn = (code: Code, message: string, hint: string) => {
    // One that has fallen through from further out was written in another file.
    const at = instance.use!.attributes.some((own) => own.at === attribute.at)
      ? attribute.at
      : instance.use!.at;
    context.warn({ code, message, hint, at }, instance.caller!.template);
  };
  const fallsThrough = !isLayout && context.host.library.dialect.fallsThrough !== false;
  const isMissing = (prop: string) =>
    !Object.hasOwn(instance.props, prop) && !context.variables.isDefined(prop, instance);

  if (nearProp && isMissing(nearProp)) {
    warn('unknown-prop', `${subject} has no prop "${name}".`, `Did you mean "${nearProp}"?`);
  } else if (RESERVED.has(key) && definition.reads.has(key)) {
    const message = `"${key}" is a reserved name, so ${subject} does not see this attribute by it.`;
    warn('reserved-prop', message, `Rename the prop, or read it as props.${key}.`);
  } else if (!isProp && fallsThrough && !definition.hasReceiver && !definition.takesAllProps) {
    const message = `"${name}" is no prop of ${subject}, which has no single root to put it on.`;
    warn('lost-attribute', message, 'Mark the element that should take it with #default.');
  }
}
