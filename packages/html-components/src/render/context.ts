import {
  describeProblem,
  didYouMean,
  isPlainPagesError,
  messageOf,
  PAGE_TOO_LONG,
  PlainPagesError,
  type Coded,
  type Globals,
  type ModuleRunner,
  type Place,
  type RenderContext,
} from '@plainpages/shared';
import { filterHint, isOperand } from '../code/filters.ts';
import type { Definition } from '../compile/definition.ts';
import type { Library } from '../library/library.ts';
import { MAX_WARNINGS } from '../limits.ts';
import { RAW_HINT } from '../parse/text.ts';
import type { Expression, Filter, Node, Notice, Print, Template } from '../tree.ts';
import { PageTooLarge, type Output } from './output.ts';
import { UNKNOWN, Variables, type Instance, type Scope } from './scope.ts';

/** What the renderer is given for one page. */
export interface Host {
  library: Library;
  locals: Record<string, unknown>;
  globals: Globals;
  /** The file of the page's own layout, if that has been found already. */
  layoutFile?: string | undefined;
  engineLayout?: RenderContext['engineLayout'];
  /** Keeps later steps from reading a piece of data as anything but text. */
  shield(text: string): string;
  modules: ModuleRunner;
  /** Hears of each file, and each folder's listing, that a build script imports. */
  dependOn(path: string): void;
  warn(message: Coded): void;
  /** Hears of each template that the page is made from, also if the render then fails. */
  touch(template: Template, definition: Definition | undefined): void;
}

/** Nodes on their way into an output. */
export interface Frame {
  nodes: readonly Node[];
  index: number;
  scope: Scope;
  output: Output;
  /** Runs after the last node. */
  done: (() => void) | undefined;
}

const LONGEST_CHAIN = 12;

/** The state of one page's render. */
export class Context {
  readonly variables: Variables;
  /** A stack in place of recursion: it cannot overflow, and it can wait for a promise anywhere. */
  readonly frames: Frame[] = [];
  /** Each definition that has been used, with those that its own template used. */
  readonly inner = new Map<Definition, Set<Definition>>();
  uses = 0;
  /** The offset of what is being evaluated, for errors. */
  at = 0;
  #warned = new Set<string>();
  /** The results of this step so far, and those that it had when it last had to wait. */
  #results: unknown[] = [];
  #resultCount = 0;
  #replay: unknown[] = [];

  constructor(readonly host: Host) {
    this.variables = new Variables(host.locals, host.globals, host.library.options.data);
  }

  push(nodes: readonly Node[], scope: Scope, output: Output, done?: () => void): void {
    this.frames.push({ nodes, index: 0, scope, output, done });
  }

  endStep(): void {
    this.#resultCount = 0;
  }

  /** A step that is taken again must not run its expressions again. */
  repeatStep(): void {
    this.#replay = this.#results.slice(0, this.#resultCount);
    this.#resultCount = 0;
  }

  evaluate(expression: Expression, at: number, scope: Scope): unknown {
    return this.#remember(expression, at, scope, false);
  }

  /** `UNKNOWN` if it is to stay as written. */
  print({ expression, at, written }: Print, scope: Scope): unknown {
    return this.#remember(expression, at, scope, written !== undefined);
  }

  shield(text: string, { authored }: Instance): string {
    return authored?.has(text) ? text : this.host.shield(text);
  }

