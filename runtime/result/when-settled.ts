import type { Untyped } from '../types.js';
import { derive, type OnError } from './derive.js';
import { follow } from './follow.js';
import { promiseFor } from './keep-lazy.js';
import { held, isAwaitable, isBare, isEager } from './kinds.js';
import { type Continuation, rethrow } from './stand-in.js';

/**
 * Goes on from a result once its outcome is known, and returns a result of the same kind, which settles as the
 * callback's answer does. A plain value goes to `onValue` at once. A lazy result, such as a query, is never started:
 * if the caller uses it in some way other than awaiting it, `onValue` gets the object itself.
 *
 * @example
 * const Rounded = defineAspect({ around: (_, proceed) => whenSettled(proceed(), Math.round) });
 */
export function whenSettled(
  result: unknown,
  onValue: (value: Untyped) => unknown,
  onError: OnError = rethrow,
): Untyped {
  if (!isAwaitable(result)) return onValue(result);
  if (isBare(result)) return result.then(onValue, onError);
  const inner = held.get(result);
  if (inner) return promiseFor({ ...inner, promise: inner.promise.then(onValue, onError) });
  return isEager(result) ? derive(result, onValue, onError) : follow(result, onValue, onError);
}

/**
 * The same for a result that an async function is about to return, and so to start. A derived promise would take that
 * function one tick more than the original did.
 */
export function whenAdopted(result: unknown, onValue: Continuation, onError: Continuation): unknown {
  return {
    then(resolve: Continuation, reject: Continuation): void {
      const resolving = (next: Continuation) => (outcome: unknown) => {
        try {
          resolve(next(outcome));
        } catch (error) {
          reject(error);
        }
      };
      Promise.resolve(result).then(resolving(onValue), resolving(onError));
    },
  };
}
