// Reads a caller's value in order to report it, through descriptors and prototypes. Reading a property in the
// usual way would run its getter or a proxy's `get`, and libraries take that for a use of the value.
import { descriptorOf, isObject, isPlainObject, peek } from './inspect.js';

/** Stands for a value that only its getter could tell. It may be anything, a secret or a method included. */
export const GETTER = /* @__PURE__ */ Symbol('getter');

/** The classes whose getters and methods are known to change nothing. */
const PLATFORM = /^(Map|Set|Headers|URLSearchParams|FormData|Request|Response|DOMException|ArrayBuffer|DataView)$/;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export const tagOf = (value: unknown): string => textOf(peek(value, Symbol.toStringTag));

export function platformPrototypeOf(value: unknown): object | undefined {
  const tag = tagOf(value);
  return PLATFORM.test(tag) ? Object(Reflect.get(globalThis, tag)).prototype : undefined;
}

/** Runs the platform's own getter on `value`, never the one that `value` has, which a subclass may have replaced. */
export function askPlatform(model: object | undefined, key: PropertyKey, value: unknown): unknown {
  try {
    const getter = descriptorOf(model, key)?.get;
    return getter ? getter.call(value) : GETTER;
  } catch {
    // A proxy or a polyfill.
    return GETTER;
  }
}

/** The value of a property, or `GETTER` if it is a getter that is not the platform's. */
export function look(value: unknown, key: PropertyKey): unknown {
  const descriptor = descriptorOf(value, key);
  return descriptor?.get ? askPlatform(platformPrototypeOf(value), key, value) : descriptor?.value;
}

export function stackOf(error: unknown): unknown {
  // V8 writes a stack when it is first read, and reads these two to do so.
  if ([look(error, 'name'), look(error, 'message')].some((part) => part === GETTER || isObject(part))) return GETTER;
  const descriptor = descriptorOf(error, 'stack');
  // It is a getter in Node 22 and later, and in most browsers.
  return descriptor?.get ? askPlatform(new Error(), 'stack', error) : descriptor?.value;
}

/** The first items of an array. It does not ask for the array's keys, which Vue would track. */
export function itemsOf(array: unknown[], most: number): unknown[] {
  const items: unknown[] = [];
  const count = Math.min(peek(array, 'length') as number, most);
  while (items.length < count) items.push(look(array, items.length));
  return items;
}

export const mayBeMethod = (value: unknown): boolean => typeof value === 'function' || value === GETTER;

export const classNameOf = (value: unknown): string =>
  textOf(peek(peek(value, 'constructor'), 'name')) || tagOf(value) || 'Object';

/** Whether a method is the platform's own, of any realm. */
export function hasPlatformMethod(value: object, key: string): boolean {
  const [own, platform] = [value, platformPrototypeOf(value)].map((holder) => peek(holder, key));
  return typeof own === 'function' && Function.prototype.toString.call(own) === String(platform);
}

/** The class at the root of a value's prototypes: `Error` for every error, of any realm. */
export function baseClassOf(value: object): string {
  // A proxy can make up prototypes without end.
  for (let depth = 0; depth < 100 && !isPlainObject(value); depth++) value = Object.getPrototypeOf(value);
  return classNameOf(value);
}
