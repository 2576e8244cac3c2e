import type { Aspect, AspectClass, AspectDefinition, Dictionary, Untyped } from '../types.js';
import type { Advice } from './advice.js';
import { toAdvice } from './check.js';
import { decoratorFor } from './decorator.js';

export function aspectFor(checked: Advice): Aspect {
  const advice = { ...checked };
  advice.aspect = decoratorFor(advice);
  return advice.aspect as Aspect;
}

/** Makes a decorator of an aspect class, which is instantiated on first use. See `useContainer`. */
export function defineAspect(type: AspectClass): Aspect;
/** Makes a decorator of an object with at least one hook. Hooks get the object as `this`. */
export function defineAspect<Parameters = Dictionary, State = Dictionary, Result = Untyped, Self = Dictionary>(
  definition: AspectDefinition<Parameters, State, Result> & (Self | object) & ThisType<Self>,
): Aspect;
export function defineAspect(definition: unknown): Aspect {
  return aspectFor(toAdvice(definition, 'defineAspect'));
}
