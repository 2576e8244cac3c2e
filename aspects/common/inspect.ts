// Finds out what a caller's value is without running its code. These read descriptors and prototypes only, so they
// run no getter and no proxy's `get` or `has`, and they never throw. Going by shape serves any realm and any library.

/** A proxy can make up a new prototype each time that it is asked for one. */
const LONGEST_CHAIN = 100;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** The descriptor of a property, whether it is the value's own or inherited. */
export function descriptorOf(value: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  try {
    for (let depth = 0, holder = value; isObject(holder) && depth < LONGEST_CHAIN; depth++) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) return descriptor;
      holder = Object.getPrototypeOf(holder);
    }
  } catch {
    // A revoked proxy is a value like any other.
  }
  return undefined;
}

/** The value of a property, or `undefined` if it is missing or is a getter. */
export const peek = (value: unknown, key: PropertyKey): unknown => descriptorOf(value, key)?.value;

export const showsMethods = (value: unknown, ...names: PropertyKey[]): boolean =>
  names.every((name) => typeof peek(value, name) === 'function');

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  try {
    const prototype = Object.getPrototypeOf(value);
    return !prototype || Object.prototype.hasOwnProperty.call(prototype, 'isPrototypeOf');
  } catch {
    return false;
  }
}

/** An iterator, a cursor, or a stream of Node's or of the web's: something that is used up by being read. */
export const isStream = (value: unknown): boolean =>
  showsMethods(value, 'next', Symbol.iterator) ||
  showsMethods(value, 'next', Symbol.asyncIterator ?? '@@asyncIterator') ||
  showsMethods(value, 'pipe', 'on') ||
  showsMethods(value, 'getReader') ||
  showsMethods(value, 'getWriter');
