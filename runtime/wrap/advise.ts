// The shapes that the plugin writes into a member, written once here around a function.
import { type ActiveCall, fail } from '../call.js';
import { stepsFor } from '../fast-path.js';
import { finish, waitToEnter } from '../finish.js';
import type { Description } from '../format.js';
import type { Advice } from '../marks.js';
import { toMember } from '../member.js';
import { createPlan } from '../plan.js';
import { refuseAroundOnGenerator } from '../site.js';
import { argumentNames } from './arguments.js';

export type Invoke = (target: unknown, args: unknown[]) => unknown;

export function advise(body: Invoke, description: Description, className: string, advices: Advice[]): Invoke {
  const member = toMember(description, className, description.name!);
  const { toParameters, toArguments } = argumentNames(member.parameterNames, member.restParameter);
  // How many arguments each call was given, for a `proceed` that comes later.
  const counts = new WeakMap<ActiveCall, number>();
  const runBody = (call: ActiveCall, count: number): unknown => body(call.target, toArguments(call.parameters, count));
  const plan = createPlan(member, description, advices, (call) => runBody(call, counts.get(call)!));
  refuseAroundOnGenerator(plan, 'Use other hooks, or leave it out of "contract".');
  const { begin, enter, exit } = stepsFor(plan);

  const proceedWith = (call: ActiveCall, admitted: boolean, count: number): unknown => {
    if (plan.arounds.length) counts.set(call, count);
    else if (admitted) {
      try {
        call.result = runBody(call, count);
      } catch (error) {
        fail(call, error);
      }
      exit(call);
    }
    return call.done ? call.returnValue : finish(plan, call);
  };

  if (member.generator && member.async) {
    return async function* (target, args) {
      const call = begin(target, toParameters(args));
      let value: unknown;
      try {
        if (enter(call) || (call.pending && (await waitToEnter(plan, call)))) {
          call.result = yield* runBody(call, args.length) as AsyncIterable<unknown>;
        }
      } catch (error) {
        fail(call, error);
      } finally {
        value = await finish(plan, call);
      }
      return value;
    };
  }
  if (member.generator) {
    return function* (target, args) {
      const call = begin(target, toParameters(args));
      try {
        if (enter(call)) call.result = yield* runBody(call, args.length) as Iterable<unknown>;
      } catch (error) {
        fail(call, error);
      } finally {
        finish(plan, call);
      }
      return call.returnValue;
    };
  }
  if (member.async) {
    return async (target, args) => {
      const call = begin(target, toParameters(args));
      return proceedWith(call, enter(call) || (!!call.pending && (await waitToEnter(plan, call))), args.length);
    };
  }
  return (target, args) => {
    const call = begin(target, toParameters(args));
    return proceedWith(call, enter(call), args.length);
  };
}
