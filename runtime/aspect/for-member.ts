// The part of an aspect that depends on the member: `forMember` and `requires`.
import { labelOf, misuse } from '../errors.js';
import type { AspectDefinition } from '../types.js';
import { isFunction, kindOf } from '../values.js';
import { warnOnce } from '../warn.js';
import { type Advice, exemptionOf, type Seat } from './advice.js';
import { checkHooks, hasHook } from './hooks.js';
import { isReadBy, warnOfLateSettings } from './own-fields.js';

function checkParameters({ name, source }: Advice, requires: readonly string[], seat: Seat): void {
  const { member, description } = seat;
  const names = member.parameterNames;
  const has = (key: string): boolean =>
    names.includes(key) || key === description.alias || (!!description.numbered && /^arg\d+$/.test(key));
  const missing = requires.find((key) => !has(key));
  if (missing === undefined) return;
  const problem =
    `${name} requires the parameter "${missing}", but ${labelOf(member)} has ${names.join(', ') || 'none with a name'}. ` +
    `${description.naming ?? 'Give a parameter that name'}, or leave the member out with ${exemptionOf(description)}. ` +
    'If "requires" is a field for your own use, rename it.';
  // An aspect from before the setting existed may have a field of that name. If so, its own code reads it.
  if (!isReadBy(isFunction(source) ? source.prototype : source, 'requires')) throw misuse(problem);
  warnOnce(member, source, problem);
}

export function adviceForMember(advice: Advice, requires: readonly string[], seat: Seat): Advice | undefined {
  const { name } = advice;
  const hooks = (advice.hooks as AspectDefinition).forMember?.(seat.member, seat.from);
  if (hooks === false) return undefined;
  checkParameters(advice, requires, seat);
  if (hooks === undefined) return advice;
  if (!hasHook(Object(hooks))) {
    throw misuse(
      `forMember of ${name} must return hooks, false or nothing, but gave ${labelOf(seat.member)} this ${kindOf(hooks)}.`,
    );
  }
  checkHooks(hooks, name, seat.member);
  warnOfLateSettings(hooks, advice.source, seat.member, `Put it on ${name} itself`);
  return { ...advice, hooks, timed: hooks.timed ?? advice.timed };
}
