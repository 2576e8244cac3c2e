import type { DefineTyped, KnownSlots } from '../typed.js';
import type { Aspect, AspectClass, AspectDefinition, Dictionary, Untyped } from '../types.js';
import type { Advice } from './advice.js';
import { toAdvice } from './check.js';
import { decoratorFor } from './decorator.js';

export function aspectFor(checked: Advice): Aspect {
  const advice = { ...checked };
  advice.aspect = decoratorFor(advice);
  return advice.aspect as Aspect;
}

const define = (definition: unknown): Aspect => aspectFor(toAdvice(definition, 'defineAspect'));

/**
 * Makes an aspect that the compiler checks. Give the types of `target`, `parameters`, `result` and `state` here, and
 * the hooks in a second call. A type that you leave out is `unknown`.
 *
 * @example
 * const WithinLimit = defineAspect<{ target: Account; parameters: { amount: number } }>()({
 *   requires: ['amount'],
 *   onEntry: ({ target, parameters }) => parameters.amount <= target.limit,
 * });
 */
export function defineAspect<Types>(this: KnownSlots<Types>): DefineTyped<Types>;
/**
 * Makes a decorator of a class whose methods are hooks. The class is instantiated on first use: see `useContainer`.
 *
 * @example
 * class AuditAspect {
 *   onEntry({ member }: Call) { console.log(member.name); }
 * }
 * const Audit = defineAspect(AuditAspect);
 */
export function defineAspect(type: AspectClass): Aspect;
/**
 * Makes a decorator of an object that has at least one hook. Hooks get the object as `this`.
 *
 * @example
 * const Audit = defineAspect({ onEntry: ({ member, parameters }) => console.log(member.name, parameters) });
 * // Then write `@Audit` on a method or a class.
 */
export function defineAspect<Parameters = Dictionary, State = Dictionary, Result = Untyped, Self = Dictionary>(
  definition: AspectDefinition<Parameters, State, Result> & (Self | object) & ThisType<Self>,
): Aspect;
// The rest parameter also keeps webpack 5.114.1 from inlining this. When it does, it loses calls that hooks make.
export function defineAspect(...given: unknown[]): unknown {
  return given.length ? define(given[0]) : define;
}
