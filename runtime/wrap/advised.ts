import type { Signature } from '../aspect/advice.js';
import { choose } from '../aspect/choose.js';
import { type Invoke, invokerFor, signatureOf } from '../call/invoke.js';
import { createPlan } from '../call/plan.js';
import { toMember } from '../member.js';
import { type AnyFunction, isFunction, type Key } from '../values.js';
import type { Scope } from './scope.js';

/** Bounds what is kept for an array or a dictionary, whose keys have no end. */
const MOST_PROPERTIES = 1024;

function remembered(cache: Map<Key, Invoke>, key: Key, make: () => Invoke): Invoke {
  if (!cache.has(key)) {
    if (cache.size >= MOST_PROPERTIES) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key)!;
}

/** Puts the aspects around calling, reading and writing the members of one object. */
export class Advised {
  private readonly className: string;
  private readonly getters = new Map<Key, Invoke>();
  private readonly setters = new Map<Key, Invoke>();

  constructor(
    private readonly object: object,
    private readonly scope: Scope,
  ) {
    const type: unknown = isFunction(object) ? object : Object.getPrototypeOf(object)?.constructor;
    this.className = scope.label ?? (isFunction(type) ? type.name : '');
  }

  method(key: Key, original: AnyFunction, kind: Signature['kind']): Invoke {
    const call: Invoke = (target, args) => Reflect.apply(original, target, args);
    if (!this.scope.coversMethod(key)) return call;
    const names = this.scope.parameterNames(key);
    const signature = {
      ...signatureOf(original),
      kind,
      parameters: names.map((name) => name.replace(/^\.\.\./, '')),
      rest: names.find((name) => name.startsWith('...'))?.slice(3),
    };
    return this.advise(key, call, signature, original);
  }

  getter(key: Key): Invoke {
    const get: Invoke = () => Reflect.get(this.object, key);
    if (!this.scope.coversProperty(key)) return get;
    return remembered(this.getters, key, () => this.advise(key, get, { kind: 'getter' }));
  }

  setter(key: Key): Invoke {
    const set: Invoke = (_, [next]) => void ((this.object as Record<Key, unknown>)[key] = next);
    if (!this.scope.coversProperty(key)) return set;
    return remembered(this.setters, key, () => this.advise(key, set, { kind: 'setter', parameters: ['value'] }));
  }

  private advise(name: Key, body: Invoke, signature: Signature, original?: AnyFunction): Invoke {
    const description = { ...signature, naming: 'Name it in "parameterNames"', exemption: '"contract"' };
    const member = toMember(description, this.className, name, original);
    const { advices } = choose([{ from: 'wrap', marks: this.scope.settings.advices }], member, description);
    return advices.length ? invokerFor(createPlan(member, description, advices), body) : body;
  }
}
