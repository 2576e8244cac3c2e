// A woven body can only run in its own function. To run it from `proceed`, or after waiting for a guard, the runtime
// calls that function again with the site marked as resuming, and that call runs no hook. Its arguments are blanks, so
// that no getter or default runs twice; the body then takes the real values from the dictionary.
import { type ActiveCall, BriefCall } from '../call/call.js';
import { adapterTo, hiddenKeysOf } from '../call/dictionary.js';
import type { Plan } from '../call/plan.js';
import { type Around, aroundsOf, type Body, type Steps, stepsFor } from '../call/steps.js';
import { type Begin, beginFor, exitPlainly } from '../call/usual.js';
import type { WovenCall } from '../format.js';
import type { Dictionary } from '../types.js';
import type { AnyFunction } from '../values.js';

export interface Resumable {
  /** The woven function before any decorator wrapped it. */
  original: AnyFunction | undefined;
  /** The same for an arrow function in an instance field, of which each instance has its own. */
  originals: WeakMap<object, AnyFunction> | undefined;
  /** The call whose body is to run, from `proceed` until the woven function has begun. */
  resuming: ActiveCall | undefined;
}

/** The closure that a call of a nested function is in. Their site has no one function. */
interface InClosure {
  callee?: AnyFunction;
}

/** What woven code holds in place of a call that has no hook to run itself. No hook sees it, so V8 can drop it. */
interface Carrier extends WovenCall, InClosure {
  target: unknown;
  isResumed: boolean;
  newTarget?: unknown;
}

export const mayResume = ({ arounds, entries, description }: Plan): boolean =>
  arounds.length > 0 || (!!description.promise && entries.length > 0);

/** Nothing for up to four plain parameters, whose blanks are passed faster one by one than from an array. */
function blanksFor({ description, member: { parameterNames } }: Plan): unknown[] | undefined {
  return description.blanks ?? (parameterNames.length > 4 ? parameterNames.map(() => 0) : undefined);
}

function bodyOf(site: Resumable, blanks: unknown[] | undefined): Body {
  function proceed(this: ActiveCall & InClosure): unknown {
    const { target } = this;
    const original = this.callee ?? site.originals?.get(target) ?? site.original!;
    site.resuming = this;
    try {
      return blanks ? original.apply(target, blanks) : original.call(target, 0, 0, 0, 0);
    } finally {
      site.resuming = undefined;
    }
  }
  // Half the size of a closure, and one is made for every call.
  return (call) => proceed.bind(call);
}

const carrierAt =
  (site: Resumable) =>
  (target: unknown, literal: object): Carrier => {
    const { resuming } = site;
    site.resuming = undefined;
    return {
      target,
      parameters: resuming ? resuming.parameters : literal,
      arguments: resuming?.arguments,
      isResumed: !!resuming,
      result: undefined,
      error: undefined,
      failed: false,
      pending: undefined,
    };
  };

/** The body may change its rest array, and the next `proceed` must still find every argument. */
const withNewRest =
  (carry: ReturnType<typeof carrierAt>, rest: string) =>
  (target: unknown, literal: object): Carrier => {
    const carrier = carry(target, literal);
    const items = (carrier.parameters as Dictionary)[rest];
    if (carrier.isResumed && Array.isArray(items))
      carrier.parameters = { ...carrier.parameters, [rest]: items.slice() };
    return carrier;
  };

function finishCarrier({ failed, error, result }: Carrier): unknown {
  if (failed) throw error;
  return result;
}

/** With only `around` hooks there is nothing to do before or after them, so the call begins and ends in here. */
const enterOnlyAround =
  (begin: Begin, hook: Around, inner: Body) =>
  (carrier: Carrier): boolean => {
    if (carrier.isResumed) return true;
    const call: ActiveCall & InClosure = begin(carrier.target, carrier.parameters);
    if (carrier.callee) call.callee = carrier.callee;
    if (carrier.arguments) call.arguments = carrier.arguments;
    if (carrier.newTarget) call.newTarget = carrier.newTarget;
    carrier.result = hook(call, inner(call));
    return false;
  };

export function wovenStepsFor(site: Resumable, plan: Plan): Steps {
  const { description, entries, arounds, errors, exits, observers } = plan;
  const body = bodyOf(site, blanksFor(plan));
  const tuned = arounds.length ? undefined : (description.tuned as typeof stepsFor | undefined);
  const steps = (tuned ?? stepsFor)(plan, body);
  if (!mayResume(plan)) return steps;

  const { rest } = description;
  const carry = rest === undefined || !arounds.length ? carrierAt(site) : withNewRest(carrierAt(site), rest);
  const { begin, enter, exit, finish } = steps;
  if (!(entries.length + errors.length + exits.length + observers.length)) {
    const beginBrief = beginFor(plan, adapterTo(hiddenKeysOf(description)), BriefCall);
    const own = { begin: carry, enter: enterOnlyAround(beginBrief, ...aroundsOf(plan, body)), finish: finishCarrier };
    return { ...steps, ...own, exit: exitPlainly } as unknown as Steps;
  }
  return {
    ...steps,
    begin: (target, literal) =>
      site.resuming ? (carry(target, literal) as unknown as ActiveCall) : begin(target, literal),
    // The `enter` of an `around` knows a resumed call itself, which saves a stack frame.
    enter: arounds.length ? enter : (call) => call.isResumed || enter(call),
    exit: (call, result) => (call.isResumed ? exitPlainly(call, result) : exit(call, result)),
    finish: (call) => (call.isResumed ? finishCarrier(call as Carrier) : finish(call)),
  };
}
