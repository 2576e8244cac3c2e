// A thenable that is not a plain promise may start its work when `then` is called, and may never be meant to start:
// a query can be a fragment of another. So its outcome is only seen once the caller asks for it.
import { isFunction, type Key } from '../values.js';
import { createStandIn, SETTLING_METHODS, type Subject } from './stand-in.js';

export type Continuation = (outcome: unknown) => unknown;

/** For each stand-in, what ends its call. One that follows another ends the inner call first. */
const enders = new WeakMap<object, () => unknown>();

export const isFollowed = (value: unknown): boolean => enders.has(value as object);

export function follow(original: PromiseLike<unknown>, onValue: Continuation, onError: Continuation): object {
  let state: 'untouched' | 'awaited' | 'used' = 'untouched';
  /** Gives what other uses go to, which is the original unless the end of the call has replaced it, or throws. */
  let subject = (): unknown => original;
  let first: { outcome: unknown; failed: boolean; answer: Promise<unknown> } | undefined;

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

  /** The call ends once. A query that is awaited again runs again, but gets round no hook that changed its outcome. */
  function answerTo(outcome: unknown, failed: boolean): Promise<unknown> {
    if (!first) {
      first = {
        outcome,
        failed,
        answer: new Promise((resolve) => resolve(failed ? onError(outcome) : onValue(outcome))),
      };
      return first.answer;
    }
    const earlier = first;
    const choose = (answerFailed: boolean) => (answer: unknown) => {
      const isUnchanged = answerFailed === earlier.failed && Object.is(answer, earlier.outcome);
      if (!isUnchanged) return earlier.answer;
      return failed ? Promise.reject(outcome) : outcome;
    };
    return earlier.answer.then(choose(false), choose(true));
  }

  function thenThrough(
    ownThen: PromiseLike<unknown>['then'],
    onFulfilled?: Continuation,
    onRejected?: Continuation,
  ): unknown {
    if (state === 'used') return Promise.resolve(subject()).then(onFulfilled, onRejected);
    state = 'awaited';
    const deliver = (failed: boolean) => (outcome: unknown) => answerTo(outcome, failed).then(onFulfilled, onRejected);
    try {
      // Through the original's own `then`, so that the caller gets the kind of promise that it returns.
      return ownThen.call(original, deliver(false), deliver(true));
    } catch (error) {
      // A query that cannot be built throws here.
      return deliver(true)(error);
    }
  }

  function redirect(key: Key): object | undefined {
    if (!SETTLING_METHODS.includes(key) || (key !== 'then' && !(key in original))) return undefined;
    if (state === 'used' && subject() === original) return original;
    // Read once, as it may be a getter, and one that gives no function shows that there was nothing to follow.
    const ownThen: unknown = original.then;
    if (!isFunction(ownThen)) {
      end();
      return { then: ownThen };
    }
    const then = (...handlers: Continuation[]): Promise<unknown> =>
      thenThrough(ownThen as never, handlers[0], handlers[1]) as Promise<unknown>;
    return { then, catch: (...args: []) => then().catch(...args), finally: (...args: []) => then().finally(...args) };
  }

  const standIn = createStandIn(original, { redirect, use: (action) => action(end() as Subject) });
  enders.set(standIn, end);
  return standIn;
}
