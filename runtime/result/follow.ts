// Error and exit hooks, and `whenSettled`, on a lazy result. Such a result may start its work when `then` is called,
// and may never be meant to start: a query can be a fragment of another. So its outcome is seen only once the caller
// asks for it. These hooks can replace or refuse the result, so any other use has to wait until they have run.
import { type Continuation, createLazyStandIn, rethrow, type Subject, type ThenThrough } from './stand-in.js';

/** For each proxy, what ends its call. One that follows another ends the inner call first. */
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
        subject = () => rethrow(error);
      }
    }
    return subject();
  }

  /** The call ends once. A query that is awaited again runs again, but a hook's change to its outcome still holds. */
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

  const thenThrough: ThenThrough = (then, onFulfilled, onRejected) => {
    if (state === 'used') {
      return subject() === original
        ? then(onFulfilled, onRejected)
        : Promise.resolve(subject()).then(onFulfilled, onRejected);
    }
    state = 'awaited';
    const deliver = (failed: boolean) => (outcome: unknown) => answerTo(outcome, failed).then(onFulfilled, onRejected);
    try {
      // Through the original's own `then`, so that the caller gets the kind of promise that it returns.
      return then(deliver(false), deliver(true));
    } catch (error) {
      // A query that cannot be built throws here.
      return deliver(true)(error);
    }
  };

  const standIn = createLazyStandIn(original, thenThrough, (action) => action(end() as Subject));
  enders.set(standIn, end);
  return standIn;
}
