// The entry points that classes compiled in format 1 call. An app that has no such code does not bundle them.
import type { Description, WovenClassV1, WovenSite } from '../format.js';
import { ClassSite } from './class-site.js';
import { MemberSite } from './member-site.js';
import { applyPointcut } from './pointcut.js';

/** Format 1 describes a member in one object. */
export function classSiteV1(className: string): WovenClassV1 {
  const site = new ClassSite(className);
  const member = (description: Description, getter?: WovenSite): WovenSite =>
    site.add(new MemberSite(description, className, site.slots), getter as MemberSite | undefined);
  return Object.assign(site, { member });
}

export function pointcutV1(reference: string, read: () => unknown, sites: WovenSite[]): void {
  for (const site of sites) applyPointcut(site as MemberSite, reference, read);
}
