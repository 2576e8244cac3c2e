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
import { isAwaitable, isLazy, isPromise, isPromised, showsThen } from '../result/kinds.js';
import { watch } from '../result/watch.js';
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
  /** The result is what a promise gave, so the member's declared type no longer describes it. */
  hasOutcome?: boolean;
  /** An exit hook has thrown, and the caller gets that error. */
  isBroken?: boolean;
}

/** Tells a result whose outcome hooks wait for. `onSettled` waits for more kinds than error and exit hooks do. */
export function unsettledTest(plan: Plan, forObservers: boolean): (result: unknown) => boolean {
  const { member, description, errors, exits } = plan;
  if (member.generator) return () => false;
  if (description.promise) return isPromised;
  if (member.async && errors.length + exits.length) return isThenable;
  return forObservers ? showsThen : isPromise;
}

function failToWait({ call, plan }: Ending, advice: Advice, hook: string, promise: unknown): void {
  // The TypeError reports the fault. A later rejection would report it again, and end the process.
  if (isPromise(promise)) promise.catch(() => {});
  // Only a member that was not woven, such as a wrapped client's, has numbered arguments.
  const cure = plan.description.numbered
    ? 'Call it from an async function of your own, and put the aspect there.'
    : 'Make the member async, or declare that it returns a Promise.';
  const message = `${hook} of ${advice.name} returned a promise, which ${labelOf(plan.member)} cannot wait for. ${cure}`;
  fail(call, misuse(message, call.failed ? { cause: call.error } : undefined));
}

function measure({ call, plan }: Ending): void {
  if (plan.timed) call.duration = now() - call.started!;
}

/** Goes on to `next` once the outcome of `result` is in the call. */
function awaitOutcome(ending: Ending, result: unknown, next: (ending: Ending) => unknown): unknown {
  const { call, plan } = ending;
  ending.hasOutcome = true;
  return (plan.member.async ? whenAdopted : whenSettled)(
    result,
    (value) => {
      // A lazy result that the caller has used without awaiting it is its own outcome, and that use cannot wait.
      ending.canWait = !isAwaitable(value);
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

function notify({ call, observers }: Ending): void {
  for (const { observe } of observers) observe(call);
}

function report(ending: Ending): unknown {
  const { call } = ending;
  notify(ending);
  if (call.failed) throw call.error;
  return call.result;
}

/** The caller has this object already, as with Fastify's `reply` or a builder's `this`, and may compare the two. */
function isHandedBack({ member, target, parameters, arguments: given = [], result }: ActiveCall): boolean {
  const rest = member.restParameter ? parameters[member.restParameter] : [];
  return isLazy(result) && [target].concat(Object.values(parameters), Array.from(given), rest).includes(result);
}

function isWatched({ call, plan, observers, hasOutcome }: Ending): boolean {
  const { member, description } = plan;
  if (!observers.length || call.failed || member.generator) return false;
  if (!(hasOutcome ? showsThen : unsettledTest(plan, true))(call.result)) return false;
  return member.async || description.promise || !isHandedBack(call);
}

/** `onSettled` sees what the caller gets, so it also waits for a promise that an exit hook gave. */
function reportOutcome(ending: Ending): unknown {
  if (!isWatched(ending)) return report(ending);
  const { call, plan } = ending;
  const { result } = call;
  call.result = undefined;
  if (plan.member.async) return awaitOutcome(ending, result, () => (measure(ending), report(ending)));
  return watch(result as object, (outcome, failed) => {
    if (failed) fail(call, outcome);
    else call.result = outcome;
    measure(ending);
    notify(ending);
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

/** Takes the result of the body, or the default that takes its place. A call that has failed has none. */
function settle(ending: Ending, result: unknown): unknown {
  const { call, errors, exits } = ending;
  if (call.failed) return afterOutcome(ending);
  if (errors.length + exits.length && unsettledTest(ending.plan, false)(result))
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
  const ending: Ending = { plan, call, errors, exits, observers, canWait };
  if (call.entered < plan.entries.length) return refuse(ending);
  if (!call.exited) return settle(ending, call.unsettled);
  ending.isBroken = call.failed;
  return exit(ending, call.pending);
}
