import type { Types } from '../syntax/context.js';
import { buildCall } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { hasDescendant, isConstructor, walk, type WeavableFunction } from '../syntax/nodes.js';

/**
 * When a generator is closed at a `yield` inside a `catch`, or a constructor returns from one, Hermes runs our `finally`
 * as if it stood in that `catch`, where a minifier may have given the caught error one of our names. Mentioning ours
 * there makes the minifier choose another.
 */
export function reserveNamesInCatches(t: Types, names: Names, fn: WeavableFunction, site: string, call: string): void {
  if (!fn.generator && !isConstructor(fn)) return;
  const leaves = fn.generator ? t.isYieldExpression : t.isReturnStatement;
  walk(t, fn.body, (node) => {
    if (t.isFunction(node) || t.isClass(node)) return false;
    if (node.type !== 'CatchClause' || !node.param) return undefined;
    if (!hasDescendant(t, node.body, leaves)) return undefined;
    // In a call that does nothing, because a minifier drops a bare mention.
    const ours = [call, names.local('result'), ...(fn.generator ? [names.local('done')] : [])];
    const mention = buildCall(t, site, 'isThenable', [t.arrayExpression(ours.map((name) => t.identifier(name)))]);
    node.body.body.unshift(t.expressionStatement(mention));
    return undefined;
  });
}
