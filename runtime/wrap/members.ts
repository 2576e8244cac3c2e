import type { Signature } from '../aspect/advice.js';
import { choose } from '../aspect/choose.js';
import { type Invoke, invokerFor, signatureOf } from '../call/invoke.js';
import { createPlan } from '../call/plan.js';
import { toMember } from '../member.js';
import { isBuiltInRoot } from '../reflection.js';
import { type AnyFunction, isFunction, isObject, type Key } from '../values.js';
import type { WrapSettings } from './options.js';

/** Bounds what is kept for an array or a dictionary, whose keys have no end. */
const MOST_PROPERTIES = 1024;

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
    if (settings.advices.some(({ enabled, hooks, attach }) => enabled && (attach ?? hooks.around))) this.prepare();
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
    return this.outward(this.getter(key)(object, []));
  }

  write(key: Key, value: unknown): void {
    this.setter(key)(this.object, [this.inward(value)]);
  }

  private getter(key: Key): Invoke {
    const get: Invoke = () => Reflect.get(this.object, key);
    return this.getters.get(key) ?? remember(this.getters, key, this.advised(key, get, { kind: 'getter' }));
  }

  private setter(key: Key): Invoke {
    const set: Invoke = (_, [next]) => void ((this.object as Record<Key, unknown>)[key] = next);
    return (
      this.setters.get(key) ??
      remember(this.setters, key, this.advised(key, set, { kind: 'setter', parameters: ['value'] }))
    );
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

  invoker(key: Key, original: AnyFunction, kind: Signature['kind']): Invoke {
    const names = this.settings.parameterNames.get(key) ?? [];
    return this.advised(key, (target, args) => Reflect.apply(original, target, args), {
      kind,
      ...signatureOf(original),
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

  private advised(name: Key, body: Invoke, description: Signature): Invoke {
    if (!this.covers(name)) return body;
    const member = toMember(description, this.className, name);
    const { advices } = choose([{ from: 'wrap', marks: this.settings.advices }], member, description);
    return invokerFor(createPlan(member, description, advices, '"contract"'), body);
  }

  /** Lets an aspect that cannot serve a method or accessor say so now, not at its first use. */
  private prepare(): void {
    for (let holder: object | null = this.object; holder; holder = Object.getPrototypeOf(holder)) {
      for (const key of Reflect.ownKeys(holder)) {
        const { descriptor, builtIn } = findProperty(this.object, key);
        if (builtIn || !descriptor) continue;
        if (isFunction(descriptor.value)) this.read(key);
        if (descriptor.get) this.getter(key);
        if (descriptor.set) this.setter(key);
      }
    }
  }
}
