import type { Loop } from '../tree.ts';
import { KEYWORDS } from './expressions.ts';
import { acorn, badSyntax, declaredBy, SYNTAX, type BadSyntax } from './syntax.ts';

const HEADER = /^\s*(\(.*?\)|\[.*?\]|\{.*?\}|[\p{ID_Start}_$][\p{ID_Continue}$]*)\s+(?:in|of)\s/su;
const NAME = /^[A-Za-z_$][\w$]*$/;

/** Splits `(x, i) in xs`. Any other value, such as Alpine's `:for="id"`, is no loop. */
export function splitLoop(value: string): { variables: string; listStart: number } | undefined {
  const match = HEADER.exec(value);
  if (!match) return undefined;
  return { variables: match[1]!.replace(/^\((.*)\)$/s, '$1'), listStart: match[0].length };
}

/** Compiles a loop's variables, which are written as a function's parameters are. */
export function compileVariables(variables: string): Pick<Loop, 'declares' | 'bind'> | BadSyntax {
  const names = variables.split(',').map((name) => name.trim());
  if (names.length <= 2 && names.every((name) => NAME.test(name) && !KEYWORDS.has(name))) {
    const [first, second] = names as [string, string?];
    return {
      declares: names,
      bind: (item, key) => (second ? { [first]: item, [second]: key } : { [first]: item }),
    };
  }
  try {
    const arrow = acorn().parseExpressionAt(`(${variables}) => 0`, 0, SYNTAX);
    if (arrow.type !== 'ArrowFunctionExpression') return { error: 'Expected names', offset: 0 };
    const declares = arrow.params.flatMap(declaredBy);
    const bind = new Function(variables, `return { ${declares.join(', ')} };`) as Loop['bind'];
    return { declares, bind };
  } catch (error) {
    return badSyntax(error);
  }
}
