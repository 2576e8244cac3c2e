// `proceed` calls a woven function again with blanks for arguments. These keep that from showing.
import type * as t from '@babel/types';
import type { Types } from '../context.js';
import { buildDeclaration, buildRead } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { keyOf, walk, type WeavableFunction } from '../syntax.js';

/** Has the body read the caller's `arguments` from a variable, and returns its declaration if one is needed. */
export function redirectArguments(t: Types, names: Names, fn: WeavableFunction): t.Statement[] {
  if (fn.type === 'ArrowFunctionExpression') return [];
  const uses: t.Identifier[] = [];
  const shorthands: t.ObjectProperty[] = [];
  let isRebound = fn.params.some((parameter) => 'arguments' in t.getBindingIdentifiers(parameter));
  walk(t, fn.body, (node, parent, key) => {
    const hasOwnArguments = t.isFunction(parent) && parent.type !== 'ArrowFunctionExpression';
    if (hasOwnArguments && key !== 'key' && key !== 'decorators') return false;
    if (node.type !== 'Identifier' || node.name !== 'arguments') return undefined;
    if (t.isReferenced(node, parent)) uses.push(node);
    else isRebound ||= t.isBinding(node, parent);
    if (parent.type === 'ObjectProperty' && parent.shorthand) shorthands.push(parent);
    return undefined;
  });
  // Sloppy code may have its own variable of that name, which is left as it is.
  if (!uses.length || isRebound) return [];

  const variable = names.local('arguments');
  for (const use of uses) use.name = variable;
  for (const property of shorthands)
    Object.assign(property, { key: t.identifier('arguments'), shorthand: false, extra: undefined });
  const saved = (): t.MemberExpression => buildRead(t, names.local('call'), 'arguments');
  const first = t.logicalExpression('||', saved(), t.assignmentExpression('=', saved(), t.identifier('arguments')));
  return [buildDeclaration(t, 'const', variable, first)];
}

/** A computed key in a parameter's pattern is the user's code, and must not run a second time. */
export function guardComputedKeys(t: Types, pattern: t.Node | null, site: string): void {
  const guard = (inner: t.Node | null): void => guardComputedKeys(t, inner, site);
  if (pattern?.type === 'AssignmentPattern') guard(pattern.left);
  else if (pattern?.type === 'RestElement') guard(pattern.argument);
  else if (pattern?.type === 'ArrayPattern') pattern.elements.forEach(guard);
  else if (pattern?.type === 'ObjectPattern') pattern.properties.forEach(guard);
  else if (pattern?.type === 'ObjectProperty') {
    if (keyOf(pattern) === undefined) {
      pattern.key = t.conditionalExpression(
        buildRead(t, site, 'resuming'),
        t.numericLiteral(0),
        pattern.key as t.Expression,
      );
    }
    guard(pattern.value);
  }
}
