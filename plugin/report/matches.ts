import type { NameOption, PointcutMatches } from '../messages/events.js';
import { labelOf } from '../find/functions/places.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { Target } from '../describe/targets.js';

const labelsOf = (pointcuts: Pointcut[]): string[] => [...new Set(pointcuts.map(({ label }) => label))];

const directIn = (target: Target): Pointcut[] =>
  'members' in target ? target.members.flatMap(({ pointcuts }) => pointcuts) : target.pointcuts;

function namesIn(targets: Target[]): PointcutMatches['names'] {
  const names: PointcutMatches['names'] = {};
  function note(pointcuts: Pointcut[], option: NameOption, name: string): void {
    for (const { label } of pointcuts) ((names[label] ??= {})[option] ??= []).push(name);
  }

  for (const target of targets) {
    if (!('members' in target)) {
      note(target.pointcuts, 'functions', labelOf({ className: target.className, name: target.label }));
      continue;
    }
    const pointcuts = [...new Set([...directIn(target), ...(target.pointcuts ?? [])])];
    note(pointcuts, 'classes', target.name);
    if (target.base) note(pointcuts, 'extends', target.base);
    for (const member of target.members) note(member.pointcuts, 'members', member.label);
  }
  return names;
}

export const matchesOf = (targets: Target[]): PointcutMatches => ({
  direct: labelsOf(targets.flatMap(directIn)),
  bySubclass: labelsOf(targets.flatMap((target) => ('members' in target ? (target.pointcuts ?? []) : []))),
  names: namesIn(targets),
});
