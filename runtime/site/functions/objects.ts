import { DESCRIPTOR_KEYS } from '../member-site.js';
import type { WovenFunctionSite } from './format.js';
import type { FunctionSite } from './function-site.js';

/** Whether spreading `source` into a literal sets `key`. */
export const isSpreadBy = (source: unknown, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(Object(source), key);

/** Called by woven code with an object literal that it has just made. */
export function holdMembersV1<Literal extends object>(literal: Literal, sites: WovenFunctionSite[]): Literal {
  for (const site of sites as FunctionSite[]) {
    const { kind = 'method' } = site.description;
    const fn = Object.getOwnPropertyDescriptor(literal, site.name)?.[DESCRIPTOR_KEYS[kind]];
    if (typeof fn === 'function' && !site.isReplaced) site.hold(fn);
  }
  return literal;
}

/** Called by woven code with what a literal spreads, and the sites of the members above that. */
export function spreadOverV1<Source>(source: Source, sites: WovenFunctionSite[]): Source {
  for (const site of sites as FunctionSite[]) site.isReplaced ||= isSpreadBy(source, site.name);
  return source;
}
