import { HOW_TO_WEAVE } from '../../aspect/not-woven.js';
import type { without } from '../../aspect/without.js';
import { misuse } from '../../errors.js';
import type { ListOf, Weavable } from '../../typed-aspect.js';
import type { AspectLike } from '../../types.js';
import type { FunctionSite } from './function-site.js';

type Exemption = ReturnType<typeof without>;

/**
 * Gives aspects to a function literal, or to a function that the same file declares. Returns that function.
 *
 * @example
 * const load = weave([Audit], async (id: string) => fetch(`/orders/${id}`));
 */
export function weave<Fn extends CallableFunction, Aspects extends readonly unknown[] = readonly AspectLike[]>(
  aspects: ListOf<readonly [...Aspects], AspectLike | Exemption>,
  fn: Fn & NoInfer<Weavable<Fn, Aspects[number]>>,
): Fn;
// The plugin adds the third argument.
export function weave(aspects: unknown, fn: unknown, site?: FunctionSite): unknown {
  if (!site?.hold) {
    throw misuse(
      `This call of weave was not woven. ${HOW_TO_WEAVE} ` +
        'If this file is woven, import weave straight from "babel-plugin-aspects/runtime".',
    );
  }
  return site.hold(fn, () => aspects);
}
