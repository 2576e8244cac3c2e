import type { Signature } from '../aspect/advice.js';
import { type ListedSite, shared } from '../aspect/shared.js';
import { signatureOf } from '../call/invoke.js';
import type { FoundMember } from '../reflection.js';
import { type AnyFunction, isFunction, type Key } from '../values.js';

type ClosureReader = (fn: object) => ListedSite | undefined;

/** Each copy of the runtime marks the closures of nested functions in its own way, and adds its reader here. */
export const closureReaders = (): Set<ClosureReader> =>
  ((shared() as { closureReaders?: Set<ClosureReader> }).closureReaders ??= new Set());

/** The sites of a woven class itself, or the one site of a woven function. */
export function ownSitesOf(value: object): ListedSite[] | undefined {
  for (const read of closureReaders()) {
    const site = read(value);
    if (site) return [site];
  }
  return shared().classes.get(value);
}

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
    const sites = ownSitesOf(current) ?? [];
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
