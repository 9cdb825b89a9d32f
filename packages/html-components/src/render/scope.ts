import type { Globals } from '@plainpages/shared';
import { BUILT_INS, RESERVED } from '../code/built-ins.ts';
import type { Definition } from '../compile/definition.ts';
import type { Fixed, Template, Use } from '../tree.ts';
import type { Output } from './output.ts';

type Values = Record<string, unknown>;

/** One use of a template, or the page itself. */
export interface Instance {
  template: Template;
  definition: Definition | undefined;
  /** The use that made it, and the instance in whose template that stands. */
  use: Use | undefined;
  caller: Instance | undefined;
  depth: number;
  props: Values;
  fills: Map<string, Output> | undefined;
  /** The attributes for the tags that receive each slot. */
  passed: Map<string, Fixed[]> | undefined;
  /** The file that wrote each literal prop, by its value, unless that is the page. */
  origins: Map<unknown, string> | undefined;
  /** The values of the props in which a `%` is the author's. */
  authored: Set<unknown> | undefined;
}

export interface Scope {
  instance: Instance;
  /** The names of one loop or of the build scripts. */
  values: Values | undefined;
  outer: Scope | undefined;
}

export const UNKNOWN = Symbol('unknown');

/** Thrown to stop the renderer until something has loaded. It then takes the same step again. */
export class Pending {
  constructor(readonly promise: PromiseLike<unknown>) {}
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const camelCase = (name: string): string =>
  name.replace(/-+(.)/g, (_, letter: string) => letter.toUpperCase());

/** Finds what a name means on one page. */
export class Variables {
  #loaded = new Map<string, unknown>();

  constructor(
    readonly locals: Values,
    readonly globals: Globals,
    readonly data: Values,
  ) {}

  get(name: string, innermost: Scope): unknown {
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer)
      if (scope.values && Object.hasOwn(scope.values, name)) return scope.values[name];

    const { props, fills, template, definition } = innermost.instance;
    if (!RESERVED.has(name)) {
      if (Object.hasOwn(props, name)) return props[name];
      if (template.kind !== 'component' && Object.hasOwn(this.locals, name))
        return this.locals[name];
      if (definition && Object.hasOwn(definition.data, name)) return definition.data[name];
    } else if (definition) {
      if (name === 'props') return props;
      if (name === 'slots') return filledSlots(fills);
    }
    if (this.#loaded.has(name)) return this.#loaded.get(name);

    let value: unknown = UNKNOWN;
    const isOwn = Object.hasOwn(this.data, name);
    if ((!isOwn || RESERVED.has(name)) && this.globals.has(name)) value = this.globals.get(name);
    else if (isOwn) value = this.data[name];
    else if (BUILT_INS.has(name)) value = (globalThis as Values)[name];
    if (isPromise(value)) throw new Pending(value.then((loaded) => this.#loaded.set(name, loaded)));
    this.#loaded.set(name, value);
    return value;
  }

  /** Whether a name has a meaning without being a prop. Nothing is loaded to tell. */
  isDefined(name: string, { template }: Instance): boolean {
    const isLocal = template.kind !== 'component' && Object.hasOwn(this.locals, name);
    return isLocal || this.globals.has(name) || Object.hasOwn(this.data, name);
  }

  /** The names that a page can use, for "did you mean". */
  names(innermost: Scope): string[] {
    const names = [this.locals, this.data].flatMap(Object.keys).concat(this.globals.names());
    for (let scope: Scope | undefined = innermost; scope; scope = scope.outer)
      names.push(...Object.keys(scope.values ?? {}));
    return names;
  }
}

function filledSlots(fills: Instance['fills']): Values {
  const slots: Values = Object.create(null);
  for (const [name, { blank }] of fills ?? [])
    if (!blank) slots[name] = slots[camelCase(name)] = true;
  return slots;
}
