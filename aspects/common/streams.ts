// Values that the first reader uses up, so that a second attempt or a second caller would find them empty.
import { descriptorOf, isObject, isStream, peek, showsMethods } from './inspect.js';

/** Also true of a `Request`. */
export const isResponse = (value: unknown): boolean => !!descriptorOf(value, 'bodyUsed');

/** A stream that can only be written to has nothing to use up. */
export const isReadOnce = (value: unknown): boolean =>
  isObject(value) &&
  isStream(value) &&
  !showsMethods(value, 'getWriter') &&
  !(showsMethods(value, 'write') && !showsMethods(value, 'read'));

/** The values of an object's own fields. It runs no getter. */
export function fieldsOf(value: object): unknown[] {
  try {
    return Object.keys(value).map((key) => peek(value, key));
  } catch {
    return [];
  }
}
