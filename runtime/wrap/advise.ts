// The shapes that the plugin writes into a member, written once here around a function.
import { type ActiveCall, fail } from '../call.js';
import { stepsFor } from '../fast-path.js';
import { finish } from '../finish.js';
import type { Description } from '../format.js';
import type { Advice } from '../marks.js';
import { createPlan } from '../plan.js';
import { argumentNames } from './arguments.js';

export type Invoke = (target: unknown, args: unknown[]) => unknown;

export function advise(body: Invoke, description: Description, className: string, advices: Advice[]): Invoke {
  const plan = createPlan(description, className, description.name!, advices, '"contract"');
  const { member } = plan;
  const { toParameters, toArguments } = argumentNames(member.parameterNames, member.restParameter);
  const runBody = (call: ActiveCall): unknown =>
    body(call.target, toArguments(call.parameters, call.arguments!.length));
  const steps = stepsFor(plan, runBody);
  const { enter, wait, admits, exit } = steps;
  const begin = (target: unknown, args: unknown[]): ActiveCall => {
    const call = steps.begin(target, toParameters(args));
    call.arguments = args;
    return call;
  };
  const runToExit = (call: ActiveCall): void => {
    call.done = exit(call, runBody(call));
  };

  if (member.generator && member.async) {
    return async function* (target, args) {
      const call = begin(target, args);
      try {
        if (enter(call) || (call.pending && (await wait(call), admits(call)))) {
          call.result = yield* runBody(call) as AsyncIterable<unknown>;
        }
      } catch (error) {
        fail(call, error);
      } finally {
        call.result = await finish(plan, call);
      }
      return call.result;
    };
  }
  if (member.generator) {
    return function* (target, args) {
      const call = begin(target, args);
      try {
        if (enter(call)) call.result = yield* runBody(call) as Iterable<unknown>;
      } catch (error) {
        fail(call, error);
      } finally {
        call.result = finish(plan, call);
      }
      return call.result;
    };
  }
  if (member.async) {
    return async (target, args) => {
      const call = begin(target, args);
      try {
        if (enter(call) || (call.pending && (await wait(call), admits(call)))) runToExit(call);
      } catch (error) {
        fail(call, error);
      }
      return call.done ? call.result : finish(plan, call);
    };
  }
  return (target, args) => {
    const call = begin(target, args);
    try {
      if (enter(call)) runToExit(call);
    } catch (error) {
      fail(call, error);
    }
    return call.done ? call.result : finish(plan, call);
  };
}
