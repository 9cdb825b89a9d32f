import { inspect } from 'node:util';
import { PlainPagesError } from './errors.ts';
import { didYouMean } from './suggest.ts';

/** What an option accepts. */
export interface Rule {
  /** Completes "must be …". */
  expected: string;
  /** Whether the value is of the right kind. */
  accepts(value: unknown): boolean;
  /** Checks what an accepted list or object holds; `name` is the path to it. */
  checkInside?(value: unknown, name: string, owner: string): void;
}

/** One rule for each key of an options type, so that the two cannot drift apart. */
export type Rules<Options> = { readonly [Key in keyof Options]-?: Rule };

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The error for one option of the factory `owner`. `problem` completes "The option x …". */
export const optionError = (owner: string, name: string, problem: string, hint?: string) =>
  new PlainPagesError({
    code: 'bad-option',
    message: `${owner}: the option "${name}" ${problem}.`,
    hint,
  });

/** Throws for an unknown or ill-typed option. Any option may be `undefined`. `elsewhere` says where unknown ones may belong. */
export function checkOptions<Options>(
  owner: string,
  options: Options,
  rules: Rules<Options>,
  elsewhere?: string,
): void {
  if (!isRecord(options)) {
    const message = `${owner}: the options must be an object, not ${show(options)}.`;
    throw new PlainPagesError({ code: 'bad-option', message });
  }
  checkKeys(options, rules as Record<string, Rule>, '', owner, elsewhere);
}

/** Checks one value, such as the result of a callback that an option gave. */
export function checkValue(owner: string, name: string, value: unknown, rule: Rule): void {
  if (!rule.accepts(value)) {
    const hint =
      typeof value === 'string'
        ? didYouMean(value, rule.expected.match(/(?<=')[\w-]+(?=')/g) ?? [])
        : undefined;
    const error = optionError(owner, name, `must be ${rule.expected}, not ${show(value)}`, hint);
    throw value === null || value === false ? ignorable(error, name) : error;
  }
  rule.checkInside?.(value, name, owner);
}

/** Tells compat that the tool which it replaces would have passed over this option. */
const ignorable = (error: Error, name: string) =>
  Object.defineProperty(error, 'ignorableOption', { value: name });

function checkKeys(
  values: object,
  rules: Record<string, Rule>,
  prefix: string,
  owner: string,
  elsewhere = '',
) {
  for (const [key, value] of Object.entries(values)) {
    if (!Object.hasOwn(rules, key)) {
      const known = Object.keys(rules);
      const options = didYouMean(key, known) ?? `The options are: ${known.join(', ')}.`;
      const hint = `${options}\n${elsewhere}`.trimEnd();
      throw ignorable(optionError(owner, prefix + key, 'is unknown', hint), prefix + key);
    }
    if (value !== undefined) checkValue(owner, prefix + key, value, rules[key]!);
  }
}

const show = (value: unknown) =>
  inspect(value, { depth: 0, breakLength: Infinity, maxStringLength: 80 });

const rule = (expected: string, accepts: (value: unknown) => boolean): Rule => ({
  expected,
  accepts,
});

const joinWithOr = (words: string[]) =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words.join('');

const string = rule('a string', (value) => typeof value === 'string');

const listOf = (item: Rule): Rule => ({
  expected: 'a list',
  accepts: Array.isArray,
  checkInside: (list, name, owner) =>
    (list as unknown[]).forEach((value, index) =>
      checkValue(owner, `${name}[${index}]`, value, item),
    ),
});

const anyOf = (...rules: Rule[]): Rule => ({
  expected: joinWithOr([...new Set(rules.map(({ expected }) => expected))]),
  accepts: (value) => rules.some((each) => each.accepts(value)),
  checkInside: (value, name, owner) =>
    rules.find((each) => each.accepts(value))?.checkInside?.(value, name, owner),
});

/** The vocabulary of rules. */
export const is = {
  rule,
  string,
  listOf,
  anyOf,
  boolean: rule('true or false', (value) => typeof value === 'boolean'),
  number: rule('a number', Number.isFinite),
  function: rule('a function', (value) => typeof value === 'function'),
  regExp: rule('a regular expression', (value) => value instanceof RegExp),
  object: rule('an object', isRecord),
  strings: anyOf(string, listOf(string)),
  httpUrl: rule(
    'an absolute URL such as "https://example.com"',
    (value) => typeof value === 'string' && /^https?:\/\/\S+$/i.test(value) && URL.canParse(value),
  ),
  oneOf: (...values: readonly unknown[]): Rule =>
    rule(joinWithOr(values.map(show)), (value) => values.includes(value)),
  /** An object with any keys. */
  mapOf: (item: Rule): Rule => ({
    expected: 'an object',
    accepts: isRecord,
    checkInside: (map, name, owner) =>
      Object.entries(map as object).forEach(([key, value]) =>
        checkValue(owner, `${name}.${key}`, value, item),
      ),
  }),
  /** An object with these keys and no others. */
  shape: (rules: Record<string, Rule>, required: readonly string[] = []): Rule => ({
    expected: 'an object',
    accepts: isRecord,
    checkInside(value, name, owner) {
      checkKeys(value as object, rules, `${name}.`, owner);
      for (const key of required)
        checkValue(owner, `${name}.${key}`, (value as Record<string, unknown>)[key], rules[key]!);
    },
  }),
};
