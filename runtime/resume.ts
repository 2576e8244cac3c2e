import { ActiveCall, RESUMED } from './call.js';
import { exitPlainly, type Steps, stepsFor } from './fast-path.js';
import type { Plan } from './plan.js';
import type { Site } from './site.js';

/**
 * The steps of a member with `around`. `proceed` runs the body by calling the woven function again, with
 * the site marked as resuming, and that call runs no hook. Its arguments are blanks, so that no getter or
 * default runs twice; the body then takes the real values from the dictionary.
 */
export function resumableSteps(site: Site, plan: Plan): Steps {
  const blanks = plan.description.blanks ?? (plan.member.parameterNames as string[]);
  const steps = stepsFor(plan, (call) => {
    site.resuming = call;
    try {
      return (site.originals?.get(call.target) ?? site.original!).apply(call.target, blanks);
    } finally {
      site.resuming = undefined;
    }
  });
  return {
    ...steps,
    begin(target, parameters) {
      const outer = site.resuming;
      if (!outer) return steps.begin(target, parameters);
      site.resuming = undefined;
      const call = new ActiveCall(outer.member, target, outer.parameters);
      call.step = RESUMED;
      if (outer.arguments) call.arguments = outer.arguments;
      return call;
    },
    enter: (call) => call.step === RESUMED || steps.enter(call),
    exit: exitPlainly,
  };
}
