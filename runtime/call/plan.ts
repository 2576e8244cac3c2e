import { type Advice, exemptionOf, HOOK_NAMES, partsOf, type Signature } from '../aspect/advice.js';
import { observerOf } from '../aspect/observer.js';
import { labelOf, misuse } from '../errors.js';
import type { Member } from '../types.js';

interface Observer {
  advice: Advice;
  observe: ReturnType<typeof observerOf>;
}

/** Everything about a member that can be decided before it is called. Each list is in running order. */
export interface Plan {
  member: Member;
  description: Signature;
  /** A nest is followed by its layers. */
  advices: Advice[];
  entries: Advice[];
  arounds: Advice[];
  errors: Advice[];
  exits: Advice[];
  /** Those with `onSettled`, which runs in reverse order. */
  observers: Observer[];
  timed: boolean;
}

export function createPlan(member: Member, description: Signature, advices: Advice[]): Plan {
  const prepared = advices.flatMap(({ prepare }) => (prepare ?? []) as Advice | []).concat(advices);
  const [entries, arounds, errors, exits, observers] = HOOK_NAMES.map((hook) =>
    prepared.filter(({ hooks }) => hooks[hook]),
  );
  if (member.generator && arounds.length) {
    const exemption = exemptionOf(description);
    throw misuse(`around of ${arounds[0].name} cannot advise the generator ${labelOf(member)}. Use ${exemption}.`);
  }
  return {
    member,
    description,
    advices: advices.flatMap(partsOf),
    entries,
    arounds,
    errors,
    exits,
    observers: observers.map((advice) => ({ advice, observe: observerOf(advice, member) })).reverse(),
    timed: exits.concat(observers).some(({ timed }) => timed),
  };
}
