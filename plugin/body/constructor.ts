// The frame of a constructor. Its body stands directly in the `try`, because that is as deep as TypeScript looks for the
// `super()` after which it sets fields and parameter properties.
import type * as t from '@babel/types';
import { buildAssignment, buildRead, buildVariables } from '../build/builders.js';
import type { Names } from '../build/names.js';
import type { Types } from '../syntax/context.js';
import { hasDescendant, placedAt } from '../syntax/nodes.js';
import { namesIn } from '../syntax/parameters.js';
import { buildHandler, buildStep, type Framed } from './frame.js';
import { walkOwnScope } from './resumption.js';

const isSuperCall = (node: t.Node): node is t.CallExpression =>
  node.type === 'CallExpression' && node.callee.type === 'Super';

/** Has each `super()` give the call its `target`. Returns the body's statements, and whether it found any. */
function recordTarget(t: Types, { fn, call, statements }: Framed): { body: t.Statement[]; isDerived: boolean } {
  const record = (): t.Expression => t.assignmentExpression('=', buildRead(t, call, 'target'), t.thisExpression());
  const isDirect = (node: t.Node): boolean => node.type === 'ExpressionStatement' && isSuperCall(node.expression);
  const block = t.blockStatement(statements);
  let isDerived = false;
  walkOwnScope(t, { ...fn, body: block }, (node, parent) => {
    if (!isSuperCall(node)) return undefined;
    isDerived = true;
    if (isDirect(parent) && statements.includes(parent as t.Statement)) return undefined;
    return placedAt(node, t.sequenceExpression([node, record()]));
  });
  const body = block.body.flatMap((node) => (isDirect(node) ? [node, t.expressionStatement(record())] : node));
  return { body, isDerived };
}

/** With no `super()` to follow, TypeScript sets a parameter's property before any hook can have changed the parameter. */
function buildPropertyUpdates(t: Types, { fn, call }: Framed): t.Statement[] {
  const names = fn.params.flatMap((each) => (each.type === 'TSParameterProperty' ? namesIn(each.parameter) : []));
  return names.map((name) => {
    const given = (): t.Expression => t.memberExpression(buildRead(t, call, 'parameters'), t.identifier(name));
    const property = t.memberExpression(t.thisExpression(), t.identifier(name));
    return t.ifStatement(t.binaryExpression('!==', given(), t.identifier(name)), buildAssignment(t, property, given()));
  });
}

export function buildConstructorFrame(t: Types, names: Names, framed: Framed): t.Statement[] {
  const { call, writeBack } = framed;
  const { body, isDerived } = recordTarget(t, framed);
  const result = names.local('result');
  const usesResult = hasDescendant(t, t.blockStatement(body), (node) => t.isIdentifier(node, { name: result }));
  const attempt = t.blockStatement([
    t.expressionStatement(buildStep(t, framed, 'enter')),
    ...(isDerived ? [] : buildPropertyUpdates(t, framed)),
    ...writeBack,
    ...body,
  ]);
  const finish = buildStep(t, framed, 'finish', ...(usesResult ? [t.identifier(result)] : []));
  return [
    ...(usesResult ? [buildVariables(t, [result])] : []),
    t.tryStatement(attempt, buildHandler(t, names, call), t.blockStatement([t.returnStatement(finish)])),
  ];
}
