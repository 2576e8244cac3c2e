// Next.js moves a function that has "use server" or "use cache" to the top of its module, sends the variables that it
// closes over to the browser, and may wrap it in a cache. Such a function is left as a shell, which keeps the
// directive and calls a woven copy of itself.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { buildUndefined } from '../../build/builders.js';
import { declaredParameters } from '../../syntax/parameters.js';
import { hasDirective, placedAt, type PlainFunction } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';

interface ShellParameters {
  parameters: PlainFunction['params'];
  /** The same, as the arguments of a call. */
  args: t.CallExpression['arguments'];
}

const isForServer = ({ value }: t.Directive): boolean => /^use (server$|cache\b)/.test(value.value);

export const isServerFunction = ({ node }: NodePath<PlainFunction>): boolean =>
  node.async === true && (hasDirective(node, 'use server') || hasDirective(node, 'use cache'));

/** The site of such a function cannot be outside it, because its surroundings do not run when it is called. */
export const isNestedServerFunction = (path: NodePath<PlainFunction>): boolean =>
  isServerFunction(path) && !!path.getFunctionParent();

/** `proceed` must not call such a function by its name, which may stand for the cache. */
export const isCached = ({ program }: Emitter, { node }: NodePath<PlainFunction>): boolean =>
  node.async === true && (hasDirective(node, 'use cache') || hasDirective(program.node, 'use cache'));

/** Next.js turns the declaration of such a function into a variable, which has no value above it. */
export const losesHoisting = (emitter: Emitter, path: NodePath<PlainFunction>): boolean =>
  isCached(emitter, path) || (path.node.async === true && hasDirective(path.node, 'use server'));

/** As many as `fn` has, because Next.js leaves further arguments out of a cache's key. */
function buildShellParameters({ t, names }: Emitter, fn: PlainFunction): ShellParameters {
  const { parameters, args }: ShellParameters = { parameters: [], args: [] };
  for (const [index, { type }] of declaredParameters(fn).entries()) {
    const id = t.identifier(names.local(`arg${index}`));
    if (type === 'RestElement') parameters.push(t.restElement(id));
    // A default, however idle, keeps `length`.
    else if (type === 'AssignmentPattern') parameters.push(t.assignmentPattern(id, buildUndefined(t)));
    else parameters.push(id);
    args.push(type === 'RestElement' ? t.spreadElement(t.cloneNode(id)) : t.cloneNode(id));
  }
  return { parameters, args };
}

/** Moves the parameters and body of `fn` to a new function, which it returns. `fn` then calls `buildCallee(that)`. */
export function hollowOut(
  emitter: Emitter,
  fn: PlainFunction,
  before: t.Statement[],
  buildCallee: (inner: t.Expression) => t.Expression,
): PlainFunction {
  const { t } = emitter;
  const { params, body, generator } = fn;
  const directives = body.type === 'BlockStatement' ? body.directives : [];
  if (body.type === 'BlockStatement') body.directives = directives.filter((each) => !isForServer(each));
  const inner = generator
    ? t.functionExpression(null, params, body as t.BlockStatement, true, true)
    : t.arrowFunctionExpression(params, body, true);

  const { parameters, args } = buildShellParameters(emitter, fn);
  const call = t.callExpression(buildCallee(placedAt(fn, inner)), args);
  const result = generator ? t.yieldExpression(call, true) : call;
  fn.params = parameters;
  fn.body = placedAt(body, t.blockStatement([...before, t.returnStatement(result)], directives.filter(isForServer)));
  if (fn.type === 'ArrowFunctionExpression') fn.expression = false;
  return inner;
}
