// `proceed` runs a woven body by calling its function again, with the site marked as resuming.
import { ActiveCall, RESUMED } from './call.js';
import type { Steps } from './fast-path.js';
import type { Site } from './site.js';
import type { AnyFunction } from './values.js';

/** More than any array pattern has elements. */
const BLANK_LENGTH = 256;

/**
 * Stands in for every argument of a resumed call. It satisfies any pattern and triggers no default,
 * so no code of the user's runs twice. The body then takes the real values from the dictionary.
 */
let blank: unknown;
const createBlank = (): unknown =>
  // Callable and numeric too, because Babel's loose destructuring uses `slice` and `length`.
  new Proxy(() => blank, {
    get(_, key) {
      if (key === Symbol.iterator) return () => Array(BLANK_LENGTH).fill(blank).values();
      return key === Symbol.toPrimitive ? () => BLANK_LENGTH : blank;
    },
  });

export function resume(site: Site, original: AnyFunction, call: ActiveCall): unknown {
  const blanks = Array(site.description.arity ?? call.member.parameterNames.length).fill((blank ??= createBlank()));
  site.resuming = call;
  try {
    return original.apply(call.target, blanks);
  } finally {
    site.resuming = undefined;
  }
}

/** The steps of a member with `around`: its first pass never runs the body, and a resumed one runs nothing else. */
export const resumableSteps = (site: Site, { begin, enter }: Steps): Steps => ({
  begin(target, parameters) {
    const outer = site.resuming;
    if (!outer) return begin(target, parameters);
    site.resuming = undefined;
    const call = new ActiveCall(outer.member, target, outer.parameters);
    call.entered = RESUMED;
    if (outer.arguments) call.arguments = outer.arguments;
    return call;
  },
  enter: (call) => call.entered === RESUMED || (enter(call), false),
  exit(call) {
    call.assigned = call.result;
    call.done = !call.failed;
  },
});
