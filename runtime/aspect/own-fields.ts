// Hooks get their aspect as `this`, so an aspect may have fields and helpers of its own. These functions tell such a
// field from a hook or a setting that is misspelt. They only warn, because programs that make these mistakes run.
import type { Dictionary, Member } from '../types.js';
import { hasOwn, isFunction } from '../values.js';
import { warnOnce } from '../warn.js';
import { HOOK_NAMES } from './advice.js';

export type Place = Pick<Member, 'className' | 'name'>;

export const FUNCTION_NAMES = [...HOOK_NAMES, 'forMember'];

/** Misspelt settings, each with the one that was most likely meant. */
const SETTINGS = /* @__PURE__ */ new Map([
  ['require', 'requires'],
  ['inherit', 'inherited'],
  ['inherits', 'inherited'],
]);

interface Field {
  key: string;
  value: unknown;
  holder: object;
}

/** The fields of an object and of its prototypes, found without running a getter. The last prototype is Object's. */
function fieldsOf(object: object): Field[] {
  const prototype = Object.getPrototypeOf(object);
  const own = Object.getOwnPropertyNames(object).map((key) => {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key)!;
    return { key, value: value ?? get, holder: object };
  });
  return prototype && Object.getPrototypeOf(prototype) ? own.concat(fieldsOf(prototype)) : own;
}

/** Whether the aspect's own code reads a property of this name, as in `this.key`. Hermes keeps no code to look at. */
export const isReadBy = (aspect: object, key: string): boolean =>
  fieldsOf(aspect).some(
    ({ value }) =>
      isFunction(value) &&
      String(value)
        .match(/\.[\w$]+/g)
        ?.includes(`.${key}`),
  );

/** Whether two words differ, after their first letter, by at most one letter added, lost, changed or swapped. */
function isNear(word: string, other: string): boolean {
  let same = 0;
  while (same < word.length && word[same] === other[same]) same++;
  const endAlike = (skip: number, otherSkip: number): boolean =>
    word.slice(same + skip) === other.slice(same + otherSkip);
  const isSwap = word[same] === other[same + 1] && word[same + 1] === other[same] && endAlike(2, 2);
  return same > 0 && (endAlike(1, 0) || endAlike(0, 1) || endAlike(1, 1) || isSwap);
}

function nameMeantBy({ key, value }: Field): string | undefined {
  if (!isFunction(value)) return value ? SETTINGS.get(key) : undefined;
  if (FUNCTION_NAMES.includes(key)) return undefined;
  return FUNCTION_NAMES.find((name) => isNear(key.toLowerCase(), name.toLowerCase()));
}

export function warnOfMisspellings(aspect: object, place: Place): void {
  for (const field of fieldsOf(aspect)) {
    const { key, holder } = field;
    const meant = nameMeantBy(field);
    if (meant && !hasOwn(holder, meant) && !isReadBy(aspect, key)) {
      warnOnce(place, key, `"${key}" has no effect. Write "${meant}" if that is what you meant.`);
    }
  }
}

/** `hooks` come too late for the settings that decide what `aspect` guards. */
export function warnOfLateSettings(hooks: Dictionary, aspect: Dictionary, place: Place, cure: string): void {
  for (const key of ['requires', 'inherited']) {
    if (hooks[key] && !aspect[key]) warnOnce(place, key, `"${key}" has no effect here. ${cure}, or rename it.`);
  }
}
