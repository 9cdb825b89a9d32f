import type {
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportDeclaration,
  ImportExpression,
  Node,
  Program,
} from '@babel/types';
import type { Edit, Range } from '@plainpages/shared';
import { isImportMeta, nameOf, propertyName, rangeOf, stringOf, walk } from './parse.ts';

const QUOTE = '[\'"`]';
/** A colon or a comment, and what follows. The bound keeps the search linear on any text. */
const GAP = '[:/][^{}]{0,200}';

/** Code that this does not match imports no HTML, and need not be parsed. */
export const MAY_IMPORT_HTML = new RegExp(
  String.raw`\b(?:with|assert)${QUOTE}?\s*(?:${GAP})?\{[^{}]*\btype${QUOTE}?\s*${GAP}${QUOTE}html${QUOTE}`,
);

export interface Template {
  texts: string[];
  range: Range;
  call: Range;
}

export interface HtmlImport {
  /** `undefined` if it is only known at run time. */
  specifier: string | undefined;
  /** From the specifier to the end of the attributes. */
  range: Range;
  /** The names that it asks for, other than `default`. */
  names: { name: string; offset: number }[];
  declaration?: Declaration;
  /** For a template with values to fill in: the text around them, and where it and the call are. */
  template?: Template;
}

type Declaration = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

/** The imports and re-exports that have the attribute `type: 'html'`, in the order of the code. */
export function findHtmlImports(program: Program, code: string): HtmlImport[] {
  const found: (HtmlImport | undefined)[] = [];
  for (const node of walk(program)) {
    if (node.type === 'ImportExpression') found.push(readDynamic(node));
    else if (
      node.type === 'ImportDeclaration' ||
      node.type === 'ExportNamedDeclaration' ||
      node.type === 'ExportAllDeclaration'
    )
      found.push(readStatic(node, code));
  }
  return found
    .filter((each) => each !== undefined)
    .toSorted((a, b) => a.range.start - b.range.start);
}

/** Points an import at another module, and drops its attributes. */
export function redirect({ range, declaration }: HtmlImport, specifier: string): Edit[] {
  const split = declaration && splitBeforeQuotedNames(declaration, specifier);
  return [{ ...range, text: JSON.stringify(specifier) }, ...(split ? [split] : [])];
}

/**
 * Makes two statements of `import a, { 'b-c' as b } from 'd'`, in which Vite 7's lexer would take
 * the quoted name for the specifier.
 */
export function splitBeforeQuotedNames(node: Node, specifier?: string): Edit | undefined {
  if (node.type !== 'ImportDeclaration') return undefined;
  const [first, ...rest] = node.specifiers;
  const isQuoted = rest.some(
    (each) => 'imported' in each && each.imported.type === 'StringLiteral',
  );
  if (first?.type !== 'ImportDefaultSpecifier' || !isQuoted) return undefined;
  const from = JSON.stringify(specifier ?? node.source.value);
  return { start: first.end!, end: rest[0]!.start!, text: ` from ${from};import{` };
}

/** The specifiers that are given to `import.meta.hot.accept()`. */
export function* findAcceptedSpecifiers(program: Program): Generator<[string, Range], void> {
  for (const node of walk(program)) {
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') continue;
    const { callee } = node;
    if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') continue;
    if (propertyName(callee.property, callee.computed) !== 'accept') continue;
    if (!isImportMeta(withoutTypes(callee.object), 'hot')) continue;
    const [first] = node.arguments;
    for (const item of first?.type === 'ArrayExpression' ? first.elements : [first]) {
      const specifier = stringOf(item);
      if (item && specifier) yield [specifier, rangeOf(item)];
    }
  }
}

function readStatic(node: Declaration, code: string): HtmlImport | undefined {
  const { source, attributes } = node;
  const kind = node.type === 'ImportDeclaration' ? node.importKind : node.exportKind;
  const isHtml = attributes?.some(
    ({ key, value }) => nameOf(key) === 'type' && value.value === 'html',
  );
  if (!source || !isHtml || kind === 'type') return undefined;

  // A semicolon may stand on a later line, where it guards the next statement.
  const end = code[node.end! - 1] === ';' ? node.end! - 1 : node.end!;
  const specifiers = node.type === 'ExportAllDeclaration' ? [] : node.specifiers;
  const named = specifiers.flatMap((each): Parameters<typeof nameOf>[0][] => {
    if (each.type === 'ImportSpecifier' && each.importKind !== 'type') return [each.imported];
    return each.type === 'ExportSpecifier' && each.exportKind !== 'type' ? [each.local] : [];
  });
  return {
    specifier: source.value,
    range: { start: source.start!, end },
    names: named
      .map((each) => ({ name: nameOf(each), offset: each.start! }))
      .filter(({ name }) => name !== 'default'),
    declaration: node,
  };
}

function readDynamic(call: ImportExpression): HtmlImport | undefined {
  const { source, options } = call;
  const attributes = propertyOf(options, 'with') ?? propertyOf(options, 'assert');
  if (!options || stringOf(propertyOf(attributes, 'type')) !== 'html') return undefined;
  const range = { start: source.start!, end: options.end! };
  const path = withoutTypes(source);
  const found = { specifier: stringOf(path), range, names: [] };
  if (found.specifier !== undefined || path.type !== 'TemplateLiteral') return found;
  const texts = path.quasis.map(({ value }) => value.cooked ?? '');
  return { ...found, template: { texts, range: rangeOf(source), call: rangeOf(call) } };
}

function propertyOf(node: Node | null | undefined, name: string): Node | undefined {
  const object = node && withoutTypes(node);
  if (object?.type !== 'ObjectExpression') return undefined;
  for (const property of object.properties) {
    if (
      property.type === 'ObjectProperty' &&
      propertyName(property.key, property.computed) === name
    )
      return withoutTypes(property.value);
  }
  return undefined;
}

const withoutTypes = (node: Node): Node =>
  node.type === 'TSAsExpression' ||
  node.type === 'TSSatisfiesExpression' ||
  node.type === 'TSNonNullExpression'
    ? withoutTypes(node.expression)
    : node;
