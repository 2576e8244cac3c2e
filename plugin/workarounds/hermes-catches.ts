import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { buildCall } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { hasDescendant, walk } from '../syntax/nodes.js';

/**
 * When a generator is closed at a `yield` inside a `catch`, Hermes runs our `finally` as if it stood in
 * that `catch`, where a minifier may have given the caught error one of our names. Mentioning ours
 * there makes the minifier choose another.
 */
export function reserveNamesInCatches(t: Types, names: Names, body: t.BlockStatement, site: string): void {
  walk(t, body, (node) => {
    if (t.isFunction(node)) return false;
    if (node.type !== 'CatchClause' || !node.param) return undefined;
    if (!hasDescendant(t, node.body, t.isYieldExpression)) return undefined;
    // In a call that does nothing, because a minifier drops a bare mention.
    const ours = ['call', 'result', 'done'].map((hint) => t.identifier(names.local(hint)));
    node.body.body.unshift(t.expressionStatement(buildCall(t, site, 'isThenable', [t.arrayExpression(ours)])));
    return undefined;
  });
}
