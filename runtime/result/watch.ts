// Observers on a result that has yet to settle. They can't change its outcome, so every call that returns one result
// gives its caller the same object, however many observed members it passes through.
import { type AnyFunction, isFunction, peek } from '../values.js';
import { held, isEager, showsThen } from './kinds.js';
import { createLazyStandIn, rethrow, type Subject, type ThenThrough } from './stand-in.js';
import { whenSettled } from './when-settled.js';

type Listener = (outcome: unknown, failed?: boolean) => void;

interface Watched {
  original: object;
  /** What callers get. Listening marks a promise as handled, so it takes another one to report a rejection. */
  given: object;
  /** For a lazy result, the calls that have not ended. */
  listeners: Listener[];
}

/** By both `original` and `given`. */
const watched = /* @__PURE__ */ new WeakMap<object, Watched>();

/** The result that a member gave, for what its caller got. */
export const unwatched = (value: unknown): unknown => watched.get(value as object)?.original ?? value;

/** Listens to a promise whose `then` starts nothing, and says whether `result` is one. */
function listenTo(result: object, listener: Listener): boolean {
  const promise = held.get(result)?.promise ?? result;
  if (!isEager(promise)) return false;
  try {
    (peek(promise, 'then') as AnyFunction).call(promise, listener, (error: unknown) => listener(error, true));
    return true;
  } catch {
    // It is a proxy of a promise, and only looks like one.
    return false;
  }
}

function watchLazy(original: object, listeners: Listener[]): object {
  function end(outcome: unknown, failed?: boolean): void {
    for (const listener of listeners.splice(0)) listener(outcome, failed);
  }

  /**
   * If `answer` can be awaited, as that of `.where(...)` can, the calls go on with it. A promise from a method such as
   * `.execute()` shows a failure, but what it is fulfilled with need not be the result's own value.
   */
  function passOn(answer: unknown, outcome: unknown): unknown {
    if (!showsThen(answer)) end(outcome);
    const isOther = outcome !== answer && listeners.length > 0 && isEager(answer as object);
    for (const listener of listeners.splice(0)) {
      answer = watch(answer as object, (value, failed) => listener(isOther && !failed ? outcome : value, failed));
    }
    return answer;
  }

  function attempt(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      end(error, true);
      throw error;
    }
  }

  const thenThrough: ThenThrough = (then, onValue, onError) =>
    attempt(() =>
      then(
        (value) => (isFunction(onValue) ? onValue(passOn(value, value)) : passOn(value, value)),
        (error) => (end(error, true), (isFunction(onError) ? onError : rethrow)(error)),
      ),
    );

  return createLazyStandIn(original, thenThrough, (action, args) => {
    const answer = attempt(() => action(original as Subject));
    if (args) return passOn(answer, original);
    end(original);
    return answer;
  });
}

/** Tells `listener` the outcome of a result that can be awaited, and returns what the caller is to get. */
export function watch(result: object, listener: Listener): object {
  let known = watched.get(result);
  const isListening = listenTo(unwatched(result) as object, listener);
  if (!known) {
    const listeners: Listener[] = [];
    const given = isListening ? whenSettled(result, (value) => value) : watchLazy(result, listeners);
    known = { original: result, given, listeners };
    watched.set(result, known).set(given, known);
  }
  if (!isListening) known.listeners.push(listener);
  return known.given;
}
