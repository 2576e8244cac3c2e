import type { ActiveCall } from './call.js';
import type { Description } from './format.js';
import type { HookName } from './hook-names.js';
import type { Advice } from './marks.js';
import type { Hooks, Member } from './types.js';

/** An advice's hooks, known to include the one that its list is for. */
export type Step = Pick<Advice, 'name'> & { hooks: Required<Hooks> };

/** Everything about a member that can be decided before it is called. */
export interface Plan {
  member: Member;
  description: Description;
  /** In running order. */
  advices: Advice[];
  entries: Step[];
  arounds: Step[];
  errors: Step[];
  exits: Step[];
  timed: boolean;
  /** Runs the body alone, for the innermost `proceed`. */
  runBody(call: ActiveCall): unknown;
}

/** `candidates` come in the order that breaks ties. */
export function createPlan(
  member: Member,
  description: Description,
  candidates: Advice[],
  runBody: Plan['runBody'],
): Plan {
  const advices = candidates
    .filter(
      (advice, index) => advice.enabled && candidates.findIndex(({ source }) => source === advice.source) === index,
    )
    // Older Hermes does not sort stably.
    .sort((a, b) => a.order - b.order || candidates.indexOf(a) - candidates.indexOf(b));
  const having = (hook: HookName): (Advice & Step)[] => advices.filter(({ hooks }) => hooks[hook]) as (Advice & Step)[];
  const preparations = advices
    .filter(({ prepare }) => prepare)
    .map(({ name, prepare }) => ({ name, hooks: prepare }) as Step);
  const exits = having('onExit');
  return {
    member,
    description,
    advices,
    entries: preparations.concat(having('onEntry')),
    arounds: having('around'),
    errors: having('onError'),
    exits,
    timed: exits.some(({ timed }) => timed),
    runBody,
  };
}
