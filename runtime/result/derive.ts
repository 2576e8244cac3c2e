import { descriptorOf, holderOf, isFunction, type Key } from '../values.js';
import { isAwaitable } from './kinds.js';
import { type Continuation, createStandIn, SETTLING_METHODS, type Subject } from './stand-in.js';

const leadsToOutcome = (value: unknown): boolean =>
  isAwaitable(value) || !!(descriptorOf(value, 'next') ?? descriptorOf(value, Symbol.asyncIterator));

/** Some callers check for a real promise. So a native one is given the original's properties, and is no proxy. */
function lend(derived: object, standIn: Subject, keys: Key[]): object {
  for (const key of keys) {
    Object.defineProperty(derived, key, {
      get: () => standIn[key],
      set: (value) => (standIn[key] = value),
      enumerable: Object.prototype.propertyIsEnumerable.call(standIn, key),
      configurable: true,
    });
  }
  return derived;
}

/** `isTaken` says that the caller gets this error through a method of the result, whatever the answer is. */
export type OnError = (error: unknown, isTaken?: true) => unknown;

/** What `original.then` returns, with all that `original` has beyond a plain promise. */
export function derive(original: Promise<unknown>, onValue: Continuation, onError: OnError): object {
  let isTaken = false;
  const derived = original.then(onValue, (error) => (isTaken ? onError(error, true) : onError(error)));
  const base = holderOf(original, 'then')!;
  const isSubclass = Object.getPrototypeOf(original) !== base;
  // What a plain promise has is the engine's own, such as the state that zone.js keeps or Node's async context.
  const engineKeys = Reflect.ownKeys(isSubclass ? (base.constructor as PromiseConstructor).resolve() : derived);
  const additions = Reflect.ownKeys(original).filter((key) => !engineKeys.includes(key));
  const alike = (promise: object): object => (Object.isFrozen(original) ? Object.freeze(promise) : promise);
  if (!isSubclass && !additions.length) return alike(derived);

  const isNative = !isSubclass && !Object.keys(derived).length;
  const standIn = createStandIn(original, {
    redirected: SETTLING_METHODS.concat(engineKeys),
    redirect(key) {
      const value = (derived as unknown as Subject)[key];
      return isFunction(value) ? value.bind(derived) : value;
    },
    use(action, args) {
      const answer = action(original as unknown as Subject);
      isTaken ||= answer !== original && leadsToOutcome(answer);
      // The caller now hears of a failure through what it was given, as from ky's `json()`, or through its callback.
      if (isTaken || args?.some(isFunction)) derived.then(undefined, () => {});
      return answer === original ? result : answer;
    },
  });
  const result = isNative ? alike(lend(derived, standIn as Subject, additions)) : standIn;
  return result;
}
