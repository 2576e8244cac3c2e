import { type Invoke, signatureOf } from '../call/invoke.js';
import { isBuiltInRoot } from '../reflection.js';
import { isFollowed } from '../result/follow.js';
import { unwatched } from '../result/watch.js';
import { whenSettled } from '../result/when-settled.js';
import { type AnyFunction, holderOf, isFunction, isObject, type Key, keysOf } from '../values.js';
import { Advised } from './advised.js';
import type { Scope } from './scope.js';

type Subject = Record<Key, unknown>;

/** Where an object inside the wrapped one is held. For a function, `invoke` calls it as a method of its holder. */
export interface Holder {
  members: Members;
  invoke?: Invoke;
}

type WrapInner = (object: object, scope: Scope, holder: Holder) => object;

function findProperty(object: object, key: Key): { descriptor?: PropertyDescriptor; builtIn: boolean } {
  const holder = holderOf(object, key);
  if (!holder) return { builtIn: false };
  const builtIn = holder !== object && (key === 'constructor' || isBuiltInRoot(holder));
  return { descriptor: Object.getOwnPropertyDescriptor(holder, key), builtIn };
}

const isAccessor = (descriptor?: PropertyDescriptor): boolean => !!(descriptor?.get ?? descriptor?.set);

/** What the proxy of one object gives out for each of its members, worked out on first use. */
export class Members {
  /** Set once the proxy exists. */
  standIn: object | undefined;
  readonly advised: Advised;
  private readonly methods = new Map<Key, { original: AnyFunction; standIn: object }>();
  private readonly inner = new WeakMap<object, Map<Key, object>>();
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
      for (const key of keysOf(holder)) {
        const { descriptor, builtIn } = findProperty(object, key);
        if (builtIn || !descriptor) continue;
        if (!isAccessor(descriptor) && isFunction(descriptor.value ?? Reflect.get(object, key))) this.read(key);
        else if (scope.leadsThrough(key)) this.standInAt(key, Reflect.get(object, key));
        if (descriptor.get && !scope.leadsThrough(key)) advised.getter(key);
        if (descriptor.set) advised.setter(key);
      }
    }
  }

  /** The value decides what a member is, since a client that is a proxy may describe a method as anything. */
  read(key: Key): unknown {
    const { object, scope } = this;
    const known = this.methods.get(key);
    if (known) {
      const value = (object as Subject)[key];
      if (value === known.original) return known.standIn;
      if (isFunction(value)) return this.method(key, value);
      this.methods.delete(key);
    }
    const { descriptor, builtIn } = findProperty(object, key);
    if (builtIn) return Reflect.get(object, key);
    // A getter must not run ahead of its guard, so its value is known only after the advised read.
    let value: unknown = descriptor?.value;
    if (isFunction(value) || (value === undefined && !isAccessor(descriptor))) {
      value = Reflect.get(object, key);
      if (isFunction(value)) return this.method(key, value);
      if (value === undefined && !descriptor) return value;
    }
    // Like reading a method, stepping into a part of the object is not a call.
    const isStep = scope.leadsThrough(key) || scope.inside(key, value);
    return this.standInAt(key, isStep ? Reflect.get(object, key) : this.advised.getter(key)(object, []));
  }

  write(key: Key, value: unknown): void {
    this.advised.setter(key)(this.object, [this.inward(value)]);
  }

  /** What was read from the proxy and is put back, as a spy does with a method, must not be advised twice. */
  inward(value: unknown): unknown {
    return (isObject(value) && this.originals.get(value)) || value;
  }

  /** A chained call such as `a.set(1).set(2)` must not escape the aspects. */
  private outward(value: unknown): unknown {
    if (unwatched(value) === this.object) return this.standIn;
    return this.outer ? this.outer.outward(value) : value;
  }

  /** The original may also come later: from `async connect()`, or as a query that an exit hook or `whenSettled` waits for. */
  private outwardResult(result: unknown, isPromised: boolean): unknown {
    if (!isObject(result)) return result;
    return isPromised || isFollowed(result)
      ? whenSettled(result, (value) => this.outward(value))
      : this.outward(result);
  }

  /** What is given out for a property's value. */
  private standInAt(key: Key, found: unknown): unknown {
    const value = this.outward(found);
    // A function's `prototype` holds no methods of its own, and `instanceof` has to find the real one.
    if (value !== found || !isObject(value) || key === 'prototype') return value;
    if (!this.scope.settings.deep && !(isFunction(value) && this.scope.coversMethod(key))) return value;
    const byKey = this.inner.get(value) ?? new Map<Key, object>();
    this.inner.set(value, byKey);
    if (!byKey.has(key))
      byKey.set(key, isFunction(value) ? this.standInForMethod(key, value) : this.standInForPart(key, value));
    return byKey.get(key);
  }

  private standInForPart(key: Key, original: object): object {
    const scope = this.scope.inside(key, original);
    if (!scope) return original;
    const standIn = this.wrapInner(original, scope, { members: this });
    this.originals.set(standIn, original);
    return standIn;
  }

  private standInForMethod(key: Key, original: AnyFunction): object {
    const advised = this.advised.method(key, original, 'method');
    const { deep } = this.scope.settings;
    const { async, generator } = signatureOf(original);
    // Private fields and built-in objects need the original as `this`, and a part of it that is passed back in.
    const invoke: Invoke = (target, args) =>
      this.outwardResult(
        advised(
          target === this.standIn || !isObject(target) ? this.object : target,
          deep ? args.map((value) => (isFunction(value) ? value : this.inward(value))) : args,
        ),
        !!async && !generator,
      );
    const scope = this.scope.inside(key, original);
    // A proxy keeps the function's name, length and properties, and lets a class be constructed.
    const standIn = scope
      ? this.wrapInner(original, scope, { members: this, invoke })
      : new Proxy(original, { apply: (_, target, args) => invoke(target, args) });
    this.originals.set(standIn, original);
    return standIn;
  }

  private method(key: Key, original: AnyFunction): object {
    const standIn = this.standInForMethod(key, original);
    this.methods.set(key, { original, standIn });
    return standIn;
  }
}
