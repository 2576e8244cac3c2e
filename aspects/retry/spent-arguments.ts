// A failed attempt may have read a stream among the arguments. The next would then send nothing, and succeed.
import type { Call } from '../../runtime/index.js';
import { isObject, isPlainObject, isStream, showsMethods } from '../common/inspect.js';
import { argumentsOf } from '../common/members.js';
import { fieldsOf, isReadOnce, isResponse } from '../common/streams.js';

const hasReadBody = (value: unknown): boolean => isResponse(value) && (value as { bodyUsed: boolean }).bodyUsed;

const isData = (value: unknown): value is object =>
  isPlainObject(value) || (showsMethods(value, 'concat') && Array.isArray(value));

/** A client or a server has a socket among its fields, which is no part of what is sent. */
const isContainer = (value: unknown): value is object =>
  isData(value) || (isObject(value) && !ArrayBuffer.isView(value) && !showsMethods(value, 'on'));

/** Looks at each argument, at its fields, and below those through plain objects and arrays: `command.input.Body`. */
export function mayHaveSpentArgument(call: Call): boolean {
  const given = argumentsOf(call);
  const near = given.concat(given.filter(isContainer).flatMap(fieldsOf));
  if (near.some(isStream)) return true;
  // The loop also visits what is added to the set on the way.
  const found = new Set(near);
  for (const value of found) {
    if (isReadOnce(value) || hasReadBody(value)) return true;
    if (isData(value)) for (const field of fieldsOf(value)) if (isObject(field)) found.add(field);
  }
  return false;
}
