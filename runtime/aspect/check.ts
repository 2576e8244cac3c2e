import { misuse } from '../errors.js';
import type { AspectClass, Dictionary } from '../types.js';
import { isFunction, kindOf } from '../values.js';
import { warnOnce } from '../warn.js';
import { type Advice, isAdvice } from './advice.js';
import { adaptClass } from './container.js';
import { markOf } from './decorator.js';
import { adviceForMember } from './for-member.js';
import { checkHooks, hasHook } from './hooks.js';
import { withAttach } from './older-runtime.js';

const DEFAULTS: Dictionary = { name: 'aspect', order: 0, timed: true, enabled: true };

/** The groups that are not functions, which `without` could not otherwise tell from a mistake. */
export const otherGroups = /* @__PURE__ */ new Set<unknown>();

export function readSettings(
  source: Dictionary,
  defaults = DEFAULTS,
): Pick<Advice, 'name' | 'order' | 'timed' | 'enabled'> {
  const settings = { ...defaults };
  for (const key in defaults) {
    const type = typeof defaults[key];
    if (source[key] === undefined) continue;
    if (kindOf(source[key]) !== type) throw misuse(`"${key}" of ${settings.name} must be a ${type}.`);
    settings[key] = source[key];
  }
  return settings as Advice;
}

/** Hooks get their aspect as `this`, so a field of this name may be the aspect's own, and a wrong one is no error. */
function readField<Value>(
  advice: Advice,
  key: string,
  expected: string,
  test: (value: unknown) => boolean,
): Value | undefined {
  const value = (advice.source as Dictionary)[key];
  if (value === undefined || test(value)) return value;
  warnOnce({ className: '', name: advice.name }, key, `"${key}" has no effect. Make it ${expected}, or rename it.`);
  return undefined;
}

const isNames = (value: unknown): boolean => Array.isArray(value) && value.every((name) => typeof name === 'string');

/** The object with the hooks, if `source` is an aspect's definition or class. */
export function hooksIn(source: unknown): Dictionary | undefined {
  const hooks: Dictionary = Object(isFunction(source) ? source.prototype : source);
  return hasHook(hooks) || hooks.forMember || Object(source).forMember ? hooks : undefined;
}

/** Checks anything offered as an aspect. `place` says who asks, for errors. */
export function toAdvice(source: unknown, place: string): Advice {
  const known = markOf(source);
  if (known && isAdvice(known)) return known;

  const hooks = hooksIn(source);
  if (!hooks) {
    throw misuse(
      `${place} needs an aspect with a hook (onEntry, around, onError, onExit), onSettled or forMember, not this ${kindOf(source)}. ` +
        'Call it if it is a factory.',
    );
  }
  const definition = source as Dictionary;
  const { group } = definition;
  const advice: Advice = { ...readSettings(definition), source: definition, aspect: definition, hooks, group };
  const own = { className: '', name: advice.name };
  checkHooks(hooks, advice.name, own);
  if (isFunction(source)) Object.assign(advice, adaptClass(source as unknown as AspectClass, own));
  if (group !== undefined && !isFunction(group)) otherGroups.add(group);
  advice.inherited = readField(advice, 'inherited', 'true or false', (value) => typeof value === 'boolean');
  const requires = readField<string[]>(advice, 'requires', 'an array of parameter names', isNames);

  if (!requires && !hooks.onSettled && !(advice.hooks as Dictionary).forMember) return advice;
  return withAttach(advice, (seat) => adviceForMember(advice, requires ?? [], seat));
}

export function toAdvices(aspects: unknown, place: string): Advice[] {
  if (!Array.isArray(aspects)) {
    throw misuse(`${place} needs an array of aspects, such as [Audit], but got ${kindOf(aspects)}.`);
  }
  return Array.from(aspects, (aspect, index) => toAdvice(aspect, `${place}, at aspects[${index}],`));
}
