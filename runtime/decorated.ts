import { labelOf, misuse } from './errors.js';
import type { Decoratable } from './format.js';
import { contextOf, type Mark, markOf } from './marks.js';
import { shared } from './shared.js';
import type { Site } from './site.js';
import type { Dictionary } from './types.js';
import { type AnyFunction, isFunction, kindOf } from './values.js';

/** A class or a member, as a place where decorators stand. */
export abstract class Decorated implements Decoratable {
  /** One slot a decorator, top to bottom. A composed decorator may leave several marks in its own. */
  slots: Mark[][] = [];
  /** The members that an aspect here can reach. */
  sites: Site[] = [];

  abstract name: string | symbol;
  abstract className: string;

  /** Takes the undecorated value from the arguments of the innermost decorator. */
  abstract see(args: unknown[]): void;

  link(): AnyFunction {
    return (...args) => this.see(args);
  }

  use(owner: unknown, key?: PropertyKey): AnyFunction {
    const decorator: unknown = key === undefined ? owner : (owner as Dictionary)[key as string];
    if (!isFunction(decorator)) {
      throw misuse(`A decorator of ${labelOf(this)} is ${kindOf(decorator)}. Check its import and defineAspect.`);
    }
    // Attached now, not when applied: legacy decorators are applied after static initialisers have run.
    const mark = markOf(decorator);
    const slot = mark ? [mark] : [];
    this.slots.push(slot);
    if (mark) return this.link();

    return (...args) => {
      this.see(args);
      const state = shared();
      const outer = state.receive;
      state.receive = (inner, innerArgs) => this.receive(slot, args, inner, innerArgs);
      try {
        const result = decorator.apply(key !== undefined && contextOf(args) ? owner : undefined, args);
        if (markOf(result)) throw misuse(`Call the factory on ${labelOf(this)}: @${decorator.name}().`);
        return result;
      } finally {
        state.receive = outer;
      }
    };
  }

  /** Takes a mark that a composed decorator, called with `args`, has applied with `markArgs`. */
  private receive(slot: Mark[], args: unknown[], mark: Mark, markArgs: unknown[]): boolean {
    const [target, key] = markArgs;
    const context = contextOf(markArgs);
    const own = contextOf(args);
    const isHere = own
      ? context?.metadata === own.metadata && context?.name === own.name
      : key === args[1] && (key === undefined || target === args[0]);
    // Otherwise it may be a legacy class decorator that visits each member.
    const sites = isHere ? this.sites : this.sites.filter((site) => site.holder === target && site.name === key);
    for (const site of sites) {
      if (site.plan) {
        throw misuse(`${labelOf(site)} was called before ${mark.name} was applied. Call it later.`);
      }
      if (!isHere) site.slots.unshift([mark]);
    }
    // Decorators apply from the bottom up, so a later mark stands higher.
    if (isHere) slot.unshift(mark);
    return isHere || sites.length > 0;
  }
}
