// `proceed` calls a woven function again with blanks for arguments. These keep that from showing.
import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { buildAssignment, buildDeclaration, buildRead } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { keyOf, placedAt, type Visit, walk, type WeavableFunction } from '../syntax/nodes.js';

/** Visits the part of a body that shares the function's `arguments`, `new.target` and `super()`. */
export function walkOwnScope(t: Types, fn: WeavableFunction, visit: Visit): void {
  if (fn.type === 'ArrowFunctionExpression') return;
  walk(t, fn.body, (node, parent, key) => {
    const isFunction = t.isFunction(parent) && parent.type !== 'ArrowFunctionExpression';
    const hasOwnScope = isFunction || /^(StaticBlock|Class\w*Property)$/.test(parent.type);
    return hasOwnScope && key !== 'key' && key !== 'decorators' ? false : visit(node, parent, key);
  });
}

/**
 * Has the body read the caller's `arguments` from a variable, and returns the statements that this needs.
 * Where they are `aliased` the body keeps its own, and `proceed` passes the caller's in place of blanks.
 */
export function redirectArguments(
  t: Types,
  names: Names,
  fn: WeavableFunction,
  call: string,
  aliased: boolean,
): t.Statement[] {
  const uses: t.Identifier[] = [];
  const shorthands: t.ObjectProperty[] = [];
  let isRebound = fn.params.some((parameter) => 'arguments' in t.getBindingIdentifiers(parameter));
  walkOwnScope(t, fn, (node, parent) => {
    if (node.type === 'FunctionDeclaration') isRebound ||= node.id?.name === 'arguments';
    if (node.type !== 'Identifier' || node.name !== 'arguments') return;
    if (t.isReferenced(node, parent)) uses.push(node);
    else isRebound ||= t.isBinding(node, parent);
    if (parent.type === 'ObjectProperty' && parent.shorthand) shorthands.push(parent);
  });
  // Sloppy code may have its own variable of that name, which is left as it is.
  if (!uses.length || isRebound) return [];

  const saved = (): t.MemberExpression => buildRead(t, call, 'arguments');
  if (aliased) return [buildAssignment(t, saved(), t.identifier('arguments'))];

  const variable = names.local('arguments');
  for (const use of uses) use.name = variable;
  for (const property of shorthands)
    Object.assign(property, { key: t.identifier('arguments'), shorthand: false, extra: undefined });
  const first = t.logicalExpression('||', saved(), t.assignmentExpression('=', saved(), t.identifier('arguments')));
  return [buildDeclaration(t, 'const', variable, first)];
}

/** The same for `new.target`. It is read before the call begins, which is when the site stops resuming. */
export function redirectNewTarget(
  t: Types,
  names: Names,
  fn: WeavableFunction,
  site: () => t.Expression,
): { before: t.Statement[]; after: t.Statement[] } {
  const variable = (): t.Identifier => t.identifier(names.local('newTarget'));
  let use: t.MetaProperty | undefined;
  if (fn.type === 'FunctionDeclaration' || fn.type === 'FunctionExpression') {
    walkOwnScope(t, fn, (node) => {
      if (node.type !== 'MetaProperty' || node.meta.name !== 'new') return undefined;
      use = node;
      return placedAt(node, variable());
    });
  }
  if (!use) return { before: [], after: [] };

  const resuming = (): t.Expression => t.memberExpression(site(), t.identifier('resuming'));
  const value = t.conditionalExpression(
    resuming(),
    t.memberExpression(resuming(), t.identifier('newTarget')),
    t.metaProperty(t.identifier('new'), t.identifier('target')),
  );
  return {
    before: [buildDeclaration(t, 'const', variable().name, value)],
    after: [buildAssignment(t, buildRead(t, names.local('call'), 'newTarget'), variable())],
  };
}

/** A computed key in a parameter's pattern is the user's code, and must not run a second time. */
export function guardComputedKeys(t: Types, pattern: t.Node | null, site: () => t.Expression): void {
  const guard = (inner: t.Node | null): void => guardComputedKeys(t, inner, site);
  if (pattern?.type === 'AssignmentPattern') guard(pattern.left);
  else if (pattern?.type === 'RestElement') guard(pattern.argument);
  else if (pattern?.type === 'ArrayPattern') pattern.elements.forEach(guard);
  else if (pattern?.type === 'ObjectPattern') pattern.properties.forEach(guard);
  else if (pattern?.type === 'ObjectProperty') {
    if (keyOf(pattern) === undefined) {
      pattern.key = t.conditionalExpression(
        t.memberExpression(site(), t.identifier('resuming')),
        t.numericLiteral(0),
        pattern.key as t.Expression,
      );
    }
    guard(pattern.value);
  }
}
