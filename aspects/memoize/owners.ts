import type { Call, Member } from '../../runtime/index.js';
import { isObject } from '../common/inspect.js';
import type { Dictionary } from '../common/members.js';
import type { CachedMember } from './cached-member.js';
import type { Results, Writes } from './results.js';
import { allDone, type Done } from './store/safe-store.js';
import { WeakList } from './weak-list.js';

/** Where a Memoize has its `Owners`, for an Evict from this or another copy of the package. */
export const OWNERS = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.cache');

/** A key that is `in` whatever `wrap` returns. */
const STAND_IN = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.stand-in');

const classOf = (className: string, isStatic: boolean): string => `${isStatic} ${className}`;

/** The `arg0` of two wrapped methods is no name that they share. */
const namedParametersOf = ({ member, parameters }: Call): Dictionary =>
  Object.fromEntries(member.parameterNames.map((name) => [name, parameters[name]]));

/** All the results of one Memoize, by the object that they belong to. */
export class Owners implements Writes {
  writeCount = 0;
  /** Held weakly, because a call never ends if nobody awaits the query that it has returned. */
  private readonly writes = new WeakList<Call>();
  private byInstance = new WeakMap<object, Results[]>();
  /** The results of plain functions, and those that all instances share. */
  private readonly ownerless = new WeakList<Results>();
  /** Instances' results that are in a store. Those in memory can all be dropped at once, without a list. */
  private readonly stored = new WeakList<Results>();
  /** The names of the members that have this cache, by their class. */
  private readonly classes = new Map<string, Set<Member['name']>>();
  private hasWrapped = false;

  constructor(private readonly place: 'memory' | 'store' | 'namespace') {}

  /** Returns the way from a call's target to the member's results. */
  add(cached: CachedMember, create: () => Results): (target: unknown) => Results {
    const { member, from } = cached;
    if (member.className) {
      const key = classOf(member.className, member.static);
      this.classes.set(key, (this.classes.get(key) ?? new Set<Member['name']>()).add(member.name));
    }
    if (from === 'wrap') this.hasWrapped = true;
    let common: Results | undefined;
    const forAll = (): Results => {
      if (!common) this.ownerless.add((common = create()));
      return common;
    };
    if (this.place === 'namespace') {
      // At once, because this process may evict what only others have read.
      forAll();
      return forAll;
    }
    return (target) => {
      if (!isObject(target)) return forAll();
      const all = this.byInstance.get(target) ?? [];
      for (let index = 0; index < all.length; index++) if (all[index].cached === cached) return all[index];
      return this.adopt(target, create());
    };
  }

  /** Notes that a member with Evict is running, until the function that it returns is called. */
  beginWrite(call: Call): () => void {
    const { references } = this.writes;
    const reference = this.writes.add(call);
    this.writeCount = references.size;
    return () => {
      references.delete(reference);
      this.writeCount = references.size;
    };
  }

  writesTo({ member }: CachedMember, target: unknown): Dictionary[] {
    const isOwnerless = this.place === 'namespace' || member.kind === 'function' || !isObject(target);
    const writes = this.writes.items();
    this.writeCount = writes.length;
    return writes
      .filter((write) => isOwnerless || write.target === target || !this.isOwner(write.member, write.target))
      .map(namedParametersOf);
  }

  /** After a call of a member that has Evict. One of another class cannot say which instance it has changed. */
  evictAfter(call: Call): Done {
    const { member, target } = call;
    if (!this.isOwner(member, target)) return this.evictEverywhere(namedParametersOf(call));
    return this.evictAmong([...this.resultsOf(target), ...this.ownerless.items()], namedParametersOf(call), target);
  }

  evictFrom(target: unknown, parameters: Dictionary): Done {
    if (!isObject(target) || this.place === 'namespace') {
      return this.evictAmong(this.ownerless.items(), parameters, target);
    }
    if (this.byInstance.has(target)) return this.evictAmong(this.resultsOf(target), parameters, target);
    // A wrapped object's results belong to the original, and there is no way to that from its proxy.
    return this.hasWrapped || STAND_IN in target ? this.evictEverywhere(parameters) : undefined;
  }

  evictEverywhere(parameters: Dictionary): Done {
    if (this.place === 'memory') this.byInstance = new WeakMap();
    return this.evictAmong([...this.stored.items(), ...this.ownerless.items()], parameters, undefined);
  }

  evictGetter({ member, target }: Call): Done {
    const results = this.place === 'namespace' ? this.ownerless.items() : this.resultsOf(target);
    const getters = results.filter(
      ({ cached }) => cached.member.kind === 'getter' && cached.member.name === member.name,
    );
    return this.evictAmong(getters, {}, target);
  }

  /** Whether the results that a call of `member` may outdate are those of `target` alone. */
  private isOwner({ className, static: isStatic }: Member, target: unknown): boolean {
    // A class and its instances each have results of their own, and may write what the other reads.
    if (!isObject(target) || this.classes.has(classOf(className, !isStatic))) return false;
    if (this.byInstance.has(target)) return true;
    if (STAND_IN in target) return false;
    // Two classes may have one name, and every wrapped plain object is an `Object`.
    const names = Array.from(this.classes.get(classOf(className, isStatic)) ?? []);
    return names.some((name) => String(name).startsWith('#') || name in target);
  }

  private evictAmong(results: Results[], parameters: Dictionary, target: unknown): Done {
    return allDone(results.map((each) => each.evict(parameters, target)));
  }

  private resultsOf(target: object): Results[] {
    return this.byInstance.get(target) ?? [];
  }

  private adopt(target: object, results: Results): Results {
    this.byInstance.set(target, [...this.resultsOf(target), results]);
    // `users.find(1)` has the module for its target, which nobody would think of naming to evict it.
    if (results.cached.member.kind === 'function') this.ownerless.add(results);
    else if (this.place === 'store') this.stored.add(results);
    return results;
  }
}
