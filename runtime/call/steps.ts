// Puts together all that woven code, or a wrapper, calls for one member.
import type { WovenSite } from '../format.js';
import { keepLazy } from '../result/keep-lazy.js';
import { isPromised } from '../result/kinds.js';
import type { Hooks } from '../types.js';
import { type ActiveCall, fail, type Proceed } from './call.js';
import { adapterTo, hiddenKeysOf } from './dictionary.js';
import { end } from './ending.js';
import type { Plan } from './plan.js';
import { admitFor, beginFor, type Exit, exitFor, type Step } from './usual.js';

export type Steps = Pick<WovenSite<ActiveCall>, 'begin' | 'enter' | 'wait' | 'admits' | 'exit' | 'finish'>;

/** Gives the function that runs a call's body from outside it. It returns one, which saves a stack frame. */
export type Body = (call: ActiveCall) => Proceed;

export type Around = NonNullable<Hooks['around']>;

const withinAround =
  (inner: Body, hook: Around): Body =>
  (call) =>
    function proceed() {
      return hook(call, inner(call));
    };

/** Tells `whenSettled` of a declared promise, since an `around` hook passes it the result alone. */
const promising =
  (body: Body): Body =>
  (call) =>
  () => {
    const result = body(call)();
    isPromised(result);
    return result;
  };

/** The outermost `around` hook, and what its `proceed` runs. */
export function aroundsOf({ arounds, description }: Plan, body: Body): [hook: Around, inner: Body] {
  const [outermost, ...others] = arounds.map(({ hooks }) => hooks.around!.bind(hooks));
  return [outermost, others.reduceRight(withinAround, description.promise ? promising(body) : body)];
}

/** Under `around` the whole call runs from here, and the body never runs in place. */
const enterAround =
  (admit: Step, hook: Around, inner: Body, exit: Exit): Step =>
  (call) => {
    if (call.isResumed) return true;
    if (admit(call)) call.done = exit(call, hook(call, inner(call)));
    return false;
  };

/** The last two parameters are for hints, which change nothing but speed. */
export function stepsFor(
  plan: Plan,
  body: Body,
  adapt = adapterTo(hiddenKeysOf(plan.description)),
  entryHooks = plan.entries.map(({ hooks }) => hooks),
): Steps {
  const { member, description, entries } = plan;
  const [outermost, inner] = aroundsOf(plan, body);
  const exit = exitFor(plan);

  function enterFrom(index: number): Step {
    const admit = admitFor(entryHooks, index);
    return outermost ? enterAround(admit, outermost, inner, exit) : admit;
  }

  /** Under `around`, what is pending may also be an exit hook's. */
  const isWaitingToEnter = (call: ActiveCall): boolean => !!call.pending && call.entered < entries.length;

  function wait(call: ActiveCall): Promise<unknown> | undefined {
    if (!isWaitingToEnter(call)) return undefined;
    const { pending } = call;
    call.pending = undefined;
    return Promise.resolve(pending).then((verdict) => {
      if (verdict === false) return undefined;
      call.entered++;
      enterFrom(call.entered)(call);
      return wait(call);
    });
  }

  const admits: Step = (call) => !outermost && call.entered === entries.length;

  /** What an async member does in place, for one that is only declared to return a promise. */
  const finishAfterWaiting = (call: ActiveCall): Promise<unknown> =>
    keepLazy((hold) =>
      wait(call)!
        .then(() => {
          if (admits(call)) call.done = exit(call, body(call)());
        })
        .catch((error) => fail(call, error))
        .then(() => hold(call.done ? call.result : end(plan, call, true))),
    );

  function finish(call: ActiveCall): unknown {
    if (call.done) return call.result;
    return description.promise && isWaitingToEnter(call) ? finishAfterWaiting(call) : end(plan, call, member.async);
  }

  return { begin: beginFor(plan, adapt), enter: enterFrom(0), wait, admits, exit, finish };
}
