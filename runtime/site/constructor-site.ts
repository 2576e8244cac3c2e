// A constructor has to run to its end for there to be an instance. So hooks can watch it, change its parameters and
// throw, and whatever else would take the place of its body is an error.
import type { Advice } from '../aspect/advice.js';
import { type ActiveCall, fail } from '../call/call.js';
import type { Plan } from '../call/plan.js';
import { type Steps, stepsFor } from '../call/steps.js';
import { beginFor } from '../call/usual.js';
import { adapterTo, hiddenKeysOf } from '../call/dictionary.js';
import { labelOf, misuse } from '../errors.js';
import type { Details, WovenClass, WovenConstructor } from '../format.js';
import { isPromise } from '../result/kinds.js';
import type { Call } from '../types.js';
import { isObject } from '../values.js';
import type { ClassSite } from './class-site.js';
import { describe, MemberSite } from './member-site.js';

const EXEMPTION = `'!constructor' in the pointcut's "members"`;

/** The error hooks, of which the last throws if every one has voted to swallow the error. */
function refusingToSwallow({ errors, member }: Plan): Advice[] {
  const rethrown = new WeakSet<Call>();
  return errors.map((advice, index) => {
    function onError(call: Call): unknown {
      const hadVote = rethrown.has(call);
      // Set first, since a hook that throws has voted to rethrow.
      rethrown.add(call);
      const verdict = advice.hooks.onError!(call);
      if (verdict !== false || hadVote) return verdict;
      rethrown.delete(call);
      if (index < errors.length - 1) return false;
      throw misuse(
        `onError of ${advice.name} returned false, but the error of ${labelOf(member)} cannot be swallowed, ` +
          `because there is no instance to return. Leave the constructor out with ${EXEMPTION}.`,
        { cause: call.error },
      );
    }
    return { ...advice, hooks: { onError } };
  });
}

function refusalOf({ entries, member }: Plan, call: ActiveCall): TypeError {
  const { pending } = call;
  call.pending = undefined;
  // The TypeError reports the fault. A later rejection would report it again, and end the process.
  if (isPromise(pending)) pending.catch(() => {});
  const problem = pending ? 'a promise, which a constructor cannot wait for' : 'false, which cannot stop a constructor';
  return misuse(
    `onEntry of ${entries[call.entered].name} returned ${problem}, so ${labelOf(member)} did not run. ` +
      `Throw from the hook to refuse, or leave the constructor out with ${EXEMPTION}.`,
  );
}

class ConstructorSite extends MemberSite {
  override seal(): Plan {
    const plan = super.seal();
    if (!plan.arounds.length) return plan;
    throw misuse(
      `around of ${plan.arounds[0].name} cannot advise ${labelOf(this)}, because a constructor's body cannot be ` +
        `skipped or run twice. Leave it out with ${EXEMPTION}.`,
    );
  }

  protected override stepsFor(plan: Plan): Steps {
    // An instance may have a `then`, and must not be waited for. The steps take a generator's result as it is.
    const member = { ...plan.member, generator: true };
    const steps = stepsFor({ ...plan, member, errors: refusingToSwallow(plan) }, () => () => undefined);

    function enter(call: ActiveCall): true {
      if (!steps.enter(call)) throw refusalOf(plan, call);
      return true;
    }

    function finish(call: ActiveCall, returned?: unknown): unknown {
      try {
        if (!call.failed) call.done = steps.exit(call, isObject(returned) ? returned : call.target);
      } catch (error) {
        fail(call, error);
      }
      const result = steps.finish(call);
      return call.assigned && isObject(result) ? result : returned;
    }
    return { ...steps, begin: beginFor(plan, adapterTo(hiddenKeysOf(plan.description))), enter, finish };
  }
}

/** Called by woven code, so that an app with no woven constructor does not bundle this. */
export function constructorSiteV1(woven: WovenClass, parameters: string[], details?: Details): WovenConstructor {
  const place = woven as ClassSite;
  const description = { ...describe('constructor', parameters, details), hidden: true, exemption: EXEMPTION };
  return place.add(new ConstructorSite(description, place.name, place.slots)) as unknown as WovenConstructor;
}
