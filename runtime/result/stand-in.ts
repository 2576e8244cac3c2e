// The proxy that a caller gets for a result that has more to it than a promise has. Each read, write or call by the
// caller is one read, write or call of the original.
import { type AnyFunction, descriptorOf, isFunction, type Key, keysOf } from '../values.js';

export type Subject = Record<Key, unknown>;
export type Continuation = (outcome: unknown) => unknown;
type Then = (onValue?: Continuation, onError?: Continuation) => unknown;
/** Does the work of `then`, given the original's. */
export type ThenThrough = (then: Then, ...handlers: Parameters<Then>) => unknown;
/** Performs a use other than awaiting: a call with `args`, or else a read or write of a property. */
type Use = (action: (subject: Subject) => unknown, args?: unknown[]) => unknown;

interface Routes {
  /** The keys that lead to the outcome. */
  redirected: Key[];
  /** Answers for one of those in the original's place. */
  redirect(key: Key): unknown;
  use: Use;
}

export const SETTLING_METHODS: Key[] = ['then', 'catch', 'finally'];

export function rethrow(error: unknown): never {
  throw error;
}

/** A proxy has to report a frozen property of its target as it is, so an object with a frozen method is no target. */
function targetFor(original: object): object {
  const hasFrozenMethod = keysOf(original).some((key) => {
    const { value, writable, configurable } = descriptorOf(original, key) ?? {};
    return isFunction(value) && !writable && !configurable;
  });
  return hasFrozenMethod ? Object.create(original) : original;
}

export function createStandIn(original: object, { redirected, redirect, use }: Routes): object {
  const methods = new Map<unknown, AnyFunction>();

  function forward(key: Key, method: AnyFunction): AnyFunction {
    function callOn(subject: Subject, receiver: unknown, args: unknown[]): unknown {
      const current = subject === original ? method : (subject[key] as AnyFunction);
      // Private fields need the real object as `this`.
      return Reflect.apply(current, receiver === standIn ? subject : receiver, args);
    }
    // A proxy keeps the function's own properties.
    return new Proxy(method, { apply: (_, receiver, args) => use((subject) => callOn(subject, receiver, args), args) });
  }

  function read(key: Key): unknown {
    if (redirected.includes(key)) return redirect(key);
    if (key === 'constructor' || key === Symbol.toStringTag) return (original as Subject)[key];

    const isGetter = descriptorOf(original, key)?.get;
    const found = isGetter ?? (original as Subject)[key];
    // Looking for a property that is not there, or for a method without calling it, only asks what kind of object this is.
    const isUse = isGetter || (found !== undefined && !isFunction(found));
    const value = isUse ? use((subject) => (isGetter || subject !== original ? subject[key] : found)) : found;
    if (!isFunction(value) || value === (Object.prototype as Subject)[key]) return value;
    if (!methods.has(value)) methods.set(value, forward(key, value));
    return methods.get(value);
  }

  const standIn: object = new Proxy(targetFor(original), {
    get: (_, key) => read(key),
    set: (_, key, value) => use((subject) => Reflect.set(subject, key, value)) as boolean,
    apply: (_, receiver, args) => use((subject) => Reflect.apply(subject as never, receiver, args), args),
  });
  return standIn;
}

/** For a result that may start when its `then` is called. Its `catch` and `finally` go through `then`. */
export function createLazyStandIn(original: object, thenThrough: ThenThrough, use: Use): object {
  function redirect(key: Key): unknown {
    const own = (original as Subject)[key];
    if (!isFunction(own)) {
      // A getter of `then` has shown that there is nothing to await.
      if (key === 'then') use(() => {});
      return own;
    }
    if (key === 'then') return thenThrough.bind(undefined, (...handlers) => Reflect.apply(own, original, handlers));
    return (...args: []) => standIn.then()[key as 'catch'](...args);
  }

  const standIn = createStandIn(original, { redirected: SETTLING_METHODS, redirect, use }) as Promise<unknown>;
  return standIn;
}
