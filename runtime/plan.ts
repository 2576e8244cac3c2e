import { labelOf, misuse } from './errors.js';
import type { Description } from './format.js';
import { HOOK_NAMES } from './hook-names.js';
import type { Advice } from './marks.js';
import { toMember } from './member.js';
import type { Member } from './types.js';

/** Everything about a member that can be decided before it is called. Each list is in running order. */
export interface Plan {
  member: Member;
  description: Description;
  advices: Advice[];
  entries: Advice[];
  arounds: Advice[];
  errors: Advice[];
  exits: Advice[];
  timed: boolean;
}

/** `candidates` come in the order that breaks ties. `exemption` is how the user leaves a member out, for errors. */
export function createPlan(
  description: Description,
  className: string,
  name: Member['name'],
  candidates: Advice[],
  exemption: string,
): Plan {
  const member = toMember(description, className, name);
  const advices = candidates
    .filter(
      (advice, index) => advice.enabled && candidates.findIndex(({ source }) => source === advice.source) === index,
    )
    // Older Hermes does not sort stably.
    .sort((a, b) => a.order - b.order || candidates.indexOf(a) - candidates.indexOf(b));
  const prepared = advices.flatMap(({ prepare }) => (prepare ?? []) as Advice | []).concat(advices);
  const [entries, arounds, errors, exits] = HOOK_NAMES.map((hook) => prepared.filter(({ hooks }) => hooks[hook]));
  if (member.generator && arounds.length) {
    throw misuse(`around of ${arounds[0].name} cannot advise the generator ${labelOf(member)}. Use ${exemption}.`);
  }
  return { member, description, advices, entries, arounds, errors, exits, timed: exits.some(({ timed }) => timed) };
}
