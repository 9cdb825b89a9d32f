import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import type { AnyNode } from 'acorn';
import { messageOf } from '@plainpages/shared';
import { ALL_PROPS } from '../tree.ts';

/** Loaded on first use: a site whose expressions are all like `a.b` never needs it. */
export const acorn = () => createRequire(import.meta.url)('acorn') as typeof Acorn;

export type SyntaxNode = AnyNode;

export const SYNTAX = { ecmaVersion: 'latest', sourceType: 'module' } as const;

/** Why some code is not JavaScript, and where in it. */
export interface BadSyntax {
  error: string;
  offset: number;
}

export const badSyntax = (error: unknown): BadSyntax => ({
  error: messageOf(error).replace(/ \(\d+:\d+\)$/, ''),
  offset: (error as { pos?: number }).pos ?? 0,
});

const isNode = (value: unknown): value is AnyNode =>
  typeof value === 'object' && value !== null && 'type' in value;

/** The nodes inside one, less the identifiers that are only keys or labels. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const isKey = (key: string) =>
    key === 'label' ||
    key === 'meta' ||
    ((key === 'key' || key === 'property') && !('computed' in node && node.computed));
  return Object.entries(node).flatMap(([key, value]) =>
    isKey(key) ? [] : [value].flat().filter(isNode),
  );
}

/** The names that a pattern or a statement declares in the scope where it stands. */
export function declaredBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
    case 'VariableDeclaration':
      return childrenOf(node).flatMap(declaredBy);
    case 'Property':
      return declaredBy(node.value);
    case 'AssignmentPattern':
      return declaredBy(node.left);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return declaredBy(node.id);
    case 'ExportNamedDeclaration':
      return declaredBy(node.declaration);
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    default:
      return [];
  }
}

/** The names of the `var`s inside a function or program, however deep in its blocks. */
export function hoistedIn(node: AnyNode): string[] {
  return childrenOf(node).flatMap((child) => {
    if ('params' in child || child.type === 'StaticBlock') return [];
    const isVar = child.type === 'VariableDeclaration' && child.kind === 'var';
    return isVar ? declaredBy(child) : hoistedIn(child);
  });
}

/** The names that are bound inside a node, if it opens a scope. */
export function boundIn(node: AnyNode): string[] {
  if ('params' in node)
    return [...node.params, node.id].flatMap(declaredBy).concat('arguments', hoistedIn(node));
  if (node.type === 'CatchClause') return declaredBy(node.param);
  if (node.type === 'ClassExpression') return declaredBy(node.id);
  if (!/^(?:Program|BlockStatement|StaticBlock|SwitchCase|For\w*Statement)$/.test(node.type))
    return [];
  return childrenOf(node)
    .filter(({ type }) => type.endsWith('Declaration'))
    .flatMap(declaredBy)
    .concat(node.type === 'Program' ? hoistedIn(node) : []);
}

/** The keys that `parent` takes from the `props` inside it. */
function keysTaken(parent: AnyNode | undefined): string[] {
  const keyOf = (key: AnyNode, computed: boolean) => {
    if (key.type === 'Literal') return String(key.value);
    return key.type === 'Identifier' && !computed ? key.name : ALL_PROPS;
  };
  if (parent?.type === 'MemberExpression') return [keyOf(parent.property, parent.computed)];
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern')
    return [ALL_PROPS];
  return parent.id.properties.map((each) =>
    each.type === 'Property' ? keyOf(each.key, each.computed) : ALL_PROPS,
  );
}

/** What a piece of code takes from outside. */
export function findReads(root: AnyNode) {
  const names = new Set<string>();
  const required = new Set<string>();
  const props = new Set<string>();
  const scopes: Set<string>[] = [];
  const visit = (node: AnyNode, parent: AnyNode | undefined, isOptional: boolean) => {
    if (node.type === 'Identifier') {
      if (scopes.some((scope) => scope.has(node.name))) return;
      names.add(node.name);
      if (!isOptional) required.add(node.name);
      if (node.name === 'props') for (const key of keysTaken(parent)) props.add(key);
    } else if (node.type !== 'ImportDeclaration') {
      const bound = boundIn(node);
      const guarded = node.type === 'LogicalExpression' && node.operator === '??' && node.left;
      if (bound.length > 0) scopes.push(new Set(bound));
      for (const child of childrenOf(node)) visit(child, node, isOptional || child === guarded);
      if (bound.length > 0) scopes.pop();
    }
  };
  visit(root, undefined, false);
  const optional = [...names].filter((name) => !required.has(name));
  return { names: [...names], optional, props: [...props] };
}
