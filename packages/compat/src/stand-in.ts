import {
  checkOptions,
  isRecord,
  messageOf,
  withCode,
  type Coded,
  type Rules,
} from '@plainpages/shared';
import type { Plugin } from 'vite';

/** A list of plugins that can also be spread into an object, as the one that it replaces could. */
export type StandIn = Plugin[] & { name: string };

const MAX_NAMED = 5;

/** A copy without the option of this name, such as `pages.a.b` or `rewrites[0].c`. */
function without(value: unknown, name: string): unknown {
  if (Array.isArray(value)) {
    const [, index, rest = ''] = /^\[(\d+)\]\.?(.*)/.exec(name) ?? [];
    return index ? value.with(Number(index), without(value[Number(index)], rest)) : value;
  }
  if (!isRecord(value)) return value;
  const copy = { ...value };
  delete copy[name];
  for (const { index } of name.matchAll(/[.[]/g)) {
    const key = name.slice(0, index);
    if (key in copy) copy[key] = without(copy[key], name.slice(index).replace(/^\./, ''));
  }
  return copy;
}

/** The older tools pass over an option that they do not know. So do we, and say which. */
function leniently<Options, Result>(
  owner: string,
  options: Options,
  use: (options: Options) => Result,
): [Result, warning: string | undefined] {
  const ignored = new Set<string>();
  let guess = '';
  for (let rest = options; ;) {
    try {
      const more = ignored.size > MAX_NAMED ? ` and ${ignored.size - MAX_NAMED} more` : '';
      const names = [...ignored].slice(0, MAX_NAMED).join(', ') + more;
      return [use(rest), names ? unsupported(owner, names, guess) : undefined];
    } catch (error) {
      const name = (error as { ignorableOption?: string } | undefined)?.ignorableOption;
      if (name === undefined || ignored.has(name)) throw error;
      ignored.add(name);
      guess ||= /\nDid you mean.*/.exec(messageOf(error))?.[0] ?? '';
      rest = without(rest, name) as Options;
    }
  }
}

/** For a function that has no logger of Vite's. */
export function knownOptions<Options>(owner: string, given: Options, rules: Rules<Options>) {
  const [options, warning] = leniently(
    owner,
    given,
    (rest) => (checkOptions(owner, rest, rules), rest),
  );
  if (warning) console.warn(warning);
  return options;
}

export const unsupported = (owner: string, names: string, guess = ''): Coded =>
  withCode(
    'ignored-setting',
    `[plainpages] ${owner}: these settings have no effect: ${names}.${guess}`,
  );

export const warnAtStart = (warning: string | undefined): Plugin[] =>
  warning
    ? [{ name: 'plainpages:compat:warning', configResolved: ({ logger }) => logger.warn(warning) }]
    : [];

/** Makes a factory take what the one that it replaces took, and be used as that one was. */
export const standIn =
  <Options>(owner: string, factory: (options?: Options) => Plugin[]) =>
  (options?: Options): StandIn => {
    const [plugins, warning] = leniently(owner, options ?? undefined, factory);
    return spreadable(owner, [...plugins, ...warnAtStart(warning)]);
  };

/** The same for a factory of one plugin, which stays one. */
export const singleStandIn =
  <Options>(owner: string, factory: (options?: Options) => Plugin) =>
  (options?: Options): Plugin => {
    const [plugin, warning] = leniently(owner, options ?? undefined, factory);
    if (warning) console.warn(warning);
    return plugin;
  };

/**
 * `{ ...plugin(), apply: 'build' }` would make an object of the list, which Vite cannot use.
 * But Vite awaits each plugin, so the copied `then` can give it the list again, with the changes.
 */
export function spreadable(owner: string, plugins: Plugin[]): StandIn {
  function then(this: Plugin & { then?: unknown }, resolve: (plugins: Plugin[]) => void): void {
    if (Array.isArray(this)) return resolve([...this]);
    const { then: _, name, apply, enforce, ...rest } = this;
    const hooks = Object.entries(rest).filter(([key]) => !(key in plugins));
    const warning = enforce && unsupported(owner, 'enforce, on a copy of the plugin');
    resolve(
      [
        ...plugins,
        ...warnAtStart(warning),
        ...(hooks.length > 0 ? [{ ...Object.fromEntries(hooks), name, enforce }] : []),
      ].map((plugin) => withApply(plugin as Plugin, apply)),
    );
  }
  // oxlint-disable-next-line unicorn/no-thenable
  return Object.assign(plugins, { name: owner, then });
}

function withApply(plugin: Plugin, apply: Plugin['apply']): Plugin {
  const rules = [apply, plugin.apply];
  return {
    ...plugin,
    apply: (config, env) =>
      rules.every((rule) =>
        typeof rule === 'function' ? rule(config, env) : !rule || rule === env.command,
      ),
  };
}
