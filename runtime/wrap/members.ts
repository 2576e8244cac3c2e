import type { Description } from '../format.js';
import { type AnyFunction, hasOwn, isFunction, isObject, type Key } from '../values.js';
import { advise, type Invoke } from './advise.js';
import type { WrapSettings } from './options.js';

/** Bounds what is kept for an array or a dictionary, whose keys have no end. */
const MOST_PROPERTIES = 1024;

/** `Object.prototype` or `Function.prototype`, of any realm. */
const isBuiltInRoot = (holder: object): boolean =>
  hasOwn(holder, 'constructor') &&
  (hasOwn(holder, 'isPrototypeOf') || (isFunction(holder) && hasOwn(holder, Symbol.hasInstance)));

function findProperty(object: object, key: Key): { descriptor?: PropertyDescriptor; builtIn: boolean } {
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return { descriptor, builtIn: key === 'constructor' ? holder !== object : isBuiltInRoot(holder) };
  }
  return { builtIn: false };
}

function remember(cache: Map<Key, Invoke>, key: Key, invoke: Invoke): Invoke {
  if (cache.size >= MOST_PROPERTIES) cache.clear();
  cache.set(key, invoke);
  return invoke;
}

/** The advised members of one wrapped object, each worked out on first use. */
export class Members {
  /** Set once the proxy exists. */
  standIn: object | undefined;
  private readonly className: string;
  private readonly methods = new Map<Key, { original: AnyFunction; advised: AnyFunction }>();
  private readonly originals = new WeakMap<object, AnyFunction>();
  private readonly getters = new Map<Key, Invoke>();
  private readonly setters = new Map<Key, Invoke>();

  constructor(
    private readonly object: object,
    private readonly settings: WrapSettings,
  ) {
    const type: unknown = isFunction(object) ? object : Object.getPrototypeOf(object)?.constructor;
    this.className = isFunction(type) ? type.name : '';
    if (settings.advices.some(({ enabled, hooks }) => enabled && hooks.around)) this.prepareMethods();
  }

  covers(key: Key): boolean {
    return this.settings.contract?.has(key) ?? true;
  }

  read(key: Key): unknown {
    const { object } = this;
    const known = this.methods.get(key);
    if (known) {
      if (known.original === (object as Record<Key, unknown>)[key]) return known.advised;
      this.methods.delete(key);
    }
    const { descriptor, builtIn } = findProperty(object, key);
    if (builtIn) return Reflect.get(object, key);
    if (!descriptor || isFunction(descriptor.value)) {
      const value: unknown = Reflect.get(object, key);
      if (isFunction(value)) return this.method(key, value);
      if (value === undefined) return value;
    }
    const getter =
      this.getters.get(key) ??
      remember(
        this.getters,
        key,
        this.advised(key, () => Reflect.get(object, key), { kind: 'getter' }),
      );
    return this.outward(getter(object, []));
  }

  write(key: Key, value: unknown): void {
    const { object } = this;
    const setter =
      this.setters.get(key) ??
      remember(
        this.setters,
        key,
        this.advised(key, (_, [next]) => void ((object as Record<Key, unknown>)[key] = next), {
          kind: 'setter',
          parameters: ['value'],
        }),
      );
    setter(object, [this.inward(value)]);
  }

  private method(key: Key, original: AnyFunction): AnyFunction {
    const invoke = this.invoker(key, original, 'method');
    // A proxy keeps the function's name, length and properties, and lets a class be constructed.
    const advised = new Proxy(original, {
      // Private fields and built-in objects need the original as `this`.
      apply: (_, target, args) =>
        this.outward(invoke(target === this.standIn || !isObject(target) ? this.object : target, args)),
    });
    this.methods.set(key, { original, advised });
    this.originals.set(advised, original);
    return advised;
  }

  invoker(key: Key, original: AnyFunction, kind: Description['kind']): Invoke {
    const tag = String((original as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]);
    const names = this.settings.parameterNames.get(key) ?? [];
    return this.advised(key, (target, args) => Reflect.apply(original, target, args), {
      kind,
      async: tag.startsWith('Async'),
      generator: tag.endsWith('GeneratorFunction'),
      parameters: names.map((name) => name.replace(/^\.\.\./, '')),
      rest: names.find((name) => name.startsWith('...'))?.slice(3),
    });
  }

  /** A method that was read from the stand-in and is put back, as a spy does, must not be advised twice. */
  inward(value: unknown): unknown {
    return (isFunction(value) && this.originals.get(value)) || value;
  }

  /** A chained call such as `a.set(1).set(2)` must not escape the aspects. */
  private outward(value: unknown): unknown {
    return value === this.object ? this.standIn : value;
  }

  private advised(name: Key, body: Invoke, description: Description): Invoke {
    return this.covers(name) ? advise(body, { name, ...description }, this.className, this.settings.advices) : body;
  }

  /** Finds a generator that `around` cannot advise now, not at its first use. */
  private prepareMethods(): void {
    for (let holder: object | null = this.object; holder; holder = Object.getPrototypeOf(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        const { descriptor, builtIn } = findProperty(this.object, key);
        if (!builtIn && isFunction(descriptor?.value)) this.read(key);
      }
    }
  }
}
