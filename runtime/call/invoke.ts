// Advice around a function that was not woven, whose arguments are known only by position.
import type { Signature } from '../aspect/advice.js';
import { isFunction } from '../values.js';
import { argumentNames } from './arguments.js';
import type { Plan } from './plan.js';
import { runnerFor } from './run.js';

export type Invoke = (target: unknown, args: unknown[]) => unknown;

/** All that a function tells of itself. */
export function signatureOf(fn: unknown): Signature {
  const tag = isFunction(fn) ? String((fn as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]) : '';
  return { async: tag.startsWith('Async'), generator: tag.endsWith('GeneratorFunction'), numbered: true };
}

export function invokerFor(plan: Plan, original: Invoke): Invoke {
  const { toParameters, toArguments } = argumentNames(plan.member.parameterNames, plan.member.restParameter);
  const { begin, run } = runnerFor(
    plan,
    (call) => () => original(call.target, toArguments(call.parameters, call.arguments as unknown[])),
  );
  return (target, args) => {
    const call = begin(target, toParameters(args));
    call.arguments = args;
    return run(call);
  };
}
