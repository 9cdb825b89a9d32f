import { ALL_PROPS, type Expression } from '../tree.ts';
import { findFilters } from './filters.ts';
import { acorn, badSyntax, findReads, SYNTAX, type BadSyntax } from './syntax.ts';

const PATH = /^\s*[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*\s*$/;
const TRAILING_SPACE = /(?:\s|\/\*[^]*?\*\/|\/\/.*\n)*/y;

export const KEYWORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof var void
  while with yield`.split(/\s+/),
);

export interface Found {
  expression: Expression;
  /** The offset after the expression and the white space that follows it. */
  end: number;
}

/** Compiles JavaScript expressions, each distinct text once. */
export class Expressions {
  #compiled = new Map<string, Expression>();

  /** The expression that `code` is, if that can be told without a parser. */
  known(code: string): Expression | undefined {
    let expression = this.#compiled.get(code);
    if (!expression && (expression = compilePath(code))) this.#compiled.set(code, expression);
    return expression;
  }

  /** The longest expression that `text` starts with. */
  leading(text: string): Found | BadSyntax {
    try {
      const options = { ...SYNTAX, preserveParens: true, allowAwaitOutsideFunction: false };
      const node = acorn().parseExpressionAt(text, 0, options);
      TRAILING_SPACE.lastIndex = node.end;
      TRAILING_SPACE.test(text);
      const end = TRAILING_SPACE.lastIndex;
      const code = text.slice(0, end);
      let expression = this.#compiled.get(code);
      if (!expression) {
        const reads = findReads(node);
        const run = new Function(...reads.names, `'use strict'; return (${code}\n);`);
        const filters = code.includes('|') ? findFilters(node, reads.names) : undefined;
        expression = { ...reads, filters, run: run as Expression['run'] };
        this.#compiled.set(code, expression);
      }
      return { expression, end };
    } catch (error) {
      return badSyntax(error);
    }
  }

  /** The expression that is the whole of `code`. */
  compile(code: string): Expression | BadSyntax {
    const known = this.known(code);
    if (known) return known;
    const found = this.leading(`${code}\n`);
    if ('error' in found) return found;
    return found.end > code.length
      ? found.expression
      : { error: 'Unexpected token', offset: found.end };
  }
}

function compilePath(code: string): Expression | undefined {
  if (!PATH.test(code)) return undefined;
  const [name, ...keys] = code.trim().split('.') as [string, ...string[]];
  if (KEYWORDS.has(name)) return undefined;
  return {
    names: [name],
    optional: [],
    props: name === 'props' ? [keys[0] ?? ALL_PROPS] : [],
    run(value) {
      for (const key of keys) value = (value as Record<string, unknown>)[key];
      return value;
    },
  };
}
