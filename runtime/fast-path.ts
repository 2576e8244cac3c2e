// The steps of a call in which nothing unusual happens, as closures made for one member.
//
// V8 inlines them, and the hooks that they hold as constants, into the woven method, and then drops
// the call object and the dictionary. It can only while neither is passed to a function that stays a
// call. Branch feedback here is pooled over all members, so a branch to slow code would cost every
// member as soon as one took it. These steps therefore only record what happened. The woven method,
// whose feedback is its own, is what turns to `finish`.
import { ActiveCall, fail } from './call.js';
import { now } from './clock.js';
import { hiddenKeysOf } from './member.js';
import type { Plan } from './plan.js';
import { isObject, isPromise, isThenable } from './values.js';

export interface Steps {
  begin(target: unknown, parameters: object): ActiveCall;
  enter(call: ActiveCall): boolean;
  exit(call: ActiveCall): void;
}

type Hook = (call: ActiveCall) => unknown;

/** Takes an entry hook's answer, and says whether the call goes on. */
export const admits = (call: ActiveCall, verdict: unknown): boolean => {
  if (verdict === false) return false;
  if (isThenable(verdict)) {
    call.pending = verdict;
    return false;
  }
  call.entered++;
  return true;
};

/** Runs the entry hooks that have not run yet. */
export function enterRest({ entries }: Plan, call: ActiveCall): boolean {
  try {
    while (call.entered < entries.length) if (!admits(call, entries[call.entered].hooks.onEntry(call))) return false;
    return true;
  } catch (error) {
    return fail(call, error);
  }
}

function beginFor({ member, description }: Plan): Steps['begin'] {
  const hiddenKeys = hiddenKeysOf(description);
  return hiddenKeys
    ? (target, parameters) => new ActiveCall(member, target, Object.setPrototypeOf(parameters, hiddenKeys))
    : (target, parameters) => new ActiveCall(member, target, parameters);
}

function enterFor(plan: Plan): Steps['enter'] {
  const { entries, timed } = plan;
  const [first, second, third, more] = entries.map(({ hooks }): Hook => hooks.onEntry.bind(hooks));
  return (call) => {
    if (timed) call.started = now();
    try {
      return (
        (!first || admits(call, first(call))) &&
        (!second || admits(call, second(call))) &&
        (!third || admits(call, third(call))) &&
        (!more || enterRest(plan, call))
      );
    } catch (error) {
      return fail(call, error);
    }
  };
}

function exitFor({ member: { async }, errors, exits, timed }: Plan): Steps['exit'] {
  const hooks = exits.map(({ hooks }): Hook => hooks.onExit.bind(hooks));
  const [first, second, third, more] = hooks;
  const watchesOutcome = errors.length + exits.length > 0;
  const isUnsettled = async ? isThenable : isPromise;
  const leaves = (call: ActiveCall, answer: unknown): boolean => {
    if (async && isThenable(answer)) {
      call.pending = answer;
      return false;
    }
    return true;
  };
  return (call) => {
    const { result } = call;
    if (call.failed || (watchesOutcome && isObject(result) && isUnsettled(result))) return;
    call.assigned = result;
    if (timed) call.duration = now() - call.started!;
    try {
      call.done =
        (!first || ((call.exited = 1), leaves(call, first(call)))) &&
        (!second || ((call.exited = 2), leaves(call, second(call)))) &&
        (!third || ((call.exited = 3), leaves(call, third(call)))) &&
        !more;
    } catch (error) {
      fail(call, error);
    }
  };
}

export const stepsFor = (plan: Plan): Steps => ({ begin: beginFor(plan), enter: enterFor(plan), exit: exitFor(plan) });
