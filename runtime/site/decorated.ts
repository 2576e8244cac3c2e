import { contextOf, type Mark } from '../aspect/advice.js';
import { markOf } from '../aspect/decorator.js';
import { type Receiver, shared } from '../aspect/shared.js';
import { labelOf, misuse } from '../errors.js';
import type { Decoratable } from '../format.js';
import type { Dictionary } from '../types.js';
import { type AnyFunction, isFunction, type Key, kindOf } from '../values.js';

/** Whether a decorator that was called with `outer` has passed on its own place, and not some other, in `inner`. */
function isSamePlace(outer: unknown[], inner: unknown[]): boolean {
  const own = contextOf(outer);
  const context = contextOf(inner);
  if (own) return context?.metadata === own.metadata && context?.name === own.name;
  return inner[1] === outer[1] && (inner[1] === undefined || inner[0] === outer[0]);
}

/** A class or a member, as a place where decorators stand. */
export abstract class Decorated implements Decoratable {
  /** One slot a decorator, top to bottom. A composed decorator may leave several marks in its own. */
  slots: Mark[][] = [];

  abstract name: Key;
  abstract className: string;

  /** Takes the undecorated value from the arguments of the innermost decorator. */
  abstract see(args: unknown[]): void;

  /** Throws if `mark` comes too late to have any effect here. */
  abstract checkOpen(mark: Mark): void;

  /** The members that a legacy decorator here may visit as `target[key]`. */
  abstract membersAt(target: unknown, key: unknown): Decorated[];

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
      state.receive = this.receiverFor(slot, args);
      try {
        const result = decorator.apply(key !== undefined && contextOf(args) ? owner : undefined, args);
        if (markOf(result)) throw misuse(`Call the factory on ${labelOf(this)}: @${decorator.name}().`);
        return result;
      } finally {
        state.receive = outer;
      }
    };
  }

  /** Takes the marks that a composed decorator applies while it is called with `args`. */
  private receiverFor(slot: Mark[], args: unknown[]): Receiver {
    const receive: Receiver = (mark, markArgs) => {
      if (isSamePlace(args, markArgs)) {
        this.checkOpen(mark);
        // Decorators apply from the bottom up, so a later mark stands higher.
        slot.unshift(mark);
        return true;
      }
      const members = this.membersAt(markArgs[0], markArgs[1]);
      for (const member of members) {
        member.checkOpen(mark);
        member.slots.unshift([mark]);
      }
      return members.length > 0;
    };
    receive.inherits = true;
    return receive;
  }
}
