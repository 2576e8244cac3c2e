// The steps of a call that the fast path leaves: stops, errors and promises. Each step
// calls the next instead of awaiting it, so that waiting costs a tick only where a hook asks for one.
import { type ActiveCall, fail, RESUMED } from './call.js';
import { now } from './clock.js';
import { labelOf, misuse } from './errors.js';
import type { Advice } from './marks.js';
import type { Plan } from './plan.js';
import { isAwaitable, isPromise } from './result/kinds.js';
import { whenSettled } from './result/when-settled.js';
import { isThenable } from './values.js';

/** Returns what the caller gets, or throws it. */
export function finish(plan: Plan, call: ActiveCall): unknown {
  const { member, description, entries } = plan;
  const { step } = call;
  let { errors, exits } = plan;
  let canWait = member.async;

  const cannotWait = (advice: Advice, hook: string, promise: unknown): TypeError => {
    // The TypeError reports the fault. A later rejection would report it again, and end the process.
    if (isPromise(promise)) promise.catch(() => {});
    return misuse(
      `${hook} of ${advice.name} returned a promise, which ${labelOf(member)} cannot wait for. Make the member async.`,
      call.failed && { cause: call.error },
    );
  };

  /** Runs the exit hooks from `index` on. Once one is `broken`, the caller gets its error. */
  const exit = (index: number, broken: boolean, answer?: unknown): unknown => {
    const onThrow = (error: unknown): unknown => exit(index, broken || !fail(call, error));
    if (canWait && isThenable(answer)) return Promise.resolve(answer).then(() => exit(index, broken), onThrow);
    if (index < exits.length) {
      try {
        answer = exits[index++].hooks.onExit!(call);
      } catch (error) {
        return onThrow(error);
      }
      return exit(index, broken, answer);
    }
    if (call.failed) throw call.error;
    return call.value;
  };

  /** Runs the error hooks from `index` on. `swallows` says that none has voted to rethrow. */
  const vote = (index: number, swallows: boolean): unknown => {
    if (call.failed && index < errors.length) {
      const onVerdict = (verdict: unknown): unknown => vote(index + 1, swallows && verdict === false);
      const onThrow = (error: unknown): unknown => vote(index + 1, fail(call, error));
      let verdict: unknown;
      try {
        verdict = errors[index].hooks.onError!(call);
      } catch (error) {
        return onThrow(error);
      }
      if (!isThenable(verdict)) return onVerdict(verdict);
      return canWait
        ? Promise.resolve(verdict).then(onVerdict, onThrow)
        : onThrow(cannotWait(errors[index], 'onError', verdict));
    }
    if (index && swallows) {
      call.failed = false;
      return stop();
    }
    if (plan.timed) call.duration = now() - call.started!;
    return exit(0, false);
  };

  /** Runs the remaining hooks once `result` has settled. A call that has failed has no result. */
  const settle = (result: unknown): unknown => {
    const isWatched = !call.failed && !member.generator && errors.length + exits.length;
    if (!isWatched || !result || !(member.async ? isThenable : description.promise ? isAwaitable : isPromise)(result)) {
      if (!call.failed) call.value = result;
      return vote(0, true);
    }
    canWait = true;
    const onError = (error: unknown): unknown => settle(fail(call, error));
    const promise = result as PromiseLike<unknown>;
    const onValue = (value: unknown): unknown => {
      // A result that the caller uses without awaiting it ends the call there and then.
      canWait = !isAwaitable(value);
      call.value = value;
      return vote(0, true);
    };
    if (!member.async) return whenSettled(promise, onValue, onError);
    // Returning a derived promise would take the async function one tick more than the original did.
    return {
      then(resolve: (value: unknown) => void, reject: (error: unknown) => void): void {
        const resolving = (next: typeof settle) => (outcome: unknown) => {
          try {
            resolve(next(outcome));
          } catch (error) {
            reject(error);
          }
        };
        Promise.resolve(promise).then(resolving(settle), resolving(onError));
      },
    };
  };

  /** Ends a call whose body gave no value: an entry hook stopped it, or its error was swallowed. */
  const stop = (): unknown => {
    errors = [];
    const value = call.assigned ? call.value : description.fallback?.();
    // If the value is a promise that rejects, the exit hooks must not find it still here.
    call.value = undefined;
    const result = settle(value);
    return description.promise && !isAwaitable(result) ? Promise.resolve(result) : result;
  };

  if (step === RESUMED) throw call.error;
  if (step > entries.length) return exit(step - entries.length, call.failed, call.pending);
  if (step < entries.length) {
    if (call.pending) fail(call, cannotWait(entries[step], 'onEntry', call.pending));
    exits = exits.filter((advice) => entries.slice(0, step).includes(advice));
    return stop();
  }
  return settle(call.result);
}
