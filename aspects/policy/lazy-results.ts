// A member that is declared to return a promise may give a query, which runs when it is awaited. A policy awaits what it
// gets, so it must not get the query before the caller has awaited it.
import { isLazy, keepLazy, whenSettled } from '../../runtime/index.js';
import { isObject } from '../common/inspect.js';
import type { Execution } from './execution.js';

/**
 * How many turns of the microtask queue a caller has to await its query in. `await orders.add()` needs a few. To leave
 * the policy without an outcome counts there as a success, and a breaker that saw one on every call would never open.
 */
const TURNS_TO_AWAIT = 20;

/** What this file has answered for a query. To a Policy further out, that is a query too. */
const answersForQueries = /* @__PURE__ */ new WeakSet<object>();

const isQuery = (result: unknown): boolean => isLazy(result) || (isObject(result) && answersForQueries.has(result));

/** Runs a call through its policy. A query that is not awaited at once leaves it, and enters it again when it is. */
export function startKeepingLazy(execution: Execution): unknown {
  let answer: unknown;
  let firstResult = 'none' as 'none' | 'eager' | 'held' | 'query';
  let left: { query: unknown } | undefined;

  const lazyAnswer = keepLazy((hold) => {
    let isAwaited = false;
    let awaited: unknown;

    async function runIfAwaited(query: unknown): Promise<unknown> {
      awaited ??= hold({ then: (resolve: (value: unknown) => void) => resolve((isAwaited = true)) });
      for (let turn = 0; turn < TURNS_TO_AWAIT && !isAwaited; turn++) await undefined;
      if (isAwaited) return query;
      left = { query };
      return undefined;
    }

    execution.intercept = (result) => {
      const gated = isQuery(result) ? runIfAwaited(result) : hold(result);
      if (firstResult === 'none') firstResult = isQuery(result) ? 'query' : gated === result ? 'eager' : 'held';
      return gated;
    };
    answer = execution.start();
    if (firstResult === 'eager') return undefined;
    return whenSettled(answer, (value) =>
      left ? whenSettled(awaited, () => execution.start(() => left!.query)) : value,
    );
  });

  if (firstResult === 'query') answersForQueries.add(lazyAnswer);
  if (firstResult !== 'eager') return lazyAnswer;
  // The work is under way, so the caller can have the policy's own promise.
  execution.intercept = undefined;
  return answer;
}
