import { adaptClass } from './class-aspect.js';
import { misuse } from './errors.js';
import { HOOK_NAMES } from './hook-names.js';
import { type Advice, decoratorFor, markOf } from './marks.js';
import type { Aspect, AspectClass, AspectDefinition, Dictionary, Untyped } from './types.js';
import { isFunction, kindOf } from './values.js';

const SETTINGS: Dictionary = { name: 'aspect', order: 0, timed: true, enabled: true };

/** Checks anything offered as an aspect. `place` says who asks, for errors. */
export function toAdvice(source: unknown, place: string): Advice {
  const known = markOf(source);
  if (known && !known.exempts) return known;

  const isClass = isFunction(source);
  const hooks: Dictionary = Object(isClass ? source.prototype : source);
  if (!HOOK_NAMES.some((hook) => hooks[hook])) {
    throw misuse(
      `${place} needs an aspect with a hook (${HOOK_NAMES.join(', ')}), not this ${kindOf(source)}. Call it if it is a factory.`,
    );
  }
  const advice = { ...SETTINGS, source, aspect: source, hooks } as Advice & Dictionary;
  const check = (key: string, value: unknown, type: string): unknown => {
    if (value !== undefined && kindOf(value) !== type) throw misuse(`"${key}" of ${advice.name} must be a ${type}.`);
    return value ?? advice[key];
  };
  for (const key in SETTINGS) advice[key] = check(key, (source as Dictionary)[key], typeof SETTINGS[key]);
  for (const key of HOOK_NAMES) check(key, hooks[key], 'function');
  if (hooks.onEnter && !hooks.onEntry) throw misuse(`"onEnter" of ${advice.name} must be onEntry.`);
  return isClass ? { ...advice, ...adaptClass(source as unknown as AspectClass) } : advice;
}

/** Makes a decorator of an aspect class, which is instantiated on first use. See `useContainer`. */
export function defineAspect(type: AspectClass): Aspect;
/** Makes a decorator of an object with at least one hook. Hooks get the object as `this`. */
export function defineAspect<Parameters = Dictionary, State = Dictionary, Result = Untyped, Self = Dictionary>(
  definition: AspectDefinition<Parameters, State, Result> & (Self | object) & ThisType<Self>,
): Aspect;
export function defineAspect(definition: unknown): Aspect {
  const advice = { ...toAdvice(definition, 'defineAspect') };
  return (advice.aspect = decoratorFor(advice)) as Aspect;
}
