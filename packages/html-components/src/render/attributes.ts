import { escapeHtml, isRecord } from '@plainpages/shared';
import { mergesByDefault } from '../parse/tags.ts';
import type { Attribute, Computed, Fixed, Origin, Spread, Tag } from '../tree.ts';
import type { Context } from './context.ts';
import { UNKNOWN, type Scope } from './scope.ts';
import { printedText, textOf } from './text.ts';

/** On `props`: the attribute that each key came from. A symbol, so that `...rest` copies it. */
export const WRITTEN_NAMES = Symbol('written names');

const ATTRIBUTE_NAME = /^[^\s"'<>/=\p{Cc}]+$/u;

/** Evaluates attributes, in the scope of the file that wrote them. */
export function evaluateAll(attributes: Attribute[], scope: Scope, context: Context): Fixed[] {
  const one = (each: Fixed | Computed) =>
    each.type === 'fixed' ? each : evaluate(each, scope, context);
  // `map` makes a list of just the right size, and this runs for every tag.
  if (!attributes.some(isSpread)) return (attributes as (Fixed | Computed)[]).map(one);
  return attributes.flatMap((each) =>
    each.type === 'spread' ? spread(each, scope, context) : one(each),
  );
}

export function evaluate(attribute: Computed, scope: Scope, context: Context): Fixed {
  const { parts, quote } = attribute;
  const { instance } = scope;
  const own = instance.definition && instance.template.file;
  let origins: Origin[] | undefined;
  let value = '';
  let html = '';
  let stays = true;
  let { isAuthored } = attribute;
  for (const part of parts) {
    const result = part.type === 'print' ? context.print(part, scope) : UNKNOWN;
    const file = result === UNKNOWN ? own : instance.origins?.get(result);
    if (file || origins) (origins ??= []).push({ from: value.length, file });
    if (part.type === 'literal' || result === UNKNOWN) {
      value += part.type === 'literal' ? part.text : part.written!;
      html += part.type === 'literal' ? part.html : part.written!;
      continue;
    }
    if (parts.length === 1 && typeof result !== 'string')
      return fix(attribute, result, undefined, origins, false);
    const text = printedText(result, part.at, instance, context);
    const shielded = context.shield(text, instance);
    stays = false;
    isAuthored &&= shielded === text;
    value += text;
    html += part.as === 'html' ? shielded : escapeHtml(shielded);
  }
  const written = stays ? attribute.written : `${attribute.name}=${quote}${html}${quote}`;
  return fix(attribute, value, written, origins, isAuthored);
}

function fix(
  { at, name, key, lead, merges }: Pick<Fixed, 'at' | 'name' | 'key' | 'lead' | 'merges'>,
  value: unknown,
  written: string | undefined,
  origins: Fixed['origins'],
  isAuthored: boolean,
): Fixed {
  return { type: 'fixed', at, name, key, lead, merges, value, written, origins, isAuthored };
}

function spread({ expression, at }: Spread, scope: Scope, context: Context): Fixed[] {
  const object = context.evaluate(expression, at, scope);
  if (!object) return [];
  if (!isRecord(object)) throw new TypeError(':attrs needs an object of names and values');
  const names = (object as { [WRITTEN_NAMES]?: Map<string, string> })[WRITTEN_NAMES];
  return Object.entries(object).map(([property, value]) => {
    const name = names?.get(property) ?? property;
    if (!ATTRIBUTE_NAME.test(name))
      throw new TypeError(`${JSON.stringify(name)} cannot be the name of an attribute`);
    const key = name.toLowerCase();
    const file = scope.instance.origins?.get(value);
    const origins = file ? [{ from: 0, file }] : undefined;
    const named = { at, name, key, lead: ' ', merges: mergesByDefault(key) };
    return fix(named, value, undefined, origins, scope.instance.authored?.has(value) ?? false);
  });
}

export function renderTag(tag: Tag, scope: Scope, context: Context): string {
  const passed = tag.receives === undefined ? undefined : scope.instance.passed?.get(tag.receives);
  let attributes = evaluateAll(tag.attributes, scope, context);
  if (passed) attributes = attributes.concat(passed);
  for (let i = 0; i < attributes.length; i++)
    if (attributes[i]!.origins) attributes[i] = rebase(attributes[i]!, tag, context);
  if (passed || tag.attributes.some(isSpread)) {
    // Once they are merged, an object among them is only text.
    for (const each of attributes) if (each.merges) printedIn(tag, each, scope, context);
    attributes = combine(attributes);
  }

  let html = tag.open;
  let last = '"';
  for (const attribute of attributes) {
    const written = attribute.written ?? format(attribute, tag, scope, context);
    if (written) html += attribute.lead + (last = written);
  }
  // A slash would become part of an unquoted value.
  return html + (tag.close === '/>' && !/["']$/.test(last) ? ' />' : tag.close);
}

const isSpread = ({ type }: Attribute) => type === 'spread';

function format(attribute: Fixed, tag: Tag, scope: Scope, context: Context): string {
  const { name, key, value, isAuthored } = attribute;
  if (value === undefined || value === null) return '';
  if (typeof value === 'boolean' && !/^(?:aria|data)-/.test(key)) return value ? name : '';
  const text = printedIn(tag, attribute, scope, context);
  return `${name}="${escapeHtml(isAuthored ? text : context.host.shield(text))}"`;
}

/** An attribute that has fallen through is reported at the use, since another file wrote it. */
function printedIn(tag: Tag, { at, key, value }: Fixed, { instance }: Scope, context: Context) {
  if (typeof value !== 'object' && typeof value !== 'function') return textOf(value);
  const isOwn = tag.attributes.some(
    (own) => own.at === at && (own.type === 'spread' || own.key === key),
  );
  return isOwn
    ? printedText(value, at, instance, context)
    : printedText(value, instance.use!.at, instance.caller!, context);
}

/** Leaves one attribute of each name, in the place of the first. */
export function combine(attributes: Fixed[]): Fixed[] {
  const byKey = new Map<string, Fixed>();
  for (const later of attributes) {
    const first = byKey.get(later.key);
    if (!first) byKey.set(later.key, later);
    else if (later.merges) byKey.set(later.key, merge(first, later));
    else if (later.value !== undefined) byKey.set(later.key, { ...later, lead: first.lead });
  }
  return [...byKey.values()];
}

function merge(first: Fixed, later: Fixed): Fixed {
  const contentOf = ({ value }: Fixed) => (typeof value === 'boolean' ? '' : textOf(value).trim());
  const [a, b] = [contentOf(first), contentOf(later)];
  if (!b || a === b) return first;
  if (!a) return later;
  const value =
    first.key === 'style'
      ? `${a}${a.endsWith(';') ? '' : ';'} ${b}`
      : [...new Set(`${a} ${b}`.split(/[ \t\n\r\f]+/))].join(' ');
  const isAuthored = [first, later].every(
    (each) => each.isAuthored || !contentOf(each).includes('%'),
  );
  const origins = (first.origins || later.origins) && [
    ...(first.origins ?? []),
    { from: a.length, file: later.origins?.[0]?.file },
  ];
  return fix(first, value, undefined, origins, isAuthored);
}

/** Resolves each relative URL in a value from the file that wrote its start. */
function rebase(attribute: Fixed, { token }: Tag, context: Context): Fixed {
  const { key, value, origins } = attribute;
  if (typeof value !== 'string') return attribute;
  const written = { name: key, value, start: 0, end: 0, valueStart: 0, quote: '' } as const;
  let at = 0;
  const rebased = context.host.library.rebaseValue(value, token, written, (url) => {
    const start = value.indexOf(url, at);
    at = start + url.length;
    return origins!.findLast(({ from }) => from <= start)?.file;
  });
  return rebased === value ? attribute : { ...attribute, value: rebased, written: undefined };
}
