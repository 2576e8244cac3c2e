import type * as t from '@babel/types';
import type { Types } from '../context.js';
import { buildRead } from '../emit/builders.js';
import { walk } from '../syntax.js';

/**
 * When a generator is closed at a `yield` inside a `catch`, Hermes runs our `finally` as if it stood in
 * that `catch`, where a minifier may have given the caught error one of our names. Mentioning ours
 * there makes the minifier choose another.
 */
export function reserveNamesInCatches(t: Types, body: t.BlockStatement, call: string, site: string): void {
  walk(t, body, (node) => {
    if (t.isFunction(node)) return false;
    if (node.type !== 'CatchClause' || !node.param) return undefined;
    let yields = false;
    walk(t, node.body, (inner) => void (yields ||= inner.type === 'YieldExpression'));
    const mention = t.sequenceExpression([buildRead(t, site, 'name'), buildRead(t, call, 'done')]);
    if (yields) node.body.body.unshift(t.expressionStatement(mention));
    return undefined;
  });
}
