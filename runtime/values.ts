export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
export type Key = string | symbol;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? !!value : typeof value === 'function';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction((value as PromiseLike<unknown>).then);

export const hasOwn = (object: object, key: Key): boolean => Object.prototype.hasOwnProperty.call(object, key);

/** The object itself or the one of its prototypes that has `key`. */
export function holderOf(object: object, key: Key): object | null {
  let holder: object | null = object;
  while (holder && !hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  return holder;
}

/** Whether reading `key` would run the object's own code. */
export function hasGetter(object: object, key: Key): boolean {
  const holder = key in object && holderOf(object, key);
  return !!holder && !!Object.getOwnPropertyDescriptor(holder, key)!.get;
}

/** Names a wrong value in an error, without printing what may be large or secret. */
export const kindOf = (value: unknown): string =>
  value === null || Number.isNaN(value) ? String(value) : typeof value;
