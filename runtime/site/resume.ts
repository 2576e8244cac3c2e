// A woven body can only run in its own function. To run it from `proceed`, or after waiting for a guard, the runtime
// calls that function again with the site marked as resuming, and that call runs no hook. Its arguments are blanks, so
// that no getter or default runs twice; the body then takes the real values from the dictionary.
import type { ActiveCall } from '../call/call.js';
import type { Plan } from '../call/plan.js';
import { type Body, type Steps, stepsFor } from '../call/steps.js';
import { type Begin, exitPlainly } from '../call/usual.js';
import type { WovenCall } from '../format.js';
import type { AnyFunction } from '../values.js';

export interface Resumable {
  /** The woven function before any decorator wrapped it. */
  original: AnyFunction | undefined;
  /** The same for an arrow function in an instance field, of which each instance has its own. */
  originals: WeakMap<object, AnyFunction> | undefined;
  /** The call whose body is to run, from `proceed` until the woven function has begun. */
  resuming: ActiveCall | undefined;
}

export const mayResume = ({ arounds, entries, description }: Plan): boolean =>
  arounds.length > 0 || (!!description.promise && entries.length > 0);

const bodyOf =
  (site: Resumable, blanks: unknown[]): Body =>
  (call) =>
    function proceed() {
      const { target } = call;
      const original = site.originals?.get(target) ?? site.original!;
      site.resuming = call;
      try {
        return original.apply(target, blanks);
      } finally {
        site.resuming = undefined;
      }
    };

const beginOrResume =
  (site: Resumable, begin: Begin): Begin =>
  (target, parameters) => {
    const outer = site.resuming;
    if (!outer) return begin(target, parameters);
    site.resuming = undefined;
    // It has only what woven code touches. The steps know it by its having no `member`.
    const resumed: WovenCall = {
      parameters: outer.parameters,
      arguments: outer.arguments,
      result: undefined,
      error: undefined,
      failed: false,
      pending: undefined,
    };
    return resumed as ActiveCall;
  };

export function wovenStepsFor(site: Resumable, plan: Plan): Steps {
  const { description, member, arounds } = plan;
  const body = bodyOf(site, description.blanks ?? member.parameterNames.map(() => 0));
  const tuned = arounds.length ? undefined : (description.tuned as typeof stepsFor | undefined);
  const steps = (tuned ?? stepsFor)(plan, body);
  if (!mayResume(plan)) return steps;

  const { enter, exit } = steps;
  const begin = beginOrResume(site, steps.begin);
  // Under `around`, only a resumed call runs its body in place, and `enter` knows it.
  if (arounds.length) return { ...steps, begin, exit: exitPlainly };
  return {
    ...steps,
    begin,
    enter: (call) => !call.member || enter(call),
    exit: (call, result) => (call.member ? exit(call, result) : exitPlainly(call, result)),
  };
}
