// Fast Refresh resets a component's state when its list of hooks is edited. In oxc and SWC it looks for hooks only
// outside any block, so it would miss those in our `try`, and hand the old state to the wrong hooks.
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { sourceOf } from '../describe/source-text.js';
import { isOwnCode, type PlainFunction, walk } from '../syntax/nodes.js';

/** The argument whose edit is to reset the state. */
const INITIAL_STATE: Record<string, number | undefined> = { useState: 0, useReducer: 1 };

function hookNameOf({ callee }: t.CallExpression): string | undefined {
  const isQualified = callee.type === 'MemberExpression' && !callee.computed && callee.object.type === 'Identifier';
  const id = isQualified ? callee.property : callee;
  return id.type === 'Identifier' && /^use[A-Z]/.test(id.name) ? id.name : undefined;
}

/** A statement that never runs, in which Fast Refresh finds all that it wants to know of the function's hooks. */
export function buildRefreshSignature(context: Context, fn: PlainFunction): t.Statement | undefined {
  const { t, file, program } = context;
  if (file.opts.envName !== 'development') return undefined;
  const textOf = (node: t.Node | undefined): string => (node ? sourceOf(context, node, program) : '');
  const uses: string[] = [];
  const callees = new Map<string, t.Expression>();
  walk(t, fn, (node, parent) => {
    const name = node.type === 'CallExpression' && hookNameOf(node);
    if (name) {
      const variables = parent.type === 'VariableDeclarator' ? `${textOf(parent.id)} = ` : '';
      uses.push(`${variables}${name}(${textOf(node.arguments[INITIAL_STATE[name] ?? -1])})`);
      // A custom hook has a signature of its own, which is found through its variable.
      if (!(name in INITIAL_STATE))
        callees.set(textOf(node.callee), t.cloneNode(node.callee as t.Expression, true, true));
    }
    return isOwnCode(t, node) ? undefined : false;
  });
  if (!uses.length) return undefined;

  const summary = t.callExpression(t.identifier('useState'), [t.stringLiteral(uses.join('; '))]);
  const calls = [summary, ...Array.from(callees.values(), (callee) => t.callExpression(callee, []))];
  const statement = t.expressionStatement(t.logicalExpression('&&', t.booleanLiteral(false), t.arrayExpression(calls)));
  return t.addComment(statement, 'leading', ' For Fast Refresh.', true);
}
