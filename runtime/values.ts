export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? !!value : typeof value === 'function';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && isFunction((value as PromiseLike<unknown>).then);

/** A real promise of any realm. Never reads `then`: a query builder must not notice being returned. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    return (
      value instanceof Promise ||
      ((value as Promise<unknown>)[Symbol.toStringTag] === 'Promise' &&
        isFunction(((value as object).constructor as PromiseConstructor).resolve))
    );
  } catch {
    // A revoked or strict proxy, which the unwoven method would have returned without a word.
    return false;
  }
}

/** Names a wrong value in an error, without printing what may be large or secret. */
export const kindOf = (value: unknown): string =>
  value === null || Number.isNaN(value) ? String(value) : typeof value;
