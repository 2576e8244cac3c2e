// A thenable that is not a plain promise may start its work when `then` is called, and may never be meant to start:
// a query can be a fragment of another. So its outcome is only seen once the caller asks for it.
import type { Key } from '../values.js';
import { createStandIn, SETTLING_METHODS, type Subject } from './stand-in.js';

export type Continuation = (outcome: unknown) => unknown;

/** For each stand-in, what ends its call. One that follows another ends the inner call first. */
const enders = new WeakMap<object, () => unknown>();

export function follow(original: PromiseLike<unknown>, onValue: Continuation, onError: Continuation): object {
  let state: 'untouched' | 'awaited' | 'used' = 'untouched';
  /** Gives what other uses go to, which is the original unless the end of the call has replaced it, or throws. */
  let subject = (): unknown => original;
  let first: { outcome: unknown; answer: Promise<unknown> } | undefined;

  function resultOfUse(): unknown {
    let inner: unknown;
    try {
      inner = enders.has(original) ? enders.get(original)!() : original;
    } catch (error) {
      return onError(error);
    }
    return onValue(inner);
  }

  function end(): unknown {
    if (state === 'untouched') {
      state = 'used';
      try {
        const result = resultOfUse();
        subject = () => result;
      } catch (error) {
        subject = () => {
          throw error;
        };
      }
    }
    return subject();
  }

  /** The call ends once. A query that is awaited again runs again, and that outcome is the caller's alone. */
  function answerTo(outcome: unknown, failed: boolean): Promise<unknown> {
    first ??= { outcome, answer: new Promise((resolve) => resolve(failed ? onError(outcome) : onValue(outcome))) };
    if (Object.is(first.outcome, outcome)) return first.answer;
    return failed ? Promise.reject(outcome) : Promise.resolve(outcome);
  }

  function then(onFulfilled?: Continuation, onRejected?: Continuation): PromiseLike<unknown> {
    if (state === 'used') return Promise.resolve(subject()).then(onFulfilled, onRejected);
    state = 'awaited';
    // Through the original's own `then`, so that the caller gets the kind of promise that it returns.
    return original.then(
      (value) => answerTo(value, false).then(onFulfilled, onRejected),
      (error) => answerTo(error, true).then(onFulfilled, onRejected),
    );
  }

  const settling = {
    then,
    catch: (...args: []) => (then() as Promise<unknown>).catch(...args),
    finally: (...args: []) => (then() as Promise<unknown>).finally(...args),
  };

  function redirect(key: Key): object | undefined {
    if (!SETTLING_METHODS.includes(key) || (key !== 'then' && !(key in original))) return undefined;
    return state === 'used' && subject() === original ? original : settling;
  }

  const standIn = createStandIn(original, { redirect, use: (action) => action(end() as Subject) });
  enders.set(standIn, end);
  return standIn;
}
