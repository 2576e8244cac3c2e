// The part of an aspect that depends on the member: `forMember` and `requires`.
import { labelOf, misuse } from '../errors.js';
import type { AspectDefinition } from '../types.js';
import { kindOf } from '../values.js';
import { type Advice, exemptionOf, type Seat } from './advice.js';
import { checkHooks, hasHook, warnOfLateSettings } from './hooks.js';

function checkParameters(name: string, requires: readonly string[], seat: Seat): void {
  const { member, description } = seat;
  const names = member.parameterNames;
  const has = (key: string): boolean =>
    names.includes(key) || key === description.alias || (!!description.numbered && /^arg\d+$/.test(key));
  const missing = requires.find((key) => !has(key));
  if (missing === undefined) return;
  throw misuse(
    `${name} requires the parameter "${missing}", but ${labelOf(member)} has ${names.join(', ') || 'none with a name'}. ` +
      `${description.naming ?? 'Give a parameter that name'}, or leave the member out with ${exemptionOf(description)}.`,
  );
}

export function adviceForMember(advice: Advice, requires: readonly string[], seat: Seat): Advice | undefined {
  const { name } = advice;
  const hooks = (advice.hooks as AspectDefinition).forMember?.(seat.member, seat.from);
  if (hooks === false) return undefined;
  checkParameters(name, requires, seat);
  if (hooks === undefined) return advice;
  if (!hasHook(Object(hooks))) {
    throw misuse(
      `forMember of ${name} must return hooks, false or nothing, but gave ${labelOf(seat.member)} this ${kindOf(hooks)}.`,
    );
  }
  checkHooks(hooks, name);
  warnOfLateSettings(hooks, advice.source, seat.member, `Put it on ${name} itself`);
  return { ...advice, hooks, timed: hooks.timed ?? advice.timed };
}
