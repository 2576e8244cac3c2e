import type { Call, Member } from '../../runtime/index.js';
import { isObject } from '../common/inspect.js';
import { type Dictionary, labelOf } from '../common/members.js';
import { allDone, type Done, type Results } from './results.js';
import { WeakList } from './weak-list.js';

/** Where a Memoize has its `Owners`, for an Evict from this or another copy of the package. */
export const OWNERS = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.cache');

/** A key that is `in` whatever `wrap` returns. */
const STAND_IN = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.stand-in');

const classOf = (className: string, isStatic: boolean): string => `${isStatic} ${className}`;

/** All the results of one Memoize, by the object that they belong to. */
export class Owners {
  private byInstance = new WeakMap<object, Results[]>();
  /** The results of plain functions, and those that all instances share. */
  private readonly ownerless = new WeakList<Results>();
  /** Instances' results that are in a store. Those in memory can all be dropped at once, without a list. */
  private readonly stored = new WeakList<Results>();
  /** The names of the members that have this cache, by their class. */
  private readonly classes = new Map<string, Set<Member['name']>>();
  private readonly claimed = new Set<string>();
  private hasWrapped = false;

  constructor(private readonly place: 'memory' | 'store' | 'namespace') {}

  /** Returns the way from a call's target to the member's results. */
  add(member: Member, isWrapped: boolean, create: () => Results): (target: unknown) => Results {
    if (member.className) {
      const key = classOf(member.className, member.static);
      this.classes.set(key, (this.classes.get(key) ?? new Set<Member['name']>()).add(member.name));
    }
    if (isWrapped) this.hasWrapped = true;
    if (this.place === 'namespace') {
      // At once, because this process may evict what only others have read.
      const shared = this.ownerless.add(create());
      return () => shared;
    }
    let own: Results | undefined;
    const isForMember = (results: Results): boolean => results.member === member;
    return (target) => {
      if (!isObject(target)) return (own ??= this.ownerless.add(create()));
      return this.byInstance.get(target)?.find(isForMember) ?? this.adopt(target, create());
    };
  }

  /** Under a namespace, whether `member` is the first of its name. Another would be served its results. */
  claimName(member: Member): boolean {
    const name = `${member.static} ${labelOf(member)}`;
    return !this.claimed.has(name) && !!this.claimed.add(name);
  }

  /** After a call of a member that has Evict. One of another class cannot say which instance it has changed. */
  evictAfter({ member, target, parameters: all }: Call): Done {
    // The `arg0` of two wrapped methods is no name that they share.
    const parameters = Object.fromEntries(member.parameterNames.map((name) => [name, all[name]]));
    if (!this.isOwner(member, target)) return this.evictEverywhere(parameters);
    return this.evictAmong([...this.resultsOf(target), ...this.ownerless.items()], parameters, target);
  }

  evictFrom(target: unknown, parameters: Dictionary): Done {
    if (!isObject(target) || this.place === 'namespace') {
      return this.evictAmong(this.ownerless.items(), parameters, target);
    }
    if (this.byInstance.has(target)) return this.evictAmong(this.resultsOf(target), parameters, target);
    // A wrapped object's results belong to the original, and there is no way to that from its stand-in.
    return this.hasWrapped || STAND_IN in target ? this.evictEverywhere(parameters) : undefined;
  }

  evictEverywhere(parameters: Dictionary): Done {
    if (this.place === 'memory') this.byInstance = new WeakMap();
    return this.evictAmong([...this.stored.items(), ...this.ownerless.items()], parameters, undefined);
  }

  evictGetter({ member, target }: Call): Done {
    const results = this.place === 'namespace' ? this.ownerless.items() : this.resultsOf(target);
    const getters = results.filter((each) => each.member.kind === 'getter' && each.member.name === member.name);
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
    if (results.member.kind === 'function') return this.ownerless.add(results);
    return this.place === 'store' ? this.stored.add(results) : results;
  }
}
