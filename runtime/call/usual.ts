// The steps of a call in which nothing unusual happens, as closures made for one member.
//
// V8 inlines them, and the hooks that they hold as constants, into the woven method, and then drops
// the call object and the dictionary. That asks three things of this file:
// - Never pass the call to slow code. Branch feedback here is pooled over all members, so one member
//   that took such a branch would make all allocate. The steps only record what happened, and the
//   woven method, whose feedback is its own, turns to `finish`. It also catches what hooks throw.
// - Stay small. V8 inlines about 900 bytes of bytecode into a method, dead branches included. A closure
//   reads its maker's parameters in fewer bytes than it reads a constant or an import.
// - Nest no closure in another made from the same function, which V8 takes for recursion.
// Hermes inlines nothing, so there it is each call from one closure to another that counts.
import { showsThen } from '../result/kinds.js';
import type { Hooks } from '../types.js';
import { isThenable } from '../values.js';
import { ActiveCall, BLANK_CALL, isHermes } from './call.js';
import { now } from './clock.js';
import type { Adapt } from './dictionary.js';
import { unsettledTest } from './ending.js';
import type { Plan } from './plan.js';

export type Begin = (target: unknown, parameters: object) => ActiveCall;
/** Says whether the call goes on. */
export type Step = (call: ActiveCall) => boolean;
/** Takes what the body returned, and says whether that has ended the call. */
export type Exit = (call: ActiveCall, result: unknown) => boolean;
type Hook = (call: ActiveCall) => unknown;
type Test = (value: unknown) => boolean;

const pass: Step = () => true;

const promiseIn = (answer: unknown): PromiseLike<unknown> | undefined => (isThenable(answer) ? answer : undefined);

const all =
  (first: Step, second: Step, third: Step): Step =>
  (call) =>
    first(call) && second(call) && third(call);

function sequence(steps: Step[]): Step {
  const [first = pass, second, third = pass, fourth] = steps;
  if (!second) return first;
  const three = all(first, second, third);
  if (!fourth) return three;
  const rest = sequence(steps.slice(3));
  return (call) => three(call) && rest(call);
}

function untimedBeginFor({ member }: Plan, adapt: Adapt | undefined, Call: typeof ActiveCall): Begin {
  if (isHermes) {
    const blank = BLANK_CALL;
    // Hermes pays for each field. These three are set on most calls, and changing one is faster than adding it.
    return (target, literal) => {
      const parameters = adapt ? adapt(literal) : literal;
      return { __proto__: blank, member, target, parameters, entered: 0, exited: 0, result: undefined } as never;
    };
  }
  if (adapt) return (target, literal) => new Call(member, target, adapt(literal));
  return (target, literal) => new Call(member, target, literal);
}

export function beginFor(plan: Plan, adapt: Adapt | undefined, Call = ActiveCall): Begin {
  const begin = untimedBeginFor(plan, adapt, Call);
  if (!plan.timed) return begin;
  return (target, literal) => {
    const call = begin(target, literal);
    call.started = now();
    return call;
  };
}

/** A guard lets the call go on with anything but `false` or a promise. */
const isYes: Test = (verdict) => verdict !== false && !isThenable(verdict);

const entryStep =
  (hook: Hook, count: number, lets: Test): Step =>
  (call) => {
    const verdict = hook(call);
    if (verdict === undefined || lets(verdict)) {
      call.entered = count;
      return true;
    }
    call.pending = verdict as ActiveCall['pending'];
    return false;
  };

/** Does what the first three of those do, in two thirds of the bytecode. */
const threeEntriesStep =
  (first: Hook, second: Hook, third: Hook, lets: Test): Step =>
  (call) => {
    let verdict = first(call);
    if (verdict === undefined || lets(verdict)) {
      call.entered = 1;
      verdict = second(call);
      if (verdict === undefined || lets(verdict)) {
        call.entered = 2;
        verdict = third(call);
        if (verdict === undefined || lets(verdict)) {
          call.entered = 3;
          return true;
        }
      }
    }
    call.pending = verdict as ActiveCall['pending'];
    return false;
  };

/** Runs the entry hooks from `start` on. */
export function admitFor(entryHooks: Hooks[], start: number): Step {
  const hooks = entryHooks.map((each) => each.onEntry!.bind(each));
  const steps = hooks.map((hook, index) => entryStep(hook, index + 1, isYes));
  if (start || hooks.length < 3) return sequence(steps.slice(start));
  return sequence([threeEntriesStep(hooks[0], hooks[1], hooks[2], isYes), ...steps.slice(3)]);
}

const exitStep =
  (hook: Hook, count: number): Step =>
  (call) => {
    call.exited = count;
    hook(call);
    return true;
  };

/** Does what the first three of those do, in half the bytecode. */
const threeExitsStep =
  (first: Hook, second: Hook, third: Hook): Step =>
  (call) => {
    call.exited = 1;
    first(call);
    call.exited = 2;
    second(call);
    call.exited = 3;
    third(call);
    return true;
  };

const waitingExitStep =
  (hook: Hook, count: number): Step =>
  (call) => {
    call.exited = count;
    call.pending = promiseIn(hook(call));
    return !call.pending;
  };

const measureStep: Step = (call) => {
  call.duration = now() - call.started!;
  return true;
};

/** An exit hook may have put a promise in the place of the result, and `onSettled` has to see its outcome. */
const stillSettledStep: Step = (call) => !showsThen(call.result);

export const exitPlainly: Exit = (call, result) => {
  call.result = result;
  return true;
};

const exitThrough =
  (leave: Step, isUnsettled: Test): Exit =>
  (call, result) => {
    if ((typeof result === 'object' || typeof result === 'function') && result && isUnsettled(result)) {
      call.unsettled = result;
      return false;
    }
    call.result = result;
    return leave(call);
  };

function exitStepsFor({ member, exits }: Plan): Step[] {
  const hooks = exits.map(({ hooks }) => hooks.onExit!.bind(hooks));
  if (member.async) return hooks.map((hook, index) => waitingExitStep(hook, index + 1));
  const steps = hooks.map((hook, index) => exitStep(hook, index + 1));
  return hooks.length < 3 ? steps : [threeExitsStep(hooks[0], hooks[1], hooks[2]), ...steps.slice(3)];
}

export function exitFor(plan: Plan): Exit {
  const { errors, exits, observers, timed } = plan;
  if (!(errors.length + exits.length + observers.length)) return exitPlainly;
  const steps = exitStepsFor(plan);
  if (timed) steps.unshift(measureStep);
  if (observers.length && exits.length) steps.push(stillSettledStep);
  for (const { observe } of observers) steps.push(observe);
  return exitThrough(sequence(steps), unsettledTest(plan, observers.length > 0));
}
