import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AnyNode, ImportDeclaration } from 'acorn';
import { applyEdits, placeAt, type Edit } from '@plainpages/shared';
import type { Importer, Script } from '../tree.ts';
import {
  acorn,
  badSyntax,
  childrenOf,
  declaredBy,
  findReads,
  hoistedIn,
  SYNTAX,
} from './syntax.ts';
import type { BadSyntax } from './syntax.ts';

/** Stands in for the keyword `import`, and is as long, so that no column moves. */
const IMPORT = '$mport';
const SCRIPT_NAME = 'plainpages-build-script';
/** The lines that the `Function` constructor and our own opening put before the code. */
const LINES_BEFORE = 3;

type Body = (...values: unknown[]) => Promise<Record<string, unknown>>;

/** Turns a module into a function that can run once for each use of its template. */
export function compileBuildScript(code: string, at: number, file: string): Script | BadSyntax {
  try {
    const program = acorn().parse(code, SYNTAX);
    const { names, props } = findReads(program);
    const imports = program.body.filter((node) => node.type === 'ImportDeclaration');
    const declares = [...new Set([...program.body.flatMap(declaredBy), ...hoistedIn(program)])];
    const globs = findAll(program, isGlob);
    const readsEnv =
      findAll(program, (node) => isMeta(node)).length > findAll(program, isPlainMeta).length;
    const parameters = [IMPORT, ...imports.flatMap(declaredBy), ...names];
    const body = new Function(
      `'use strict'; return async (${parameters.join(', ')}) => {\n${applyEdits(code, editsFor(program, code, globs))}
      ;return { ${declares.join(', ')} }; }\n//# sourceURL=${SCRIPT_NAME}`,
    )() as Body;
    const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
    const failedImports = new WeakMap<object, number>();
    const blameOn = (node: AnyNode) => (error: unknown) => {
      failedImports.set(Object(error), node.start);
      throw error;
    };
    return {
      type: 'script',
      at,
      names,
      props,
      declares,
      async run(values, load) {
        const imported = [];
        for (const node of imports)
          imported.push(...(await importBindings(node, load).catch(blameOn(node))));
        const found: unknown[] = [];
        for (const node of globs)
          found.push(await load.evaluate(code.slice(node.start, node.end)).catch(blameOn(node)));
        const env = readsEnv ? await load.evaluate('import.meta.env') : undefined;
        const importer = Object.assign((specifier: string) => load.import(specifier), {
          meta: { ...meta, env },
          found,
        });
        return body(importer, ...imported, ...values);
      },
      blame: (error) => at + (failedImports.get(Object(error)) ?? offsetOfThrow(error, code)),
    };
  } catch (error) {
    return badSyntax(error);
  }
}

const findAll = (node: AnyNode, test: (node: AnyNode) => boolean): AnyNode[] =>
  test(node) ? [node] : childrenOf(node).flatMap((child) => findAll(child, test));

const isMeta = (node: AnyNode) => node.type === 'MetaProperty' && node.meta.name === 'import';

/** The `name` of `import.meta.name`. */
const metaKey = (node: AnyNode) =>
  node.type === 'MemberExpression' && isMeta(node.object) && node.property.type === 'Identifier'
    ? node.property.name
    : '';

const isGlob = (node: AnyNode) => node.type === 'CallExpression' && metaKey(node.callee) === 'glob';

const isPlainMeta = (node: AnyNode) => /^(?:url|filename|dirname|glob)$/.test(metaKey(node));

/** Takes out what only a module may hold. */
function editsFor(node: AnyNode, code: string, globs: AnyNode[]): Edit[] {
  const { start } = node;
  const blank = (end: number) => ({
    start,
    end,
    text: `;${code.slice(start + 1, end).replace(/./g, ' ')}`,
  });
  if (node.type === 'ImportDeclaration') return [blank(node.end)];
  if (globs.includes(node)) {
    const value = `${IMPORT}.found[${globs.indexOf(node)}`;
    const space = code
      .slice(start, node.end - 1)
      .replace(/./g, ' ')
      .replace(new RegExp(`^ {0,${value.length}}`), '');
    return [{ start, end: node.end, text: `${value}${space}]` }];
  }
  const inside = childrenOf(node).flatMap((child) => editsFor(child, code, globs));
  if (node.type === 'ExportNamedDeclaration' && node.declaration)
    return [blank(node.declaration.start), ...inside];
  if (node.type.startsWith('Export')) {
    const error = new SyntaxError('A build script needs no export: the template sees its names');
    throw Object.assign(error, { pos: start });
  }
  const isImport = node.type === 'ImportExpression' || isMeta(node);
  return isImport ? [{ start, end: start + IMPORT.length, text: IMPORT }, ...inside] : inside;
}

async function importBindings(node: ImportDeclaration, load: Importer): Promise<unknown[]> {
  const module = await load.import(String(node.source.value));
  return node.specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return module;
    const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
    const name = imported?.type === 'Literal' ? String(imported.value) : imported?.name;
    if ((name ?? 'default') in module) return module[name ?? 'default'];
    throw new Error(`"${node.source.value}" has no export named "${name ?? 'default'}"`);
  });
}

function offsetOfThrow(error: unknown, code: string): number {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const [, line, column] = new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`).exec(stack) ?? [];
  if (!line) return 0;
  const { offset } = placeAt('', code, Number(line) - LINES_BEFORE, Number(column));
  return Math.min(offset, code.length);
}
