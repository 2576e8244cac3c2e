import type { PointcutMatches } from './events.js';
import type { Pointcut } from './pointcuts/options.js';
import type { Target } from './targets.js';

const labelsOf = (pointcuts: Pointcut[]): string[] => [...new Set(pointcuts.map(({ label }) => label))];

const directIn = (target: Target): Pointcut[] =>
  'members' in target ? target.members.flatMap(({ pointcuts }) => pointcuts) : target.pointcuts;

export const matchesOf = (targets: Target[]): PointcutMatches => ({
  direct: labelsOf(targets.flatMap(directIn)),
  bySubclass: labelsOf(targets.flatMap((target) => ('members' in target ? (target.pointcuts ?? []) : []))),
});
