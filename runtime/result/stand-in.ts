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
    // A proxy keeps the function's own properties.
    return new Proxy(method, {
      apply: (_, receiver, args) =>
        // Private fields need the real object as `this`.
        use(
          (subject) => Reflect.apply(subject[key] as AnyFunction, receiver === standIn ? subject : receiver, args),
          args,
        ),
    });
  }

  function read(key: Key): unknown {
    const answerer = redirect(key) as Subject | undefined;
    if (answerer) return isFunction(answerer[key]) ? answerer[key].bind(answerer) : answerer[key];
    if (key === 'constructor' || key === Symbol.toStringTag) return (original as Subject)[key];
    if (!hasGetter(original, key)) {
      // Looking for a property, or for a method without calling it, only asks what kind of object this is.
      const value = (original as Subject)[key];
      if (value === undefined || value === (Object.prototype as Subject)[key]) return value;
      if (isFunction(value)) {
        if (!methods.has(key)) methods.set(key, forward(key, value));
        return methods.get(key);
      }
    }
    return use((subject) => subject[key], []);
  }

  const standIn: object = new Proxy(targetFor(original), {
    get: (_, key) => read(key),
    set: (_, key, value) => use((subject) => Reflect.set(subject, key, value), []) as boolean,
    apply: (_, receiver, args) => use((subject) => Reflect.apply(subject as never, receiver, args), args),
  });
  return standIn;
}
