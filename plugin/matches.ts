import type { PointcutMatches } from './events.js';
import type { Pointcut } from './pointcuts/options.js';
import type { Target } from './targets.js';

type Matched = { pointcuts?: Pointcut[] };

const labelsOf = (matched: object[]): string[] => [
  ...new Set((matched as Matched[]).flatMap(({ pointcuts = [] }) => pointcuts.map(({ label }) => label))),
];

export const matchesOf = (targets: Target[]): PointcutMatches => ({
  direct: labelsOf(targets.flatMap((target): object[] => ('members' in target ? target.members : [target]))),
  bySubclass: labelsOf(targets.filter((target) => 'members' in target)),
});
