import { type AnyFunction, hasGetter, isFunction, type Key } from '../values.js';

export type Subject = Record<Key, unknown>;

export interface Routes {
  /** The object that answers for `key` in the original's place, if `key` leads to the outcome. */
  redirect(key: Key): object | undefined;
  /** Performs any other use: a call with `args`, or a read or write of a property. */
  use(action: (subject: Subject) => unknown, args: unknown[]): unknown;
}

export const SETTLING_METHODS: Key[] = ['then', 'catch', 'finally'];

/** A proxy has to report a frozen property of its target as it is, so an object with a frozen method is no target. */
function targetFor(original: object): object {
  const hasFrozenMethod = Reflect.ownKeys(original).some((key) => {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(original, key)!;
    return isFunction(value) && !writable && !configurable;
  });
  return hasFrozenMethod ? Object.create(original) : original;
}

/** What the caller gets for a result that has more to it than a promise has. It can do all that the original can. */
export function createStandIn(original: object, { redirect, use }: Routes): object {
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
    const answerer = redirect(key) as Subject | undefined;
    if (answerer) return isFunction(answerer[key]) ? answerer[key].bind(answerer) : answerer[key];
    if (key === 'constructor' || key === Symbol.toStringTag) return (original as Subject)[key];

    // Looking for a property that is not there, or for a method without calling it, only asks what kind of object this is.
    const isData = (value: unknown): boolean => value !== undefined && !isFunction(value);
    const isUse = hasGetter(original, key) || isData((original as Subject)[key]);
    const value = isUse ? use((subject) => subject[key], []) : (original as Subject)[key];
    if (!isFunction(value) || value === (Object.prototype as Subject)[key]) return value;
    if (!methods.has(value)) methods.set(value, forward(key, value));
    return methods.get(value);
  }

  const standIn: object = new Proxy(targetFor(original), {
    get: (_, key) => read(key),
    set: (_, key, value) => use((subject) => Reflect.set(subject, key, value), []) as boolean,
    apply: (_, receiver, args) => use((subject) => Reflect.apply(subject as never, receiver, args), args),
  });
  return standIn;
}
