import { isBuiltin } from 'node:module';
import ts from 'typescript';

/** The npm packages that a built script or declaration file imports, or loads by `createRequire`. */
export function packagesLoadedBy(path, text) {
  const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  const loaders = new Set();
  // The bundler numbers a name that two modules import.
  const makesLoader = (node) =>
    node && ts.isCallExpression(node) && /^createRequire\d*$/.test(node.expression.text);
  const calls = [];
  const visit = (node) => {
    if (ts.isVariableDeclaration(node) && makesLoader(node.initializer))
      loaders.add(node.name.text);
    if (ts.isCallExpression(node) && node.arguments[0] && ts.isStringLiteral(node.arguments[0]))
      calls.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, text, ts.ScriptTarget.Latest));
  for (const { expression, arguments: args } of calls)
    if (makesLoader(expression) || loaders.has(expression.text)) specifiers.push(args[0].text);

  return specifiers
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
}
