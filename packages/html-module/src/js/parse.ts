import type { ParserPlugin } from '@babel/parser';
import type { Identifier, Node, Program, StringLiteral } from '@babel/types';
import type { Range } from '@plainpages/shared';

export type Lang = 'js' | 'jsx' | 'ts' | 'tsx';

const SYNTAX: Record<Lang, ParserPlugin[]> = {
  js: ['jsx'],
  jsx: ['jsx'],
  ts: ['typescript'],
  tsx: ['typescript', 'jsx'],
};

export const isLang = (name: string): name is Lang => Object.hasOwn(SYNTAX, name);

/**
 * Parses a module that may not have been compiled yet, which a lexer for plain JavaScript would
 * misread at the first apostrophe in JSX. Unless `isStrict`, it passes over a mistake that leaves
 * the structure clear.
 */
export async function parseModule(code: string, lang: Lang, isStrict = false): Promise<Program> {
  const { parse } = await import('@babel/parser');
  return parse(code, {
    sourceType: 'module',
    errorRecovery: !isStrict,
    attachComment: false,
    createImportExpressions: true,
    plugins: [...SYNTAX[lang], 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
  }).program;
}

/** Every node below `root`, in no set order. */
export function* walk(root: Node): Generator<Node, void> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of Object.values(node).flat()) {
      if (typeof (child as Node | null)?.type === 'string') pending.push(child as Node);
    }
  }
}

export const rangeOf = (node: Node): Range => ({ start: node.start!, end: node.end! });

export const nameOf = (node: Identifier | StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** The value of a string, or of a template with nothing to fill in. */
export function stringOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  const isPlain = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  return isPlain ? node.quasis[0]!.value.cooked : undefined;
}

/** Whether the node is `import.meta.name`. */
export const isImportMeta = (node: Node, name: string): boolean =>
  (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') &&
  node.object.type === 'MetaProperty' &&
  node.object.meta.name === 'import' &&
  propertyName(node.property, node.computed) === name;

export const propertyName = (key: Node, computed: boolean): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : stringOf(key);
