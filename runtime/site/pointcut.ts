import { toAdvice } from '../aspect/check.js';
import { labelOf, misuse } from '../errors.js';
import type { WovenSite } from '../format.js';
import type { MemberSite } from './member-site.js';

/** Called by woven code. `read` is a function so that an import cycle can be told from other faults. */
export function pointcutV1(reference: string, read: () => unknown, sites: WovenSite[]): void {
  const place = `The pointcut "${reference}" on ${labelOf(sites[0] as MemberSite)}`;
  const missing = (extra?: { cause: unknown }): TypeError =>
    misuse(
      `${place} found no such export. Check its name. If the aspect's module imports this file, ` +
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
  const advice = toAdvice(aspect, place);
  for (const site of sites) (site as MemberSite).pointcuts.push(advice);
}
