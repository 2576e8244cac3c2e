import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { hasDescendant, hasDirective, type PlainFunction } from '../../syntax/nodes.js';

/** Next.js refuses `this` in a function that has one of these, or whose file has. */
const isForServer = (node: t.Node): boolean => hasDirective(node, 'use server') || hasDirective(node, 'use cache');

/** A function that has one of these is only a helper in such a file. */
const isRefusedOnServer = (node: t.Node): boolean =>
  node.type === 'ThisExpression' || node.type === 'Super' || (node.type === 'Identifier' && node.name === 'arguments');

/** An arrow has no `this` at the top of a file, and in a derived constructor reading it can throw. */
function hasLexicalThis(path: NodePath): boolean {
  const { parentPath: parent, key, listKey } = path;
  if (!parent) return false;
  if (key === 'key' || listKey === 'decorators' || parent.isArrowFunctionExpression()) return hasLexicalThis(parent);
  if (parent.isClassMethod({ kind: 'constructor' })) return !(parent.parentPath.parent as t.Class).superClass;
  return parent.isFunction() || parent.parent.type === 'ClassBody' || hasLexicalThis(parent);
}

/** Whether `this` can be read where the function starts. */
export function canReadThis({ t }: Context, path: NodePath<PlainFunction>): boolean {
  if (path.find(({ node }) => isForServer(node)) && !hasDescendant(t, path.node, isRefusedOnServer)) return false;
  return !path.isArrowFunctionExpression() || hasLexicalThis(path);
}
