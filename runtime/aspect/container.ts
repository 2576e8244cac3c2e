import { misuse } from '../errors.js';
import type { AspectClass, Dictionary, Hooks } from '../types.js';
import { isFunction } from '../values.js';
import { type Advice, HOOK_NAMES } from './advice.js';
import { warnOfLateSettings } from './hooks.js';
import { shared } from './shared.js';

const METHODS = [...HOOK_NAMES, 'forMember'];

function instantiate(type: AspectClass): Hooks {
  const { container, instances } = shared();
  try {
    const instance = (container ? container(type) : new (type as unknown as new () => Hooks)()) as Dictionary;
    for (const hook of METHODS) {
      // Members were prepared for the prototype's hooks, so one that only the instance has would never run.
      if (!type.prototype[hook] !== !instance?.[hook]) throw misuse(`${hook} must be a method.`);
    }
    warnOfLateSettings(instance, type, { className: '', name: String(type.name) }, 'Make it static');
    instances.set(type, instance);
    return instance;
  } catch (cause) {
    throw misuse(`Could not make the aspect ${type.name}. Check useContainer. ${String(cause)}`, { cause });
  }
}

/** Hooks that stand in for an instance that cannot be made yet: classes are defined before containers exist. */
export function adaptClass(type: AspectClass): Pick<Advice, 'hooks' | 'prepare'> {
  const state = shared();
  const instance = (): Dictionary => state.instances.get(type) ?? instantiate(type);
  const hooks: Dictionary = { forMember: type.forMember?.bind(type) };
  for (const hook of METHODS) {
    if (type.prototype[hook]) hooks[hook] = (...args: unknown[]): unknown => instance()[hook](...args);
  }
  return { hooks, prepare: { hooks: { onEntry: () => void instance() } } };
}

/**
 * Has aspect classes made by `resolve` instead of `new`, or by `new` again if it is left out.
 * Instances made earlier are forgotten.
 */
export function useContainer(resolve?: (type: new (...dependencies: never[]) => object) => unknown): void {
  if (resolve !== undefined && !isFunction(resolve)) {
    throw misuse('useContainer needs a function, such as (type) => container.get(type).');
  }
  Object.assign(shared(), { container: resolve, instances: new WeakMap() });
}
