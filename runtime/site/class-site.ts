import { isAdvice, type Mark, type Named } from '../aspect/advice.js';
import { needsNewerRuntime } from '../aspect/decorator.js';
import { type ListedSite, shared } from '../aspect/shared.js';
import type { Description, Details, WovenClass } from '../format.js';
import type { AnyFunction } from '../values.js';
import { warnOnce } from '../warn.js';
import { Decorated } from './decorated.js';
import { describe, MemberSite } from './member-site.js';

/** Advises the members that a class inherits. Woven code brings one for a class that extends another. */
export interface Heir {
  /** May be called again, when the class has more marks. */
  cover(type: AnyFunction, marks: Mark[]): void;
  sites: (ListedSite & { exempted: Named[] })[];
}

function warnOfIdleExemptions(place: Decorated, sites: { exempted: Named[] }[]): void {
  for (const named of place.slots.flat().flatMap((mark) => (isAdvice(mark) ? [] : (mark.named ?? [])))) {
    if (sites.some(({ exempted }) => exempted.includes(named))) continue;
    warnOnce(
      place,
      named,
      `@without(${named.name}) exempts nothing, as no such aspect comes from the class or a pointcut. ` +
        'Name the very aspect that does, or give the aspects of a factory a "group".',
    );
  }
}

/** One evaluation of a class. A class factory called twice makes two. */
export class ClassSite extends Decorated implements WovenClass {
  className = '';
  sites: MemberSite[] = [];
  heir: Heir | undefined;
  /** The class as it was written, which a decorator may go on to replace. */
  type: AnyFunction | undefined;

  constructor(readonly name: string) {
    super();
  }

  see([type]: unknown[]): void {
    this.capture(type);
  }

  checkOpen(mark: Mark): void {
    for (const site of this.sites) site.checkOpen(mark);
  }

  membersAt(target: unknown, key: unknown): MemberSite[] {
    return this.sites.flatMap((site) => site.membersAt(target, key));
  }

  member(name: Description['name'], parameters: string[], details?: Details, getter?: MemberSite): MemberSite {
    return this.add(new MemberSite(describe(name, parameters, details), this.name, this.slots), getter);
  }

  add(site: MemberSite, getter?: MemberSite): MemberSite {
    site.readPointcuts();
    if (getter) {
      site.slots = getter.slots;
      getter.halves.push(site);
    }
    this.sites.push(site);
    return site;
  }

  capture(type: unknown): void {
    // Each static initialiser calls this, and only the first call has anything to find.
    if (!this.type) {
      this.type = type as AnyFunction;
      for (const site of this.sites) {
        site.holder = (site.description.static ? type : this.type.prototype) as object;
        site.take(Object.getOwnPropertyDescriptor(site.holder, site.name));
      }
    }
    this.heir?.cover(this.type, this.slots.flat());
    // A class decorator may have replaced the class, and `aspectsOf` has to know both.
    shared().classes.set(type as object, this.allSites());
  }

  define<Type>(type: Type): Type {
    this.capture(type);
    for (const site of this.sites) site.close();
    const hasPublicMember = this.sites.some(({ description }) => !description.hidden);
    const hasBase = Object.getPrototypeOf(this.type) !== Function.prototype;
    for (const { name, source, enabled, inherited } of this.slots.flat().filter(isAdvice)) {
      if (enabled && inherited && hasBase && !this.heir) throw needsNewerRuntime(name);
      if (!enabled || hasPublicMember || (inherited && this.heir?.sites.length)) continue;
      warnOnce(
        this,
        source,
        `${name} reaches no member of this class. To cover the members that it inherits, give the aspect "inherited: true".`,
      );
    }
    warnOfIdleExemptions(this, this.allSites());
    for (const site of this.sites) if (site.plan) warnOfIdleExemptions(site, [site]);
    return type;
  }

  private allSites(): Heir['sites'] {
    return this.heir ? [...this.sites, ...this.heir.sites] : this.sites;
  }
}

/** Called by woven code. */
export const classSiteV2 = (className: string): WovenClass => new ClassSite(className);
