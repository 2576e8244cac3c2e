import type { Advice } from '../aspect/advice.js';
import { toAdvice } from '../aspect/check.js';
import { labelOf, misuse } from '../errors.js';
import type { PointcutReaders, WovenSite } from '../format.js';
import type { MemberSite } from './member-site.js';

/** One pointcut gives its aspect to many sites, and the aspect is checked for the first. */
const checked = /* @__PURE__ */ new WeakMap<object, Advice>();

/** `read` is a function so that an import cycle can be told from other faults. */
export function applyPointcut(site: MemberSite, reference: string, read: () => unknown): void {
  const place = (): string => `The pointcut "${reference}" on ${labelOf(site)}`;
  const missing = (extra?: { cause: unknown }): TypeError =>
    misuse(
      `${place()} found no such export. Check its name. If the aspect's module imports this file, ` +
        'that is an import cycle: leave this file out of "files".',
      extra,
    );
  let aspect: unknown;
  try {
    aspect = read();
  } catch (cause) {
    throw (cause as Error | undefined)?.name === 'ReferenceError' ? missing({ cause }) : cause;
  }
  if (aspect === undefined) throw missing();
  if (!checked.has(aspect as object)) {
    const advice = toAdvice(aspect, place());
    checked.set(aspect as object, advice);
  }
  site.pointcuts.push(checked.get(aspect as object)!);
}

/** Called by woven code. `file` is the fingerprint of the site's file, for a site that has none of its own. */
export function pointcutsV2(woven: WovenSite, file: string, readers: PointcutReaders): void {
  const site = woven as MemberSite;
  site.description.fingerprint ??= `${file}:${labelOf(site)}`;
  for (const reference in readers) applyPointcut(site, reference, readers[reference]);
}
