import { misuse } from '../errors.js';
import type { Dictionary, Member } from '../types.js';
import { isFunction } from '../values.js';
import { warnOnce } from '../warn.js';
import { HOOK_NAMES } from './advice.js';

/** Fields that would do nothing, each with the one that was most likely meant. */
const SLIPS: Dictionary = { require: 'requires', inherit: 'inherited', inherits: 'inherited', onSettle: 'onSettled' };

export const hasHook = (hooks: Dictionary): boolean => HOOK_NAMES.some((hook) => hooks[hook]);

export function checkHooks(hooks: Dictionary, aspectName: string): void {
  for (const key of [...HOOK_NAMES, 'forMember']) {
    if (hooks[key] !== undefined && !isFunction(hooks[key]))
      throw misuse(`"${key}" of ${aspectName} must be a function.`);
  }
  if (hooks.onEnter && !hooks.onEntry) throw misuse(`"onEnter" of ${aspectName} must be onEntry.`);
}

/** These are no errors, because an aspect may have fields of its own, and programs that have them run. */
export function warnOfSlips(hooks: Dictionary, aspectName: string): void {
  const warn = (key: string, problem: string): void =>
    warnOnce({ className: '', name: aspectName }, key, `"${key}" ${problem}`);
  for (const key in SLIPS) {
    if (hooks[key] && !hooks[SLIPS[key]]) warn(key, `has no effect. Write "${SLIPS[key]}" if that is what you meant.`);
  }
  for (const key of HOOK_NAMES) {
    const isGenerator = /Generator/.test(hooks[key]?.[Symbol.toStringTag]);
    if (isGenerator && key !== 'around') warn(key, 'is a generator, so its body never runs. Remove the star.');
  }
}

/** `hooks` come too late for the settings that decide what `aspect` guards. */
export function warnOfLateSettings(
  hooks: Dictionary,
  aspect: Dictionary,
  place: Pick<Member, 'className' | 'name'>,
  cure: string,
): void {
  for (const key of ['requires', 'inherited']) {
    if (hooks[key] && !aspect[key]) warnOnce(place, key, `"${key}" has no effect here. ${cure}, or rename it.`);
  }
}
