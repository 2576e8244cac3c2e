// Without `useDefineForClassFields`, TypeScript's compilers assign fields in the constructor, and drop those that
// have no value. Babel lowers decorators for fields that are defined. This makes its output right under both rules.
import type { PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../plugin/syntax/context.js';
import { isDecorated } from '../../plugin/syntax/nodes.js';

const isSuperCall = (node: t.Node | undefined): boolean =>
  node?.type === 'CallExpression' && node.callee.type === 'Super';

/** Babel writes `super(), init()` and `init(super())`. Undefined for anything else. */
function stepsFromSuper(types: Types, node: t.Expression): t.Expression[] | undefined {
  if (isSuperCall(node)) return [node];
  if (node.type === 'SequenceExpression') {
    const [first, ...rest] = node.expressions;
    return stepsFromSuper(types, first)?.concat(rest.filter(({ type }) => type !== 'ThisExpression'));
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const [first, ...rest] = node.arguments;
  return isSuperCall(first)
    ? [first as t.Expression, { ...node, arguments: [types.thisExpression(), ...rest] }]
    : undefined;
}

/** oxc assigns fields and parameter properties after a `super()` that is a statement, or else before all. */
function freeSuperCall(types: Types, { body }: t.ClassMethod): void {
  body.body = body.body.flatMap((statement) => {
    const steps = statement.type === 'ExpressionStatement' && stepsFromSuper(types, statement.expression);
    if (!steps) return [statement];
    const [expression, ...rest] = steps;
    return [{ ...statement, expression }, ...rest.map((step) => types.expressionStatement(step))];
  });
}

/** Runs with the lowering of standard decorators. */
export function allowAssignedFields({ types }: { types: Types }): PluginObj {
  const bare = new WeakSet<t.Node>();
  return {
    pre({ path }) {
      types.traverseFast(path.node, (node) => {
        if (node.type === 'ClassProperty' && !node.value && !isDecorated(node)) bare.add(node);
      });
    },
    visitor: {},
    post({ path }) {
      /** Babel runs initializers in the next field's value. Assigned, that would wipe out what a base class has set. */
      function keepBare(member: t.ClassBody['body'][number]): t.ClassBody['body'] {
        if (member.type !== 'ClassProperty' || !member.value || !bare.has(member)) return [member];
        const holder = types.privateName(path.scope.generateUidIdentifier('initializers'));
        return [types.classPrivateProperty(holder, member.value, null, member.static), { ...member, value: null }];
      }
      types.traverseFast(path.node, (node) => {
        if (node.type === 'ClassBody') node.body = node.body.flatMap(keepBare);
        if (node.type === 'ClassMethod' && node.kind === 'constructor') freeSuperCall(types, node);
      });
    },
  };
}
