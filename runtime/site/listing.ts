import type { Signature } from '../aspect/advice.js';
import { type ListedSite, shared } from '../aspect/shared.js';
import { signatureOf } from '../call/invoke.js';
import type { FoundMember } from '../reflection.js';
import { type AnyFunction, isFunction, type Key } from '../values.js';

/** The woven members of a class, then those that it inherits and does not override. */
export function sitesOf(type: AnyFunction): ListedSite[] {
  const found = new Set<ListedSite>();
  const taken = { static: new Set<Key>(), instance: new Set<Key>() };
  const takenFor = (site: ListedSite): Set<Key> => (site.description.static ? taken.static : taken.instance);

  for (
    let current: unknown = type;
    isFunction(current) && current.prototype;
    current = Object.getPrototypeOf(current)
  ) {
    const sites = shared().classes.get(current) ?? [];
    for (const site of sites) {
      // A woven constructor function is not a member of the classes that extend it.
      const isOfBase = site.description.kind === 'function' && current !== type;
      if (!isOfBase && (site.description.private || !takenFor(site).has(site.name))) found.add(site);
    }
    for (const site of sites) takenFor(site).add(site.name);
    for (const key of Reflect.ownKeys(current)) taken.static.add(key);
    for (const key of Reflect.ownKeys(current.prototype)) taken.instance.add(key);
  }
  return Array.from(found);
}

export const siteFor = (sites: ListedSite[], { key, kind, isStatic }: FoundMember): ListedSite | undefined =>
  sites.find(
    ({ name, description }) =>
      name === key && (description.kind ?? 'method') === kind && !!description.static === isStatic,
  );

/** For a member that was not woven. */
export const describeFound = ({ kind, isStatic, fn }: FoundMember): Signature => ({
  ...signatureOf(fn),
  kind,
  static: isStatic,
  parameters: kind === 'setter' ? ['value'] : [],
});
