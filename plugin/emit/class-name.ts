import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { hasDescendant, inferredName, outermost, unwrap } from '../syntax/nodes.js';
import type { Emitter } from './emitter.js';

/** Gives an anonymous class, which is about to become part of a larger expression, the name that it had. */
export function buildNamed(t: Types, value: t.Expression, name: string): t.Expression {
  const node = unwrap(value);
  if (node.type !== 'ClassExpression' || node.id) return value;
  const isMentioned = hasDescendant(t, node, (inner) => 'name' in inner && inner.name === name);
  if (t.isValidIdentifier(name) && !['eval', 'arguments'].includes(name) && !isMentioned) {
    node.id = t.identifier(name);
    return value;
  }
  // An id would hide the outer variable of that name from the class's own code. The key is a string
  // because the decorators transform makes an id of any other, even `default`.
  const holder = t.objectProperty(t.stringLiteral(name), value, name === '__proto__');
  return t.memberExpression(t.objectExpression([holder]), t.stringLiteral(name), true);
}

/** The class at `path` as an expression that keeps its name wherever it is put. */
export function buildKeepingName({ t, names, surroundings, program }: Emitter, path: NodePath<t.Class>): t.Expression {
  const expression = Object.assign(path.node, { type: 'ClassExpression' }) as t.ClassExpression;
  if (expression.id) return expression;
  const name = inferredName(path);
  if (name !== undefined) return buildNamed(t, expression, name);

  const { parent, key } = outermost(path);
  if (key !== 'value' || !('computed' in parent && parent.computed && 'key' in parent)) return expression;
  // In `{ [key]: class {} }` the name is known only at run time.
  const saved = names.site('key', 'Class');
  const top = path.find(({ parentPath }) => parentPath === program)!;
  surroundings.add(top, [t.variableDeclaration('var', [t.variableDeclarator(t.identifier(saved))])]);
  parent.key = t.assignmentExpression('=', t.identifier(saved), parent.key as t.Expression);
  const holder = t.objectExpression([t.objectProperty(t.identifier(saved), expression, true)]);
  return t.memberExpression(holder, t.identifier(saved), true);
}
