import { applyEdits, type Range } from '@plainpages/shared';
import {
  acorn,
  boundIn,
  childrenOf,
  SYNTAX,
} from '@plainpages/vite-plugin-html-components/internal';
import type { Expression, SyntaxNode } from '@plainpages/vite-plugin-html-components/internal';

// Code for the browser, such as `play(segment.url)`, may name values that only the build knows.

/** A name of the build and the keys that are read from it, such as `segment.url`. */
interface Reference extends Range {
  /** `name: ` if it stands for a whole property, as in `{ name }`. */
  key: string;
  /** Whether a member of it is read in the browser. */
  isObject: boolean;
}

/**
 * The expression that gives `code` with the build's values written into it, unless it names none.
 * A handler that is only a name for a string is that string: the build has chosen its code.
 */
export function bindCode(
  code: string,
  known: ReadonlySet<string>,
  isHandler: boolean,
): Expression | undefined {
  const tree = parse(code);
  const found = new Set<string>();
  const references = tree ? findReferences(tree, known, found) : [];
  if (references.length === 0) return undefined;
  const names = [...found];
  const paths = references.map(({ start, end }) => code.slice(start, end));
  const read = new Function(...names, `return [${paths.join(', ')}];`) as (
    ...values: unknown[]
  ) => unknown[];
  return {
    names,
    optional: [],
    props: [],
    run(...given) {
      const values = read(...given);
      if (isHandler && paths[0] === code.trim() && typeof values[0] === 'string') return values[0];
      const edits = references.map(({ start, end, key, isObject }, index) => {
        const text = toLiteral(values[index], paths[index]!);
        const needsParentheses = text.startsWith('-') || (isObject && /^[\d{]/.test(text));
        return { start, end, text: key + (needsParentheses ? `(${text})` : text) };
      });
      return applyEdits(code, edits);
    },
  };
}

/** Code that is not JavaScript is some framework's own, and stays as it is. */
function parse(code: string): SyntaxNode | undefined {
  try {
    const expression = acorn().parseExpressionAt(code, 0, SYNTAX);
    if (code.slice(expression.end).trim() === '') return expression;
  } catch {
    // It may be statements.
  }
  try {
    return acorn().parse(code, { ...SYNTAX, allowReturnOutsideFunction: true });
  } catch {
    return undefined;
  }
}

function findReferences(
  tree: SyntaxNode,
  known: ReadonlySet<string>,
  found: Set<string>,
): Reference[] {
  const references: Reference[] = [];
  const visit = (node: SyntaxNode, parent: SyntaxNode | undefined, hidden: string[]) => {
    const names = isOperatedOn(node, parent) ? undefined : namesOfPath(node);
    if (names?.length && names.every((name) => known.has(name) && !hidden.includes(name))) {
      for (const name of names) found.add(name);
      const key = parent?.type === 'Property' && parent.shorthand ? `${names[0]}: ` : '';
      const isObject = parent?.type === 'MemberExpression' && parent.object === node;
      references.push({ start: node.start, end: node.end, key, isObject });
    } else {
      const inner = [...hidden, ...boundIn(node)];
      for (const child of childrenOf(node)) visit(child, node, inner);
    }
  };
  visit(tree, undefined, []);
  return references;
}

/** What is called or assigned to has to be in the browser. */
const isOperatedOn = (node: SyntaxNode, parent: SyntaxNode | undefined) =>
  parent?.type === 'UpdateExpression' ||
  (parent?.type === 'AssignmentExpression' && parent.left === node) ||
  (parent !== undefined && 'callee' in parent && parent.callee === node);

/** The names in a path such as `rows[index].id`; `undefined` for any other code. */
function namesOfPath(node: SyntaxNode): string[] | undefined {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'Literal') return [];
  if (node.type !== 'MemberExpression') return undefined;
  const parts = childrenOf(node).map(namesOfPath);
  return parts.every((names) => names !== undefined) ? parts.flat() : undefined;
}

function toLiteral(value: unknown, path: string): string {
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new TypeError(`${path} is a ${typeof value} of the build, which the browser cannot have`);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'object') return JSON.stringify(value);
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value).slice(1, -1);
  return `'${escaped.replace(/\\.|'/g, (found) => (found === "'" ? "\\'" : found === '\\"' ? '"' : found))}'`;
}
