import type { AnyNode } from 'acorn';
import type { Filter } from '../tree.ts';
import { childrenOf } from './syntax.ts';

// `title | escape` is a filter in Liquid and Nunjucks, and a bitwise OR in JavaScript.

/** The names after a `|`, of those that an expression takes from outside. */
export function findFilters(node: AnyNode, names: readonly string[]): Filter[] {
  const filters = childrenOf(node).flatMap((child) => findFilters(child, names));
  if (node.type !== 'BinaryExpression' || node.operator !== '|') return filters;
  const { right } = node;
  const named = right.type === 'CallExpression' ? right.callee : right;
  if (named.type === 'Identifier' && names.includes(named.name))
    filters.push({ name: named.name, isCalled: named !== right });
  return filters;
}

/** Whether the value of a name after `|` makes sense to JavaScript there. */
export const isOperand = ({ isCalled }: Filter, value: unknown): boolean =>
  isCalled
    ? typeof value === 'function'
    : /^(?:number|bigint|boolean)$/.test(typeof value) ||
      (typeof value === 'string' && !Number.isNaN(Number(value)));

const IN_JAVASCRIPT: [names: string, advice: string][] = [
  ['escape e escape_once xml_escape', 'Leave it out: {{ value }} is escaped already.'],
  ['safe raw', 'Write {{{ value }}} to print HTML.'],
  ['default d', "Write {{ value ?? 'fallback' }}."],
  ['upcase upper', 'Write {{ value.toUpperCase() }}.'],
  ['downcase lower', 'Write {{ value.toLowerCase() }}.'],
  ['strip trim', 'Write {{ value.trim() }}.'],
  ['size length', 'Write {{ value.length }}.'],
  ['join', "Write {{ value.join(', ') }}."],
  ['json jsonify dump', 'Write {{ JSON.stringify(value) }}.'],
  ['url_encode urlencode', 'Write {{ encodeURIComponent(value) }}.'],
  ['date', "Write {{ new Date(value).toLocaleDateString('en') }}."],
];

const IN_HTML: typeof IN_JAVASCRIPT = [
  ['if unless case', 'Write <p :if="condition">, or {{ condition ? a : b }} in an attribute.'],
  ['for', 'Write <li :for="item in list">.'],
  ['include render import macro', 'Make that file a component, and write its tag.'],
  ['extends layout', 'Start the file with <layout name="base" />.'],
  ['block', 'Write <slot name="…"> in the layout, and slot="…" on what fills it.'],
];

const adviceOn = (name: string, table: typeof IN_JAVASCRIPT) =>
  table.find(([names]) => names.split(' ').includes(name))?.[1];

export const tagHint = (name: string): string =>
  adviceOn(name, IN_HTML) ?? 'Compute values in a <script build>, and print them with {{ }}.';

export const filterHint = (name: string): string =>
  adviceOn(name, IN_JAVASCRIPT) ??
  `Write a call, {{ ${name}(value) }}, and define the function in a build script or in data.`;

/** Advice for code that does not parse, such as `date | date: "%Y"`, if it stops at a filter. */
export function hintAtFilter(code: string, offset: number): string | undefined {
  const upToError = code.slice(0, offset) + /^\w*/.exec(code.slice(offset, offset + 20))![0];
  const name = /[^|]\|\s*([A-Za-z_]\w*)\s*$/.exec(upToError)?.[1];
  return name && `Templates have no filters. ${filterHint(name)}`;
}
