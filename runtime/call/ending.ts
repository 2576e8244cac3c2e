// The end of a call that has left the usual steps: a refusal, an error or a result that has yet to settle.
//
//   refuse ────────────────┐
//   settle ── vote ── giveDefault ── settle ── exit ── report
//
// Each stage calls the next instead of awaiting it, so that waiting costs a tick only where a hook asks for one.
// Each returns what the caller gets, or throws it.
import type { Advice } from '../aspect/advice.js';
import { labelOf, misuse } from '../errors.js';
import { isControlFlow } from '../result/control-flow.js';
import { isAwaitable, isPromise } from '../result/kinds.js';
import { whenAdopted, whenSettled } from '../result/when-settled.js';
import { isThenable } from '../values.js';
import { type ActiveCall, fail } from './call.js';
import { now } from './clock.js';
import type { Plan } from './plan.js';

/** One call on its way out, with the hooks that are still to run for it. */
interface Ending extends Pick<Plan, 'errors' | 'exits' | 'observers'> {
  plan: Plan;
  call: ActiveCall;
  /** The caller is getting a promise, so a hook's own can be waited for. */
  canWait: boolean;
  /** The caller has used a lazy result without awaiting it, so the object itself is the outcome. */
  isUsed: boolean;
  /** An exit hook has thrown, and the caller gets that error. */
  isBroken: boolean;
}

/** Tells a result whose outcome error and exit hooks wait for. */
export function unsettledTest({ member, description }: Plan): (result: unknown) => boolean {
  if (member.generator) return () => false;
  if (member.async) return isThenable;
  return description.promise ? isAwaitable : isPromise;
}

function failToWait({ call, plan }: Ending, advice: Advice, hook: string, promise: unknown): void {
  // The TypeError reports the fault. A later rejection would report it again, and end the process.
  if (isPromise(promise)) promise.catch(() => {});
  const message =
    `${hook} of ${advice.name} returned a promise, which ${labelOf(plan.member)} cannot wait for. ` +
    'Make the member async, or declare that it returns a Promise.';
  fail(call, misuse(message, call.failed ? { cause: call.error } : undefined));
}

function measure({ call, plan }: Ending): void {
  if (plan.timed) call.duration = now() - call.started!;
}

/** Goes on to `next` once the outcome of `result` is in the call. */
function awaitOutcome(ending: Ending, result: unknown, next: (ending: Ending) => unknown): unknown {
  const { call, plan } = ending;
  return (plan.member.async ? whenAdopted : whenSettled)(
    result,
    (value) => {
      ending.isUsed = isAwaitable(value);
      ending.canWait = !ending.isUsed;
      call.result = value;
      return next(ending);
    },
    (error) => {
      ending.canWait = true;
      fail(call, error);
      return next(ending);
    },
  );
}

function report({ call, observers }: Ending): unknown {
  for (const { observe } of observers) observe(call);
  if (call.failed) throw call.error;
  return call.result;
}

/** `onSettled` sees what the caller gets, so it waits for any kind of thenable, and for one that an exit hook gave. */
function reportOutcome(ending: Ending): unknown {
  const { call, plan, observers, isUsed } = ending;
  const { result } = call;
  if (!observers.length || call.failed || isUsed || plan.member.generator || !isAwaitable(result))
    return report(ending);
  call.result = undefined;
  return awaitOutcome(ending, result, () => {
    measure(ending);
    return report(ending);
  });
}

/** Runs the remaining exit hooks. `answer` is what the last one returned. */
function exit(ending: Ending, answer?: unknown): unknown {
  const { call, exits } = ending;
  function onThrow(error: unknown): unknown {
    if (!ending.isBroken) fail(call, error);
    ending.isBroken = true;
    return exit(ending);
  }

  if (ending.canWait && isThenable(answer)) return Promise.resolve(answer).then(() => exit(ending), onThrow);
  if (call.exited === exits.length) return reportOutcome(ending);
  try {
    answer = exits[call.exited++].hooks.onExit!(call);
  } catch (error) {
    return onThrow(error);
  }
  return exit(ending, answer);
}

function measureAndExit(ending: Ending): unknown {
  measure(ending);
  return exit(ending);
}

/** Runs the error hooks from `index` on. `swallows` says that none has voted to rethrow. */
function vote(ending: Ending, index: number, swallows: boolean): unknown {
  const { call, plan, errors } = ending;
  if (index === errors.length) {
    if (!swallows) return measureAndExit(ending);
    call.failed = false;
    return giveDefault(ending);
  }
  const onVerdict = (verdict?: unknown): unknown => vote(ending, index + 1, swallows && verdict === false);
  function onThrow(error: unknown): unknown {
    fail(call, error);
    return onVerdict();
  }

  let verdict: unknown;
  try {
    verdict = errors[index].hooks.onError!(call);
  } catch (error) {
    return onThrow(error);
  }
  if (!isThenable(verdict)) return onVerdict(verdict);
  ending.canWait ||= !!plan.description.promise;
  if (ending.canWait) return Promise.resolve(verdict).then(onVerdict, onThrow);
  failToWait(ending, errors[index], 'onError', verdict);
  return onVerdict();
}

function afterOutcome(ending: Ending): unknown {
  const { call, errors } = ending;
  const isError = call.failed && errors.length > 0 && !isControlFlow(call.error);
  return isError ? vote(ending, 0, true) : measureAndExit(ending);
}

/** Takes the result of the body, or the one that stands in for it. A call that has failed has none. */
function settle(ending: Ending, result: unknown): unknown {
  const { call, errors, exits } = ending;
  if (call.failed) return afterOutcome(ending);
  if (errors.length + exits.length && unsettledTest(ending.plan)(result))
    return awaitOutcome(ending, result, afterOutcome);
  call.result = result;
  return afterOutcome(ending);
}

/** Ends a call whose body gave no value: an entry hook stopped it, or its error was swallowed. */
function giveDefault(ending: Ending): unknown {
  const { call } = ending;
  const { description } = ending.plan;
  const value = call.assigned ? call.result : description.fallback?.();
  // If the value is a promise that rejects, the exit hooks must not find it still here.
  call.result = undefined;
  ending.errors = [];
  const givesPromise = description.promise && !call.failed;
  if (givesPromise) ending.canWait = true;
  const result = settle(ending, value);
  return givesPromise && !isAwaitable(result) ? Promise.resolve(result) : result;
}

function refuse(ending: Ending): unknown {
  const { call } = ending;
  const { advices, entries } = ending.plan;
  const guard = entries[call.entered];
  if (call.pending) failToWait(ending, guard, 'onEntry', call.pending);
  call.stopped = true;
  ending.exits = ending.exits.filter((advice) => entries.slice(0, call.entered).includes(advice));
  ending.observers = ending.observers.filter(({ advice }) => advices.indexOf(advice) <= advices.indexOf(guard));
  return giveDefault(ending);
}

/** Takes the call up where the steps left it. */
export function end(plan: Plan, call: ActiveCall, canWait: boolean): unknown {
  const { errors, exits, observers } = plan;
  const ending: Ending = { plan, call, errors, exits, observers, canWait, isUsed: false, isBroken: false };
  if (call.entered < plan.entries.length) return refuse(ending);
  if (!call.exited) return settle(ending, call.unsettled);
  ending.isBroken = call.failed;
  return exit(ending, call.pending);
}
