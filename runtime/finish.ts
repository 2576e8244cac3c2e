// The steps of a call that the fast path leaves: stops, `around`, errors and promises. Each step
// calls the next instead of awaiting it, so that waiting costs a tick only where a hook asks for one.
import { type ActiveCall, fail, RESUMED, UNASSIGNED } from './call.js';
import { now } from './clock.js';
import { labelOf, misuse } from './errors.js';
import { admits, enterRest } from './fast-path.js';
import { defaultOf } from './member.js';
import type { Plan, Step } from './plan.js';
import { isObject, isPromise, isThenable } from './values.js';

/** The hooks that are still to run. */
type Remaining = Pick<Plan, 'errors' | 'exits'>;

function takePending(call: ActiveCall): PromiseLike<unknown> | undefined {
  const { pending } = call;
  call.pending = undefined;
  return pending;
}

function cannotWait(call: ActiveCall, step: Step, hook: string, promise: unknown): TypeError {
  // The TypeError reports the fault. A later rejection would report it again, and end the process.
  if (isPromise(promise)) promise.catch(() => {});
  return misuse(
    `${hook} of ${step.name} returned a promise, which ${labelOf(call.member)} cannot wait for. ` +
      'Make the member async or the hook synchronous.',
  );
}

export const waitToEnter = (plan: Plan, call: ActiveCall): Promise<boolean> =>
  Promise.resolve(takePending(call)).then(
    (verdict) =>
      admits(call, verdict) && enterRest(plan, call) ? !plan.arounds.length : !!call.pending && waitToEnter(plan, call),
    (error) => fail(call, error),
  );

/** `broken` says that an exit hook has thrown already: the caller gets the first such error. */
function runExitHooks(call: ActiveCall, exits: Step[], canWait: boolean, broken: boolean): unknown {
  const breakWith = (error: unknown): void => {
    if (!broken) fail(call, error);
    broken = true;
  };
  while (!call.pending && call.exited < exits.length) {
    try {
      const answer = exits[call.exited++].hooks.onExit(call);
      if (canWait && isThenable(answer)) call.pending = answer;
    } catch (error) {
      breakWith(error);
    }
  }
  if (call.pending) {
    return Promise.resolve(takePending(call))
      .catch(breakWith)
      .then(() => runExitHooks(call, exits, canWait, broken));
  }
  if (call.failed) throw call.error;
  return call.returnValue;
}

function runErrorHooks(
  plan: Plan,
  call: ActiveCall,
  remaining: Remaining,
  canWait: boolean,
  index = 0,
  swallows = true,
): unknown {
  const { errors, exits } = remaining;
  const vote = (verdict: unknown): void => {
    if (verdict !== false) swallows = false;
  };
  const replace = (error: unknown): void => {
    swallows = fail(call, error);
  };
  while (call.failed && index < errors.length) {
    const step = errors[index++];
    try {
      const verdict = step.hooks.onError(call);
      if (!isThenable(verdict)) vote(verdict);
      else if (!canWait) throw Object.assign(cannotWait(call, step, 'onError', verdict), { cause: call.error });
      else {
        return Promise.resolve(verdict)
          .then(vote, replace)
          .then(() => runErrorHooks(plan, call, remaining, canWait, index, swallows));
      }
    } catch (error) {
      replace(error);
    }
  }
  if (index && swallows) {
    call.failed = false;
    return stop(plan, call, exits, canWait);
  }
  if (plan.timed) call.duration = now() - call.started!;
  return runExitHooks(call, exits, canWait, false);
}

/** Gives a derived promise what was added to the original, such as `abort`, but not the engine's own keys. */
function carryOver(derived: object, original: object): object {
  const added: Record<PropertyKey, unknown> = { ...original };
  for (const key of Reflect.ownKeys(derived)) delete added[key];
  return Object.assign(derived, added);
}

/** Runs the remaining hooks once `result` has settled. */
function settle(plan: Plan, call: ActiveCall, result: unknown, remaining: Remaining, canWait: boolean): unknown {
  const { async, generator } = plan.member;
  const isUnsettled = async ? isThenable : isPromise;
  if (
    !call.failed &&
    !generator &&
    remaining.errors.length + remaining.exits.length &&
    isObject(result) &&
    isUnsettled(result)
  ) {
    const onValue = (value: unknown): unknown => settle(plan, call, value, remaining, true);
    const onError = (error: unknown): unknown => {
      fail(call, error);
      return runErrorHooks(plan, call, remaining, true);
    };
    if (!async) return carryOver(result.then(onValue, onError), result);
    // Returning a derived promise would take the async function one tick more than the original did.
    return {
      then(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
        const resolving = (next: typeof onValue) => (outcome: unknown) => {
          try {
            resolve(next(outcome));
          } catch (error) {
            reject(error);
          }
        };
        Promise.resolve(result).then(resolving(onValue), resolving(onError));
      },
    };
  }
  if (!call.failed) call.assigned = result;
  return runErrorHooks(plan, call, remaining, canWait);
}

/** Ends a call whose body gave no value: an entry hook stopped it, or its error was swallowed. */
function stop(plan: Plan, call: ActiveCall, exits: Step[], canWait: boolean): unknown {
  const { defaultValue, promise } = plan.description;
  const value = call.assigned === UNASSIGNED ? defaultOf(defaultValue) : call.assigned;
  // If the value is a promise that rejects, the exit hooks must not find it still here.
  call.assigned = UNASSIGNED;
  const result = settle(plan, call, value, { errors: [], exits }, canWait);
  return promise && !canWait ? Promise.resolve(result) : result;
}

const proceedFrom = (plan: Plan, call: ActiveCall, index: number): unknown =>
  index < plan.arounds.length
    ? plan.arounds[index].hooks.around(call, () => proceedFrom(plan, call, index + 1))
    : plan.runBody(call);

export function finish(plan: Plan, call: ActiveCall): unknown {
  const { entries, exits } = plan;
  const { async } = plan.member;
  if (call.entered === RESUMED) throw call.error;
  if (call.exited) return runExitHooks(call, exits, async, call.failed);
  if (call.entered < entries.length) {
    if (call.pending) fail(call, cannotWait(call, entries[call.entered], 'onEntry', takePending(call)));
    const opened = entries.slice(0, call.entered);
    return stop(
      plan,
      call,
      exits.filter((step) => opened.includes(step)),
      async,
    );
  }
  if (plan.arounds.length) {
    try {
      call.result = proceedFrom(plan, call, 0);
    } catch (error) {
      fail(call, error);
    }
  }
  return settle(plan, call, call.result, plan, async);
}

export function close(plan: Plan, call: ActiveCall): boolean {
  call.result = finish(plan, call);
  return isThenable(call.result);
}
