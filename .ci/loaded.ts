import { isBuiltin } from 'node:module';
import ts from 'typescript';

// The bundler numbers a name that two modules use.
const makesLoader = (node) =>
  node && ts.isCallExpression(node) && /^createRequire\d*$/.test(node.expression.text);

/** The npm packages that a built script or declaration file imports, or loads in another way. */
export function packagesLoadedBy(path, text) {
  const nodes = [];
  const visit = (node) => (nodes.push(node), ts.forEachChild(node, visit));
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));

  const loaders = nodes
    .filter((node) => ts.isVariableDeclaration(node) && makesLoader(node.initializer))
    .flatMap(({ name }) => name.text ?? []);
  const loads = (callee) =>
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    makesLoader(callee) ||
    loaders.includes(callee.text) ||
    /^(?:resolvePeer|load)\d*$/.test(callee.text ?? '');
  const specifierOf = (node) => {
    if (ts.isCallExpression(node)) return loads(node.expression) && node.arguments[0];
    return ts.isImportTypeNode(node) ? node.argument.literal : node.moduleSpecifier;
  };

  return nodes
    .map(specifierOf)
    .filter((node) => node && ts.isStringLiteral(node))
    .filter(({ text }) => !text.startsWith('.') && !isBuiltin(text))
    .map(({ text }) => /^(?:@[^/]+\/)?[^/]+/.exec(text)[0]);
}
