import { HOW_TO_WEAVE } from '../../aspect/not-woven.js';
import type { without } from '../../aspect/without.js';
import { misuse } from '../../errors.js';
import type { Description, WovenSite } from '../../format.js';
import type { AspectLike } from '../../types.js';
import { FunctionSite } from './function-site.js';

type Exemption = ReturnType<typeof without>;

/** Called by code in format 1, where each function is a literal that has lost its name by being an argument. */
export const functionSiteV1 = (description: Description): WovenSite =>
  new FunctionSite({ ...description, ownName: description.name as string });

/** Has the plugin weave a function in place: a literal, or one that the file declares. Returns that function. */
export function weave<Fn extends CallableFunction>(aspects: readonly (AspectLike | Exemption)[], fn: Fn): Fn;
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
