import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { type Context, RUNTIME } from '../context.js';
import { describeFunction } from '../describe/member.js';
import { errorAt } from '../errors.js';
import { functionLiteralIn, inferredName } from '../syntax.js';
import type { FunctionTarget } from '../targets.js';
import { originOf } from './origin.js';

/** An arrow has no `this` at the top of a file, and in a derived constructor reading it can throw. */
function hasLexicalThis(path: NodePath): boolean {
  const { parentPath: parent, key, listKey } = path;
  if (!parent) return false;
  if (key === 'key' || listKey === 'decorators' || parent.isArrowFunctionExpression()) return hasLexicalThis(parent);
  if (parent.isClassMethod({ kind: 'constructor' })) return !(parent.parentPath.parent as t.Class).superClass;
  return parent.isFunction() || parent.parent.type === 'ClassBody' || hasLexicalThis(parent);
}

export function findFunction(context: Context, path: NodePath<t.CallExpression>): FunctionTarget | undefined {
  const origin = originOf(path.node.callee, path.scope);
  if (origin?.source !== RUNTIME || origin.name !== 'weave') return undefined;

  const args = path.node.arguments;
  const literal = functionLiteralIn(args[1]);
  if (!literal || args.length !== 2 || args[0].type === 'SpreadElement') {
    throw errorAt(
      context.file,
      !literal && args[1] ? args[1] : path.node,
      'weave takes an array of aspects and a function literal, as in weave([Audit], (id) => load(id)). ' +
        'A function written elsewhere has no body here to weave: call it from a literal.',
    );
  }
  const name = (literal.type === 'FunctionExpression' && literal.id?.name) || (inferredName(path) ?? '');
  return {
    path,
    literal,
    description: { name, kind: 'function', ...describeFunction(context, literal, path) },
    hasThis: literal.type === 'FunctionExpression' || hasLexicalThis(path),
    hasSeveralAspects: args[0].type !== 'ArrayExpression' || args[0].elements.length > 1,
  };
}
