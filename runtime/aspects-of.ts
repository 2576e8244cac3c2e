import { misuse } from './errors.js';
import { shared } from './shared.js';
import type { Site } from './site.js';
import type { AnyClass, AspectLike, Member } from './types.js';
import { isFunction, kindOf } from './values.js';

export interface AdvisedMember {
  member: Member;
  /** In running order. */
  aspects: AspectLike[];
}

/** Lists the advised members of a class, then those that it inherits and does not override. */
export function aspectsOf(type: AnyClass): AdvisedMember[] {
  if (!isFunction(type) || !type.prototype) throw misuse(`aspectsOf needs a class, but got ${kindOf(type)}.`);
  const found = new Set<Site>();
  const taken = { static: new Set<PropertyKey>(), instance: new Set<PropertyKey>() };
  const takenFor = (site: Site): Set<PropertyKey> => (site.description.static ? taken.static : taken.instance);

  for (
    let current: unknown = type;
    isFunction(current) && current.prototype;
    current = Object.getPrototypeOf(current)
  ) {
    const sites = shared().classes.get(current) ?? [];
    for (const site of sites) if (site.description.private || !takenFor(site).has(site.name)) found.add(site);
    for (const site of sites) takenFor(site).add(site.name);
    for (const key of Reflect.ownKeys(current)) taken.static.add(key);
    for (const key of Reflect.ownKeys(current.prototype)) taken.instance.add(key);
  }

  return Array.from(found, (site) => site.seal())
    .filter(({ advices }) => advices.length)
    .map(({ member, advices }) => ({ member, aspects: advices.map(({ aspect }) => aspect as AspectLike) }));
}
