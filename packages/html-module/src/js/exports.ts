import type { Node, Program } from '@babel/types';
import { nameOf } from './parse.ts';

export interface Exports {
  /** The values that a module exports by name, `default` included. */
  names: { name: string; offset: number }[];
  /** The specifiers of its `export *`, whose names are not known here. */
  stars: string[];
}

export function findExports({ body }: Program): Exports {
  const exports: Exports = { names: [], stars: [] };
  const add = (name: string, node: Node) => exports.names.push({ name, offset: node.start! });
  for (const node of body) {
    if (node.type === 'ExportDefaultDeclaration') {
      if (node.declaration.type !== 'TSDeclareFunction') add('default', node);
    } else if (node.type === 'ExportAllDeclaration' && node.exportKind !== 'type') {
      exports.stars.push(node.source.value);
    } else if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      for (const name of boundNames(node.declaration)) add(name, node);
      for (const each of node.specifiers) {
        const isType = each.type === 'ExportSpecifier' && each.exportKind === 'type';
        if (!isType) add(nameOf(each.exported), each);
      }
    }
  }
  return exports;
}

function boundNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(boundNames);
    case 'VariableDeclarator':
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return boundNames(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(boundNames);
    case 'ObjectProperty':
      return boundNames(node.value);
    case 'ArrayPattern':
      return node.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(node.left);
    case 'RestElement':
      return boundNames(node.argument);
    default:
      return [];
  }
}
