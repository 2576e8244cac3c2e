// What the source around a function allows.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../syntax/context.js';
import { outermost, walk } from '../../syntax/nodes.js';

/** The variable of a statement that declares nothing else, if `path` is its whole value. */
export function soleVariableOf(path: NodePath): string | undefined {
  const { parent, parentPath } = outermost(path);
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return undefined;
  return (parentPath!.parent as t.VariableDeclaration).declarations.length === 1 ? parent.id.name : undefined;
}

/** Whether the arguments of a call have an `await` of their own, and so cannot move into a function. */
export function awaitsIn(t: Types, call: t.CallExpression): boolean {
  let awaits = false;
  walk(t, call, (node, parent, key) => {
    awaits ||= node.type === 'AwaitExpression' && !(t.isFunction(parent) && key === 'body');
    return t.isFunction(parent) && key === 'body' ? false : undefined;
  });
  return awaits;
}

/** Whether `path` is the first thing that a statement of the program does, less reading the names of what it calls. */
export function opensTopLevelStatement(path: NodePath): boolean {
  const { parent, parentPath, key, listKey } = outermost(path);
  switch (parent.type) {
    case 'Program':
      return true;
    case 'ExpressionStatement':
    case 'ExportDefaultDeclaration':
    case 'ExportNamedDeclaration':
      return opensTopLevelStatement(parentPath!);
    case 'VariableDeclarator':
      return key === 'init' && opensTopLevelStatement(parentPath!);
    case 'VariableDeclaration':
      return key === 0 && opensTopLevelStatement(parentPath!);
    case 'CallExpression': {
      const name = parent.callee.type === 'MemberExpression' ? parent.callee.object : parent.callee;
      return listKey === 'arguments' && key === 0 && name.type === 'Identifier' && opensTopLevelStatement(parentPath!);
    }
    default:
      return false;
  }
}
