import { type AnyFunction, isFunction } from '../values.js';
import { type Holder, Members } from './members.js';
import type { Scope } from './scope.js';

/** Tells a cache that it has been given our proxy, and not the object that its results belong to. */
const STAND_IN = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.stand-in');

/**
 * A proxy may not report anything but its target's own value for a frozen property. So the target is
 * an empty shadow of the object, and gets a copy of a property only where the engine will compare them.
 */
function shadowOf(object: object): object {
  const shadow = isFunction(object) ? function () {}.bind(null) : Array.isArray(object) ? [] : {};
  // Node prints a proxy's target without asking the proxy.
  return Object.setPrototypeOf(shadow, { [Symbol.for('nodejs.util.inspect.custom')]: () => object });
}

export function standInFor<Type extends object>(object: Type, scope: Scope, holder?: Holder): Type {
  const members = new Members(object, scope, standInFor, holder?.members);
  const shadow = shadowOf(object);

  function describe(key: string | symbol): PropertyDescriptor | undefined {
    let descriptor: PropertyDescriptor | undefined = Reflect.getOwnPropertyDescriptor(object, key);
    const pinned = Reflect.getOwnPropertyDescriptor(shadow, key);
    if (!descriptor) return void Reflect.deleteProperty(shadow, key);
    if (pinned && !pinned.configurable && !pinned.writable) return pinned;

    const { value, get, set, writable, enumerable, configurable } = descriptor;
    const frozen = !configurable && !writable;
    const isReplaceable = scope.coversProperty(key) || scope.settings.deep;
    if (isFunction(value)) descriptor.value = members.read(key);
    // As an accessor, a frozen value can still be replaced by an aspect.
    else if (get || set || (frozen && isReplaceable && pinned?.configurable !== false)) {
      descriptor = {
        get: set && !get ? undefined : () => members.read(key),
        set: set && ((next) => members.write(key, next)),
        enumerable,
        configurable,
      };
    }
    if (!configurable || !Reflect.isExtensible(object)) Reflect.defineProperty(shadow, key, descriptor);
    return descriptor;
  }

  function isExtensible(): boolean {
    if (Reflect.isExtensible(object)) return true;
    if (Reflect.isExtensible(shadow)) {
      ownKeys().forEach(describe);
      Reflect.setPrototypeOf(shadow, Reflect.getPrototypeOf(object));
      Reflect.preventExtensions(shadow);
    }
    return false;
  }

  function has(key: string | symbol): boolean {
    if (!Reflect.getOwnPropertyDescriptor(object, key)) Reflect.deleteProperty(shadow, key);
    return Reflect.has(object, key);
  }

  function ownKeys(): (string | symbol)[] {
    Reflect.ownKeys(shadow).forEach(has);
    return Reflect.ownKeys(object);
  }

  const invoke =
    holder?.invoke ?? (isFunction(object) ? members.advised.method(object.name, object, 'function') : undefined);
  const standIn = new Proxy(shadow, {
    get: (_, key) => members.read(key),
    set(_, key, value, receiver) {
      // An object that inherits from the proxy gets a property of its own.
      if (receiver !== standIn) return Reflect.set(object, key, value, receiver);
      members.write(key, value);
      return true;
    },
    defineProperty(_, key, descriptor) {
      const stored = 'value' in descriptor ? { ...descriptor, value: members.inward(descriptor.value) } : descriptor;
      if (!Reflect.defineProperty(object, key, stored)) return false;
      const current = Reflect.getOwnPropertyDescriptor(object, key)!;
      if (!current.configurable && Reflect.getOwnPropertyDescriptor(shadow, key)?.configurable !== false) {
        Reflect.defineProperty(
          shadow,
          key,
          'value' in current && !isFunction(current.value) ? current : { ...describe(key), ...descriptor },
        );
      }
      describe(key);
      return true;
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(object, key) && Reflect.deleteProperty(shadow, key),
    getOwnPropertyDescriptor: (_, key) => describe(key),
    has: (_, key) => key === STAND_IN || has(key),
    ownKeys,
    getPrototypeOf: () => Reflect.getPrototypeOf(object),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(object, prototype),
    isExtensible,
    preventExtensions: () => Reflect.preventExtensions(object) && !isExtensible(),
    apply: (_, target, args) => invoke!(target, args),
    construct: (_, args, type): object =>
      Reflect.construct(object as AnyFunction, args, type === standIn ? (object as AnyFunction) : type),
  }) as Type;
  members.standIn = standIn;
  // The properties of a function further in may lead back to it, so those are prepared as they are read.
  if (!holder?.invoke) members.prepare();
  return standIn;
}
