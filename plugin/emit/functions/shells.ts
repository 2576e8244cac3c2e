// Next.js moves a function that has "use server" or "use cache" to the top of its module, sends the variables that it
// closes over to the browser, and may wrap it in a cache. Such a function is left as a shell, which keeps the
// directive and calls a woven copy of itself.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { hasDirective, placedAt, type PlainFunction } from '../../syntax.js';
import type { Emitter } from '../emitter.js';

const isForServer = ({ value }: t.Directive): boolean => /^use (server$|cache\b)/.test(value.value);

/** The site of such a function cannot be outside it, because its surroundings do not run when it is called. */
export const isNestedServerFunction = (path: NodePath<PlainFunction>): boolean =>
  path.node.async === true &&
  !!path.getFunctionParent() &&
  (hasDirective(path.node, 'use server') || hasDirective(path.node, 'use cache'));

/** `proceed` must not call such a function by its name, which may stand for the cache. */
export const isCached = ({ program }: Emitter, { node }: NodePath<PlainFunction>): boolean =>
  node.async === true && (hasDirective(node, 'use cache') || hasDirective(program.node, 'use cache'));

/** Moves the parameters and body of `fn` to a new function, which it returns. `fn` then calls `buildCallee(that)`. */
export function hollowOut(
  { t, names }: Emitter,
  fn: PlainFunction,
  before: t.Statement[],
  buildCallee: (inner: t.Expression) => t.Expression,
): PlainFunction {
  const { params, body, generator } = fn;
  const directives = body.type === 'BlockStatement' ? body.directives : [];
  if (body.type === 'BlockStatement') body.directives = directives.filter((each) => !isForServer(each));
  const inner = generator
    ? t.functionExpression(null, params, body as t.BlockStatement, true, true)
    : t.arrowFunctionExpression(params, body, true);

  const args = names.local('args');
  const call = t.callExpression(buildCallee(placedAt(fn, inner)), [t.spreadElement(t.identifier(args))]);
  const result = generator ? t.yieldExpression(call, true) : call;
  fn.params = [t.restElement(t.identifier(args))];
  fn.body = placedAt(body, t.blockStatement([...before, t.returnStatement(result)], directives.filter(isForServer)));
  if (fn.type === 'ArrowFunctionExpression') fn.expression = false;
  return inner;
}
