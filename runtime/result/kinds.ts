// What a member has returned. None of these tests starts it, and none throws: a revoked or strict proxy is a
// result like any other, which the unwoven member would have returned without a word.
import { hasGetter, holderOf, isFunction, isObject, isThenable } from '../values.js';

/** A promise of any realm, or of a subclass. Never reads `then`: a query builder must not notice being returned. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (
      value instanceof Promise ||
      ((value as Promise<unknown>)[Symbol.toStringTag] === 'Promise' &&
        isFunction(((value as object).constructor as PromiseConstructor).resolve))
    );
  } catch {
    return false;
  }
}

/** Anything that can be awaited. A getter of `then` is taken on trust, as running it may start the work. */
export function isAwaitable(value: unknown): value is PromiseLike<unknown> {
  if (!isObject(value)) return false;
  try {
    return value instanceof Promise || hasGetter(value, 'then') || isThenable(value);
  } catch {
    return false;
  }
}

/** The usual promise, with nothing added. */
export const isBare = (value: object): value is Promise<unknown> =>
  Object.getPrototypeOf(value) === Promise.prototype && !Reflect.ownKeys(value).length;

/** A promise whose `then` is the language's own, or the global `Promise`'s, and so is known to start nothing. */
export function isEager(value: object): value is Promise<unknown> {
  const holder = isPromise(value) && holderOf(value, 'then');
  if (!holder || holder === value) return false;
  return holder === Promise.prototype || /\[native code]/.test(String(holder.constructor));
}

/** Whether awaiting a result may be what starts its work, as with a query. A cache must not keep one. */
export const isLazy = (result: unknown): boolean => isAwaitable(result) && !isEager(result);
