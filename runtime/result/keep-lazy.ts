import type { Untyped } from '../types.js';
import { type Held, held, isLazy, isPromised } from './kinds.js';
import type { Continuation } from './stand-in.js';

/** `await` never calls the `then` of a native promise, so one that has to notice its caller can't be native. */
export function promiseFor(inner: Held): Promise<unknown> {
  const promise = Object.create(Promise.prototype, {
    then: {
      value: (onValue?: Continuation, onError?: Continuation) => (
        inner.release(),
        inner.promise.then(onValue, onError)
      ),
      writable: true,
      configurable: true,
    },
  });
  held.set(promise, inner);
  return promise;
}

/**
 * Lets an `around` hook wait for something before it runs the body, without starting a lazy result such as a query.
 * It calls `run` at once and returns a promise of its answer. A result that is passed through `hold` is started only
 * when the caller awaits that promise.
 *
 * @example
 * const Checked = defineAspect({
 *   around: (call, proceed) =>
 *     keepLazy(async (hold) => {
 *       await checkAccess(call);
 *       return hold(proceed());
 *     }),
 * });
 */
export function keepLazy(run: (hold: (result: unknown) => unknown) => unknown): Promise<Untyped> {
  let release!: () => void;
  const awaited = new Promise<void>((resolve) => (release = resolve));

  function hold(result: unknown): unknown {
    const inner = held.get(result as object);
    if (!inner) return isPromised(result) && isLazy(result) ? awaited.then(() => result) : result;
    awaited.then(inner.release);
    return inner.promise;
  }

  return promiseFor({ promise: Promise.resolve(run(hold)), release });
}
