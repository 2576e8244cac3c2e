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
import { ActiveCall } from './call.js';
import { now } from './clock.js';
import { type Adapt, adapterTo, hiddenKeysOf } from './dictionary.js';
import type { WovenSite } from './format.js';
import type { Plan } from './plan.js';
import { isAwaitable, isPromise } from './result/kinds.js';
import { isObject, isThenable } from './values.js';

export type Steps = Pick<WovenSite<ActiveCall>, 'begin' | 'enter' | 'wait' | 'admits' | 'exit'>;

/** Says whether the call goes on. */
type Step = (call: ActiveCall) => boolean;
type Test = (value: unknown) => boolean;
type Hook = (call: ActiveCall) => unknown;

const pass: Step = () => true;

const promiseIn = (answer: unknown): PromiseLike<unknown> | undefined => (isThenable(answer) ? answer : undefined);

const entryStep =
  (hook: Hook, step: number): Step =>
  (call) => {
    const verdict = hook(call);
    if (verdict !== undefined && (verdict === false || (call.pending = promiseIn(verdict)))) return false;
    call.step = step;
    return true;
  };

const exitStep =
  (hook: Hook, step: number): Step =>
  (call) => {
    call.step = step;
    hook(call);
    return true;
  };

const waitingExitStep =
  (hook: Hook, step: number): Step =>
  (call) => {
    call.step = step;
    return !(call.pending = promiseIn(hook(call)));
  };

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

function beginFor({ member, timed }: Plan, adapt: Adapt | undefined): Steps['begin'] {
  // A local constant is less bytecode than an import is in CommonJS.
  const Call = ActiveCall;
  const begin: Steps['begin'] = adapt
    ? (target, literal) => new Call(member, target, adapt(literal))
    : (target, literal) => new Call(member, target, literal);
  if (!timed) return begin;
  return (target, literal) => {
    const call = begin(target, literal);
    call.started = now();
    return call;
  };
}

export const exitPlainly: Steps['exit'] = (call, result) => ((call.result = result), true);

const exitThrough =
  (leave: Step, mayWait: Test, isUnsettled: Test): Steps['exit'] =>
  (call, result) => {
    call.result = result;
    if (mayWait(result) && isUnsettled(result)) return false;
    call.value = result;
    const done = leave(call);
    call.result = call.value;
    return done;
  };

function exitFor({ member: { async, generator }, description, entries, errors, exits, timed }: Plan): Steps['exit'] {
  if (!errors.length && !exits.length) return exitPlainly;
  const untimed = sequence(
    exits.map(({ hooks }, index) =>
      (async ? waitingExitStep : exitStep)(hooks.onExit!.bind(hooks), entries.length + index + 1),
    ),
  );
  const leave: Step = timed ? (call) => ((call.duration = now() - call.started!), untimed(call)) : untimed;
  return exitThrough(
    leave,
    generator ? () => false : isObject,
    async ? isThenable : description.promise ? isAwaitable : isPromise,
  );
}

/** With `runBody`, a member that has `around` runs it as the last step of entering, and never its body in place. */
export function stepsFor(plan: Plan, runBody?: Hook, adapt = adapterTo(hiddenKeysOf(plan.description))): Steps {
  const { entries, arounds } = plan;
  const exit = exitFor(plan);
  const steps = entries.map(({ hooks }, index) => entryStep(hooks.onEntry!.bind(hooks), index + 1));
  const nested = arounds.reduceRight(
    (inner: Hook, { hooks }) =>
      (call) =>
        hooks.around!(call, () => inner(call)),
    runBody!,
  );
  if (arounds.length) steps.push((call) => ((call.done = exit(call, nested(call))), false));

  const wait: Steps['wait'] = (call) => {
    const { pending } = call;
    // Under `around`, what is pending may be an exit hook's.
    if (!pending || call.step >= entries.length) return undefined;
    call.pending = undefined;
    return Promise.resolve(pending).then(
      (verdict) => verdict === false || sequence(steps.slice(++call.step))(call) || wait(call),
    );
  };
  return {
    begin: beginFor(plan, adapt),
    enter: sequence(steps),
    wait,
    admits: (call) => !arounds.length && call.step === entries.length,
    exit,
  };
}
