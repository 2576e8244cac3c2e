// What a call's parameters say about trying it again. They are looked at only once it has failed.
import type { Call } from '../../runtime/index.js';
import { isObject, isPlainObject, isStream } from '../common/inspect.js';
import { hasMethods } from '../common/options.js';
import { isSignal, type Signal } from '../common/signals.js';

function valuesOf({ member, parameters, arguments: given }: Call): unknown[] {
  const rest: unknown[] = member.restParameter === undefined ? [] : parameters[member.restParameter];
  return Object.values(parameters).concat(rest, Array.from(given ?? []));
}

/** A strict or revoked proxy is a parameter like any other, and must not cost the caller its real error. */
function search<Found>(call: Call, look: (value: object) => Found[]): Found[] {
  return valuesOf(call)
    .filter(isObject)
    .flatMap((value) => {
      try {
        return look(value);
      } catch {
        return [];
      }
    });
}

/** Each signal that is a parameter, or a parameter's `signal`. */
export const signalsIn = (call: Call): Signal[] =>
  search(call, (value) => [value, Reflect.get(value, 'signal')].filter(isSignal));

/** As in `upload({ body })`. Runs no getter. A client's socket is no part of what is sent. */
function contentsOf(value: object): unknown[] {
  if (ArrayBuffer.isView(value) || (!isPlainObject(value) && hasMethods(value, 'on'))) return [];
  return Object.keys(value).map((key) => Object.getOwnPropertyDescriptor(value, key)!.value);
}

/** The second is a `Request` or a `Response` whose body was read. */
const mayBeSpent = (value: unknown): boolean => isStream(value) || Object(value).bodyUsed === true;

/** Whether the attempt that failed may have used up something that the next would need. */
export const hasStream = (call: Call): boolean =>
  search(call, (value) => [value, ...contentsOf(value)].filter(mayBeSpent)).length > 0;
