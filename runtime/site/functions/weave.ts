import { toAdvices } from '../../aspect/check.js';
import { shared } from '../../aspect/shared.js';
import { labelOf, misuse } from '../../errors.js';
import type { Description, WovenSite } from '../../format.js';
import type { AspectLike } from '../../types.js';
import type { AnyFunction } from '../../values.js';
import { MemberSite } from '../member-site.js';

/** Called by woven code. */
export const functionSiteV1 = (description: Description): WovenSite => new MemberSite(description, '', []);

/** Has the plugin weave a function literal in place. */
export function weave<Fn extends CallableFunction>(aspects: readonly AspectLike[], literal: Fn): Fn;
// The plugin adds the third argument.
export function weave(aspects: unknown, literal: AnyFunction, site?: MemberSite): AnyFunction {
  if (!site?.seal) {
    throw misuse(
      'This call of weave was not woven. Add babel-plugin-aspects to the Babel config of its file, ' +
        'and import weave straight from "babel-plugin-aspects/runtime".',
    );
  }
  // As an argument, the literal has lost the name that it would have got from its variable.
  Object.defineProperty(literal, 'name', { value: site.name, configurable: true });
  site.slots.push(toAdvices(aspects, `weave of ${labelOf(site) || 'a function'}`));
  site.take(literal);
  site.seal();
  shared().classes.set(literal, [site]);
  return literal;
}
