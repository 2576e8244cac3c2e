import type * as t from '@babel/types';
import type { WovenClass } from '../../runtime/format.js';
import type { WovenFunctionCall, WovenFunctionSite } from '../../runtime/site/functions/format.js';
import type { Types } from '../syntax/context.js';
import { placedAt, startOf, walk } from '../syntax/nodes.js';

type RuntimeKey = keyof WovenFunctionCall | keyof WovenFunctionSite | keyof WovenClass | 'target';

/** `variable.key`, where the key is one that the runtime promises. */
export const buildRead = (t: Types, variable: string, key: RuntimeKey): t.MemberExpression =>
  t.memberExpression(t.identifier(variable), t.identifier(key));

export const buildCall = (t: Types, variable: string, key: RuntimeKey, args: t.Expression[] = []): t.CallExpression =>
  t.callExpression(buildRead(t, variable, key), args);

export const buildAssignment = (
  t: Types,
  target: t.AssignmentExpression['left'],
  value: t.Expression,
): t.ExpressionStatement => t.expressionStatement(t.assignmentExpression('=', target, value));

export const buildDeclaration = (
  t: Types,
  kind: 'const' | 'var',
  name: string,
  value: t.Expression,
): t.VariableDeclaration => t.variableDeclaration(kind, [t.variableDeclarator(t.identifier(name), value)]);

/** `let a, b;` */
export const buildVariables = (t: Types, names: string[]): t.VariableDeclaration =>
  t.variableDeclaration(
    'let',
    names.map((name) => t.variableDeclarator(t.identifier(name))),
  );

/** `undefined` is a name that a parameter can take. */
export const buildUndefined = (t: Types): t.Expression => t.unaryExpression('void', t.numericLiteral(0));

/** Tells a bundler that the call can go if its result is not used. */
export const asPure = <Call extends t.Node>(t: Types, call: Call): Call => t.addComment(call, 'leading', '#__PURE__');

/** An own property under any name: a plain `__proto__` key would set the prototype. */
export function buildProperty(t: Types, key: string, value: t.Expression): t.ObjectProperty {
  if (key === '__proto__') return t.objectProperty(t.stringLiteral(key), value, true);
  const shorthand = value.type === 'Identifier' && value.name === key;
  const isName = shorthand || t.isValidIdentifier(key, false);
  return t.objectProperty(isName ? t.identifier(key) : t.stringLiteral(key), value, false, shorthand);
}

/**
 * Gives the functions that we wrote in `generated` the place of `source`. Metro insists that each has one,
 * and Istanbul counts any that has unless a comment tells it not to. Babel does not print an ignored comment.
 */
export function withHelpersAt<Node extends t.Node>(t: Types, source: t.Node, generated: Node): Node {
  walk(t, generated, (node) => {
    if (!t.isFunction(node)) return;
    placedAt(startOf(source), node).leadingComments = [
      { type: 'CommentBlock', value: ' istanbul ignore next ', ignore: true },
    ];
  });
  return generated;
}
