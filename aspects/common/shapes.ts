// Tells kinds of object by their shape, which serves for any realm and any library.

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const hasMethods = (value: unknown, ...names: PropertyKey[]): boolean =>
  isObject(value) && names.every((name) => typeof Reflect.get(value, name) === 'function');

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype = Object.getPrototypeOf(value);
  return !prototype || Object.prototype.hasOwnProperty.call(prototype, 'isPrototypeOf');
}

/** An iterator, or a stream of Node's or of the web's: something that using uses up. */
export const isStream = (value: unknown): boolean =>
  hasMethods(value, 'next', Symbol.iterator) ||
  hasMethods(value, 'next', Symbol.asyncIterator ?? '@@asyncIterator') ||
  hasMethods(value, 'pipe', 'on') ||
  hasMethods(value, 'getReader') ||
  hasMethods(value, 'getWriter');

/** A promise that is its own iterator, as Stripe's lists are. */
export function isIteratingPromise(value: unknown): boolean {
  try {
    return isObject(value) && 'next' in value && hasMethods(value, 'then') && isStream(value);
  } catch {
    return false;
  }
}

export function isObservable(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  try {
    const key = (Symbol as { observable?: symbol }).observable ?? '@@observable';
    return 'subscribe' in value && (key in value || '@@observable' in value);
  } catch {
    // A revoked proxy is a result like any other.
    return false;
  }
}
