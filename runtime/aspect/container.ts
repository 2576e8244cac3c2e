import { misuse } from '../errors.js';
import type { AspectClass, Dictionary, Hooks } from '../types.js';
import { isFunction } from '../values.js';
import type { Advice } from './advice.js';
import { FUNCTION_NAMES, type Place, warnOfLateSettings, warnOfMisspellings } from './own-fields.js';
import { shared } from './shared.js';

function instantiate(type: AspectClass, place: Place): Hooks {
  const { container, instances } = shared();
  try {
    const instance = (container ? container(type) : new (type as unknown as new () => Hooks)()) as Dictionary;
    for (const hook of FUNCTION_NAMES) {
      // Members were prepared for the prototype's hooks, so one that only the instance has would never run.
      if (!type.prototype[hook] !== !instance?.[hook]) throw misuse(`${hook} must be a method.`);
    }
    warnOfLateSettings(instance, type, place, 'Make it static');
    warnOfMisspellings(instance, place);
    instances.set(type, instance);
    return instance;
  } catch (cause) {
    throw misuse(`Could not make the aspect ${type.name}. Check useContainer. ${String(cause)}`, { cause });
  }
}

/** Gives hooks that make the instance when they first run, because classes are defined before a container exists. */
export function adaptClass(type: AspectClass, place: Place): Pick<Advice, 'hooks' | 'prepare'> {
  const state = shared();
  const instance = (): Dictionary => state.instances.get(type) ?? instantiate(type, place);
  const hooks: Dictionary = { forMember: type.forMember?.bind(type) };
  for (const hook of FUNCTION_NAMES) {
    if (type.prototype[hook]) hooks[hook] = (...args: unknown[]): unknown => instance()[hook](...args);
  }
  return { hooks, prepare: { hooks: { onEntry: () => void instance() } } };
}

/**
 * Lets a dependency injection container make the instances of aspect classes. With no argument, they are made with
 * `new` again. Either way, the instances made so far are forgotten.
 *
 * @example
 * useContainer((type) => container.get(type));
 */
export function useContainer(resolve?: (type: new (...dependencies: never[]) => object) => unknown): void {
  if (resolve !== undefined && !isFunction(resolve)) {
    throw misuse('useContainer needs a function, such as (type) => container.get(type).');
  }
  Object.assign(shared(), { container: resolve, instances: new WeakMap() });
}