  warn(notice: Notice, template: Template): void {
    const key = `${notice.at} ${template.file} ${notice.message}`;
    if (this.#warned.size >= MAX_WARNINGS || this.#warned.has(key)) return;
    this.#warned.add(key);
    const { root, options } = this.host.library;
    // It has no chain, so that a component's warning reads the same on every page.
    const problem = { ...notice, at: template.locate(notice.at) };
    if (options.strict && !notice.isRemark) throw new PlainPagesError(problem, root);
    this.host.warn(describeProblem(problem, root));
  }

  fail(notice: Notice & { cause?: unknown }, instance: Instance): never {
    const at = instance.template.locate(notice.at);
    throw new PlainPagesError({ ...notice, at, chain: chainOf(instance) }, this.host.library.root);
  }

  /** Throws an error from anywhere as one of ours, with the uses that led to it. */
  rethrow(error: unknown, instance: Instance, at: number): never {
    if (error instanceof PageTooLarge) {
      const hint = 'Look for a loop or a recursion that does not end, or split the page.';
      this.fail({ code: 'page-too-large', message: PAGE_TOO_LONG, hint, at }, instance);
    }
    if (!isPlainPagesError(error)) {
      const message = messageOf(error).replace(/[^.?!]$/, '$&.');
      this.fail({ code: 'template-failed', message, cause: error, at }, instance);
    }
    const { problem } = error;
    const file = typeof problem.at === 'object' ? problem.at.file : problem.at;
    if (problem.chain || file === instance.template.file) throw error;
    const chain = [instance.template.locate(at), ...chainOf(instance)];
    throw new PlainPagesError({ ...problem, chain }, this.host.library.root);
  }

  #remember(expression: Expression, at: number, scope: Scope, canStay: boolean): unknown {
    this.at = at;
    const result =
      this.#replay.length > 0 ? this.#replay.shift() : this.#run(expression, scope, canStay);
    this.#results[this.#resultCount++] = result;
    return result;
  }

  #run(expression: Expression, scope: Scope, canStay: boolean): unknown {
    const { names, optional, filters, run } = expression;
    const filter = filters && this.#findFilter(filters, scope);
    if (filter && this.#reportFilter(filter, expression, scope, canStay)) return UNKNOWN;
    const values = [];
    let missing: string | undefined;
    for (const name of names) {
      const value = this.variables.get(name, scope);
      if (value === UNKNOWN && canStay) {
        if (!optional.includes(name)) return this.#stay(name, scope);
        missing = name;
      }
      values.push(value === UNKNOWN ? undefined : value);
    }
    try {
      return run(...values);
    } catch (error) {
      // As in a Vue template's `{{ user.name ?? 'guest' }}`.
      if (missing) return this.#stay(missing, scope);
      if (!filter) throw error;
      const message = `Templates have no filters such as "${filter.name}".`;
      const hint = filterHint(filter.name);
      return this.fail({ code: 'no-filters', message, hint, at: this.at }, scope.instance);
    }
  }

  #findFilter(filters: readonly Filter[], scope: Scope): Filter | undefined {
    return filters.find((each) => !isOperand(each, this.variables.get(each.name, scope)));
  }

  /** Returns whether the expression stays as written, as any in a page does with an unknown name. */
  #reportFilter(filter: Filter, { names, optional }: Expression, scope: Scope, canStay: boolean) {
    const required = names.filter((name) => !optional.includes(name));
    const isUnknown = (name: string) => this.variables.get(name, scope) === UNKNOWN;
    const stays = canStay && required.some(isUnknown);
    const outcome = stays ? 'this stays as written' : '"|" is a bitwise OR here';
    const notice: Notice = {
      code: 'no-filters',
      message: `Templates have no filters such as "${filter.name}", so ${outcome}.`,
      hint: filterHint(filter.name) + (stays ? ` ${RAW_HINT}` : ''),
      at: this.at,
      isRemark: !stays,
    };
    this.warn(notice, scope.instance.template);
    return stays;
  }

  #stay(name: string, scope: Scope): typeof UNKNOWN {
    if (this.#warned.size >= MAX_WARNINGS) return UNKNOWN;
    const message = `"${name}" is not defined, so this stays as written.`;
    const guess = didYouMean(name, this.variables.names(scope));
    const hint = guess ? `${guess} ${RAW_HINT}` : RAW_HINT;
    this.warn({ code: 'unknown-variable', message, hint, at: this.at }, scope.instance.template);
    return UNKNOWN;
  }
}

/** The uses that led to an instance, innermost first. A long chain keeps its two ends. */
function chainOf(innermost: Instance): Place[] {
  const steps: Instance[] = [];
  for (let instance = innermost; instance.caller; instance = instance.caller)
    if (instance.use !== steps.at(-1)?.use) steps.push(instance);
  steps.splice(LONGEST_CHAIN / 2, steps.length - LONGEST_CHAIN);
  return steps.map(({ caller, use }) => caller!.template.locate(use!.at));
}
