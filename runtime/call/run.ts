// The shapes that the plugin writes into a member, written once here for a body that is a function.
import { type ActiveCall, fail } from './call.js';
import { now } from './clock.js';
import type { Plan } from './plan.js';
import { type Body, type Steps, stepsFor } from './steps.js';

/** Runs a call that has begun, and gives what the caller gets. */
export type Run = (call: ActiveCall) => unknown;

export function runnerFor(plan: Plan, body: Body): { begin: Steps['begin']; run: Run } {
  const { begin, enter, wait, admits, exit, finish } = stepsFor(plan, body);
  const { async, generator } = plan.member;

  function runPlain(call: ActiveCall): unknown {
    try {
      if (enter(call)) call.done = exit(call, body(call)());
    } catch (error) {
      fail(call, error);
    }
    return finish(call);
  }

  async function runAsync(call: ActiveCall): Promise<unknown> {
    try {
      if (enter(call) || (call.pending && (await wait(call), admits(call)))) call.done = exit(call, body(call)());
    } catch (error) {
      fail(call, error);
    }
    return finish(call);
  }

  /** A generator's call starts at its first step. */
  function startClock(call: ActiveCall): void {
    if (plan.timed) call.started = now();
  }

  // A generator that is closed early leaves by `finally`.
  function* runGenerator(call: ActiveCall): Generator<unknown> {
    startClock(call);
    let result: unknown;
    try {
      if (enter(call)) call.done = exit(call, yield* body(call)() as Iterable<unknown>);
    } catch (error) {
      fail(call, error);
    } finally {
      result = finish(call);
    }
    return result;
  }

  async function* runAsyncGenerator(call: ActiveCall): AsyncGenerator<unknown> {
    startClock(call);
    let result: unknown;
    try {
      if (enter(call) || (call.pending && (await wait(call), admits(call)))) {
        call.done = exit(call, yield* body(call)() as AsyncIterable<unknown>);
      }
    } catch (error) {
      fail(call, error);
    } finally {
      result = await finish(call);
    }
    return result;
  }

  if (generator) return { begin, run: async ? runAsyncGenerator : runGenerator };
  return { begin, run: async ? runAsync : runPlain };
}
