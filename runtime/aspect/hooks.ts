import { misuse } from '../errors.js';
import type { Dictionary } from '../types.js';
import { isFunction } from '../values.js';
import { warnOnce } from '../warn.js';
import { HOOK_NAMES } from './advice.js';
import { FUNCTION_NAMES, type Place, warnOfMisspellings } from './own-fields.js';

export const hasHook = (hooks: Dictionary): boolean => HOOK_NAMES.some((hook) => hooks[hook]);

/** Throws for a hook that cannot be called, and warns at `place` of one that would do nothing. */
export function checkHooks(hooks: Dictionary, aspectName: string, place: Place): void {
  for (const key of FUNCTION_NAMES) {
    const hook = hooks[key];
    if (hook !== undefined && !isFunction(hook)) throw misuse(`"${key}" of ${aspectName} must be a function.`);
    if (key !== 'around' && /Generator/.test(hook?.[Symbol.toStringTag])) {
      warnOnce(place, key, `"${key}" is a generator, so its body never runs. Remove the star.`);
    }
  }
  if (hooks.onEnter && !hooks.onEntry) throw misuse(`"onEnter" of ${aspectName} must be onEntry.`);
  warnOfMisspellings(hooks, place);
}
