// What kind of result a member has returned. These tests look at descriptors and prototypes, so they start nothing and
// run no getter. None throws: a revoked proxy is a result like any other.
import { descriptorOf, holderOf, isFunction, isObject, isThenable, keysOf, peek } from '../values.js';

/** What is behind a promise that `keepLazy` gave. */
export interface Held {
  promise: Promise<unknown>;
  /** Says that the caller has awaited it. */
  release(): void;
}

export const held = /* @__PURE__ */ new WeakMap<object, Held>();

/** Thenables that are known only from the type of the member that returned them. */
const promised = /* @__PURE__ */ new WeakSet<object>();

/** The global `Promise`, unless a library such as zone.js has replaced it. */
const native = /^function Promise\(\) {\s*\[native code]/.test(String(Promise)) && Promise;

/** A promise of any realm, or of a subclass. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    if (value instanceof Promise) return true;
    // This spares the usual result, an object of this realm, a slow search of its prototypes.
    if (Promise === native && value instanceof Object) return false;
    return peek(value, Symbol.toStringTag) === 'Promise' && isFunction(peek(peek(value, 'constructor'), 'resolve'));
  } catch {
    return false;
  }
}

/** Whether a descriptor shows a `then` method. A proxy that only answers to the name shows none. */
export function showsThen(value: unknown): boolean {
  const then = descriptorOf(value, 'then');
  if (!then || isFunction(then.value)) return !!then;
  // A proxy that describes every name alike, as Prisma's queries do, still lists only the names that it has.
  return !!descriptorOf(value, Symbol()) && keysOf(value as object).includes('then');
}

/** For hooks that act on an outcome, and must not act early. They take a getter of `then` on trust. */
export const isAwaitable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) &&
  (isPromise(value) || showsThen(value) || !!descriptorOf(value, 'then')?.get || promised.has(value));

/**
 * The same for a result that is declared to be a promise. If it shows no `then`, that name is read once, which tells a
 * proxy that is a promise from a plain object behind a wrong type. From then on `isAwaitable` knows it.
 */
export function isPromised(value: unknown): boolean {
  try {
    return isAwaitable(value) || (isThenable(value) && !!promised.add(value));
  } catch {
    return false;
  }
}

/** The usual promise, with nothing added. */
export const isBare = (value: object): value is Promise<unknown> =>
  Object.getPrototypeOf(value) === Promise.prototype && Object.isExtensible(value) && !Reflect.ownKeys(value).length;

/** A promise whose `then` is the language's own, or the global `Promise`'s, and so is known to start nothing. */
export function isEager(value: object): value is Promise<unknown> {
  const holder = isPromise(value) && holderOf(value, 'then');
  if (!holder || holder === value) return false;
  return holder === Promise.prototype || /\[native code]/.test(String(holder.constructor));
}

/**
 * Whether awaiting a result may be what starts its work, as with a query. A cache must not keep such a result.
 *
 * @example
 * if (!isLazy(result)) cache.set(key, result);
 */
export const isLazy = (result: unknown): boolean => isAwaitable(result) && !isEager(result) && !held.has(result);
