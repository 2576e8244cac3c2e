import { adaptClass } from './class-aspect.js';
import { misuse } from './errors.js';
import { HOOK_NAMES } from './hook-names.js';
import { type Advice, decoratorFor, markOf } from './marks.js';
import type { Aspect, AspectClass, AspectDefinition, Dictionary, Untyped } from './types.js';
import { isFunction, isObject, kindOf } from './values.js';

const TYPES: Record<string, string> = { name: 'string', order: 'number', timed: 'boolean', enabled: 'boolean' };

/** Checks anything offered as an aspect. `place` says who asks, for errors. */
export function toAdvice(source: unknown, place: string): Advice {
  const known = markOf(source);
  if (known && !known.exempts) return known;

  const settings = source as AspectDefinition & Dictionary;
  const isClass = isFunction(source);
  const hooks: Dictionary | undefined = isClass ? source.prototype : settings;
  if (!isObject(hooks) || !HOOK_NAMES.some((hook) => hooks[hook])) {
    throw misuse(
      `${place} needs an aspect, with a method onEntry, around, onError or onExit, but got ${kindOf(source)}` +
        (isClass ? '. If it is a factory, call it.' : isObject(source) ? ' with no hook.' : '.'),
    );
  }
  const { name, order = 0, timed = true, enabled = true } = settings;
  const shownName = (typeof name === 'string' && name) || 'aspect';
  const check = (key: string, value: unknown, type: string): void => {
    if (value !== undefined && kindOf(value) !== type) {
      throw misuse(`"${key}" of ${shownName} must be a ${type}, not ${kindOf(value)}.`);
    }
  };
  for (const key in TYPES) check(key, settings[key], TYPES[key]);
  for (const key of HOOK_NAMES) check(key, hooks[key], 'function');
  if (hooks.onEnter && !hooks.onEntry) throw misuse(`"onEnter" of ${shownName} would never run. Name it onEntry.`);

  return {
    source: settings,
    aspect: settings,
    name: shownName,
    order,
    timed,
    enabled,
    hooks,
    ...(isClass && adaptClass(source as unknown as AspectClass)),
  };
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
