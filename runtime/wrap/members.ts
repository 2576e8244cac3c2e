import type { Invoke } from '../call/invoke.js';
import { isBuiltInRoot, lookAlike } from '../reflection.js';
import { type AnyFunction, holderOf, isFunction, isObject, type Key } from '../values.js';
import { Advised } from './advised.js';
import type { Scope } from './scope.js';

type Subject = Record<Key, unknown>;

/** Makes the stand-in of an object inside the wrapped one. */
export type WrapInner = (object: object, scope: Scope, outer: Members) => object;

function findProperty(object: object, key: Key): { descriptor?: PropertyDescriptor; builtIn: boolean } {
  const holder = holderOf(object, key);
  if (!holder) return { builtIn: false };
  const builtIn = key === 'constructor' ? holder !== object : isBuiltInRoot(holder);
  return { descriptor: Object.getOwnPropertyDescriptor(holder, key), builtIn };
}

/** As a class's method is: it has no properties to speak of, and cannot be constructed, which a bound function may. */
const isBareFunction = (fn: AnyFunction): boolean =>
  Reflect.ownKeys(fn).every((key) => key === 'name' || key === 'length') &&
  !/^bound /.test(Object.getOwnPropertyDescriptor(fn, 'name')?.value);

/** What the stand-in of one object gives out for each of its members, worked out on first use. */
export class Members {
  /** Set once the proxy exists. */
  standIn: object | undefined;
  readonly advised: Advised;
  private readonly methods = new Map<Key, { original: AnyFunction; standIn: AnyFunction }>();
  private readonly inner = new Map<Key, { original: object; standIn: object }>();
  private readonly originals: WeakMap<object, object>;

  constructor(
    private readonly object: object,
    readonly scope: Scope,
    private readonly wrapInner: WrapInner,
    private readonly outer?: Members,
  ) {
    this.advised = new Advised(object, scope);
    this.originals = outer?.originals ?? new WeakMap();
  }

  /** Lets an aspect that cannot serve a method or accessor say so now, not at its first use. */
  prepare(): void {
    const { object, scope, advised } = this;
    if (!scope.settings.advices.some(({ enabled, hooks, attach }) => enabled && (attach ?? hooks.around))) return;
    for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        const { descriptor, builtIn } = findProperty(object, key);
        if (builtIn || !descriptor) continue;
        if (isFunction(descriptor.value)) this.read(key);
        else if (scope.leadsThrough(key)) this.standInAt(key, Reflect.get(object, key));
        if (descriptor.get) advised.getter(key);
        if (descriptor.set) advised.setter(key);
      }
    }
  }

  read(key: Key): unknown {
    const { object } = this;
    const known = this.methods.get(key);
    if (known) {
      if (known.original === (object as Subject)[key]) return known.standIn;
      this.methods.delete(key);
    }
    const { descriptor, builtIn } = findProperty(object, key);
    if (builtIn) return Reflect.get(object, key);
    if (!descriptor || isFunction(descriptor.value)) {
      const value: unknown = Reflect.get(object, key);
      if (isFunction(value)) return this.method(key, value);
      if (value === undefined) return value;
    }
    return this.standInAt(key, this.advised.getter(key)(object, []));
  }

  write(key: Key, value: unknown): void {
    this.advised.setter(key)(this.object, [this.inward(value)]);
  }

  /** What was read from the stand-in and is put back, as a spy does with a method, must not be advised twice. */
  inward(value: unknown): unknown {
    return (isObject(value) && this.originals.get(value)) || value;
  }

  /** A chained call such as `a.set(1).set(2)` must not escape the aspects. */
  private outward(value: unknown): unknown {
    if (value === this.object) return this.standIn;
    return this.outer ? this.outer.outward(value) : value;
  }

  /** What is given out for a property's value. */
  private standInAt(key: Key, found: unknown): unknown {
    const value = this.outward(found);
    // A function's `prototype` holds no methods of its own, and `instanceof` has to find the real one.
    if (!this.scope.settings.deep || value !== found || !isObject(value) || key === 'prototype') return value;
    const known = this.inner.get(key);
    if (known?.original === value) return known.standIn;
    const standIn = isFunction(value) ? this.standInForMethod(key, value) : this.standInForInner(key, value);
    this.inner.set(key, { original: value, standIn });
    this.originals.set(standIn, value);
    return standIn;
  }

  private standInForInner(key: Key, value: object): object {
    const scope = this.scope.inside(key, value);
    return scope ? this.wrapInner(value, scope, this) : value;
  }

  private standInForMethod(key: Key, original: AnyFunction): AnyFunction {
    const advised = this.advised.method(key, original, 'method');
    // Private fields and built-in objects need the original as `this`.
    const invoke: Invoke = (target, args) =>
      this.outward(advised(target === this.standIn || !isObject(target) ? this.object : target, args));
    const { deep } = this.scope.settings;
    if (!deep && isBareFunction(original)) return lookAlike(original, invoke);

    // A proxy is slower to call, but keeps the function's own properties, and lets a class be constructed.
    const properties = deep ? this.standInForInner(key, original) : original;
    return new Proxy(properties as AnyFunction, {
      apply: (_, target, args) => invoke(target, args),
    });
  }

  private method(key: Key, original: AnyFunction): AnyFunction {
    const standIn = this.standInForMethod(key, original);
    this.methods.set(key, { original, standIn });
    this.originals.set(standIn, original);
    return standIn;
  }
}
