// What can be learnt of a class or an object by looking, without running any of its code.
import type { Member } from './types.js';
import { type AnyFunction, hasOwn, isFunction, type Key } from './values.js';

/** `Object.prototype` or `Function.prototype`, of any realm. */
export const isBuiltInRoot = (holder: object): boolean =>
  hasOwn(holder, 'constructor') &&
  (hasOwn(holder, 'isPrototypeOf') || (isFunction(holder) && hasOwn(holder, Symbol.hasInstance)));

export interface FoundMember {
  key: Key;
  kind: Member['kind'];
  isStatic: boolean;
  fn: AnyFunction;
  descriptor: PropertyDescriptor;
  /** The class that declares it. */
  owner: AnyFunction;
}

/** A static field that holds one is no method. One that is written as a function has more than a `constructor`. */
function isClass(value: unknown): boolean {
  const prototype = isFunction(value) && Object.getOwnPropertyDescriptor(value, 'prototype');
  return !!prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value)).length > 1);
}

function declaredIn(holder: object, key: Key, isStatic: boolean): FoundMember[] {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key)!;
  const owner = (isStatic ? holder : holder.constructor) as AnyFunction;
  const { value, get, set } = descriptor;
  const halves = { method: isClass(value) ? undefined : value, getter: get, setter: set };
  return Object.entries(halves).flatMap(([kind, fn]) =>
    isFunction(fn) ? { key, kind: kind as Member['kind'], isStatic, fn, descriptor, owner } : [],
  );
}

/** The methods and accessors of a class, then those that it inherits and does not override, less `Object`'s. */
export function membersOf(type: AnyFunction): FoundMember[] {
  const found: FoundMember[] = [];
  for (const isStatic of [false, true]) {
    const seen = new Set<Key>(isStatic ? ['prototype', 'caller', 'arguments'] : ['constructor']);
    let holder: object | null = isStatic ? type : type.prototype;
    for (; holder && holder !== Object && !isBuiltInRoot(holder); holder = Object.getPrototypeOf(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        if (!seen.has(key)) found.push(...declaredIn(holder, key, isStatic));
        seen.add(key);
      }
    }
  }
  return found;
}
