export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
export type Key = string | symbol;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? !!value : typeof value === 'function';

/** Reads `then`, as `await` would. That is right for a hook's answer. For a member's result, see result/kinds.ts. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction((value as PromiseLike<unknown>).then);

export const hasOwn = (object: object, key: Key): boolean => Object.prototype.hasOwnProperty.call(object, key);

/** A proxy can make up a new prototype each time that it is asked for one. */
const LONGEST_CHAIN = 100;

/** The object itself or the one of its prototypes that has `key`. */
export function holderOf(object: object, key: Key): object | null {
  for (let holder = object, depth = 0; holder && depth < LONGEST_CHAIN; depth++) {
    if (hasOwn(holder, key)) return holder;
    // Asking for a prototype is the slow part, and most chains end here.
    if (holder === Object.prototype) break;
    holder = Object.getPrototypeOf(holder);
  }
  return null;
}

/** Describes an own or inherited property. It runs no getter and no proxy's `get` or `has`, and never throws. */
export function descriptorOf(value: unknown, key: Key): PropertyDescriptor | undefined {
  try {
    const holder = holderOf(value as object, key);
    return holder ? Object.getOwnPropertyDescriptor(holder, key) : undefined;
  } catch {
    // A revoked proxy is a value like any other.
    return undefined;
  }
}

/** Like `Reflect.ownKeys`, but with none for a proxy that fails to list them, as some of Prisma's do. */
export function keysOf(object: object): Key[] {
  try {
    return Reflect.ownKeys(object);
  } catch {
    return [];
  }
}

/** The value of a property, or `undefined` if it is missing or is a getter. */
export const peek = (value: unknown, key: Key): unknown => descriptorOf(value, key)?.value;

/** Names a wrong value in an error, without printing what may be large or secret. */
export const kindOf = (value: unknown): string =>
  value === null || Number.isNaN(value) ? String(value) : typeof value;
