import { misuse } from '../errors.js';
import type { Dictionary } from '../types.js';
import { isFunction } from '../values.js';
import { HOOK_NAMES } from './advice.js';

export const hasHook = (hooks: Dictionary): boolean => HOOK_NAMES.some((hook) => hooks[hook]);

export function checkHooks(hooks: Dictionary, aspectName: string): void {
  for (const key of [...HOOK_NAMES, 'forMember']) {
    if (hooks[key] !== undefined && !isFunction(hooks[key]))
      throw misuse(`"${key}" of ${aspectName} must be a function.`);
  }
  if (hooks.onEnter && !hooks.onEntry) throw misuse(`"onEnter" of ${aspectName} must be onEntry.`);
}
