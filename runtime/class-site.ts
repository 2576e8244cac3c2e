import { Decorated } from './decorated.js';
import type { Description, WovenClass } from './format.js';
import { shared } from './shared.js';
import { Site } from './site.js';
import type { AnyFunction } from './values.js';

/** One evaluation of a class. A class factory called twice makes two. */
class ClassSite extends Decorated implements WovenClass {
  className = '';

  constructor(readonly name: string) {
    super();
  }

  see([type]: unknown[]): void {
    this.capture(type);
  }

  member(description: Description, getter?: Site): Site {
    const site = new Site(description, this.name, this.slots);
    if (getter) {
      site.slots = getter.slots;
      getter.sites.push(site);
    }
    this.sites.push(site);
    return site;
  }

  capture(type: unknown): void {
    // A class decorator may have replaced the class, and `aspectsOf` has to know both.
    shared().classes.set(type as object, this.sites);
    for (const site of this.sites) {
      // Each static initialiser calls this, and only the first call has anything to find.
      if (site.holder) continue;
      site.holder = (site.description.static ? type : (type as AnyFunction).prototype) as object;
      site.take(Object.getOwnPropertyDescriptor(site.holder, site.name));
    }
  }

  define<Type>(type: Type): Type {
    this.capture(type);
    for (const site of this.sites) site.seal();
    return type;
  }
}

/** Called by woven code. */
export const classSiteV1 = (className: string): WovenClass => new ClassSite(className);
