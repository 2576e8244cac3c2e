// Records that other instances and processes write too, under keys that this one cannot list. So their stamps are in
// the store, where deleting one cancels every record that bears it. A record bears two:
//
//   "app":"Users.find":#regular    { stamp }    the member's, deleted by an eviction that can't name one key
//   "app":"Users.find":7           { lease }    that of these arguments, deleted by an eviction that can
//   "app":"Users.find":7#OWNER     the record, which only the same code on the same class reads
//
// The first two depend on names alone, so an eviction reaches every build. They are also the keys that version 0.1
// deletes. Both are in the store before the body starts, so a write that ends while it runs cancels its result.
import { type Call, whenSettled } from '../../../runtime/index.js';
import type { Dictionary } from '../../common/members.js';
import { isPending } from '../../common/pending.js';
import type { CachedMember } from '../cached-member.js';
import type { Entry } from '../entry.js';
import type { Identity } from './identity.js';
import { isGood, type Lookup, type Records } from './records.js';
import { allDone, type Done, type SafeStore } from './safe-store.js';
import { prefixFor, uniqueId } from './text-keys.js';

/**
 * A call is regular if its declared parameters are all that it has and it is on no subclass, so that an eviction can
 * work out its key. The others have a stamp of their own, which every eviction deletes.
 */
const [REGULAR, IRREGULAR] = ['#regular', '#irregular'];

const whenAll = <Answer>(answers: unknown[], next: (values: Dictionary[]) => Answer): Answer | Promise<Answer> =>
  whenSettled(answers.some(isPending) ? Promise.all(answers) : answers, next);

export class SharedRecords implements Records {
  private readonly prefix: string;
  /** Stamps on their way to the store, by their keys. Calls that all find none must agree on the new one. */
  private readonly newStamps = new Map<string, Promise<string | undefined>>();
  /** Deletes that the store is still at work on. Not every writer can wait for its own, so readers do. */
  private readonly deletes = new Set<Done>();
  /** A delete has failed, so the store may hold what should be gone. */
  private hasLostDelete = false;

  constructor(
    readonly store: SafeStore,
    private readonly cached: CachedMember,
    namespace: string,
    private readonly identity: Identity,
  ) {
    this.prefix = prefixFor(namespace, cached.member);
  }

  keysOf([key]: unknown[], call: Call): unknown[] | undefined {
    const owner = this.identity.ownerOf(call);
    const hasMore = !!call.arguments || Object.keys(call.parameters).length > call.member.parameterNames.length;
    const kind = hasMore || this.identity.isOnSubclass(call.target) ? IRREGULAR : REGULAR;
    return owner === undefined ? undefined : [key, owner, kind];
  }

  recordKeyOf({ keys: [key, owner] }: Entry): string {
    return `${this.prefix}${key}#${owner}`;
  }

  lookUp(entry: Entry): Lookup | Promise<Lookup> {
    if (this.hasLostDelete) {
      this.hasLostDelete = false;
      for (const kind of [REGULAR, IRREGULAR]) this.delete(kind);
    }
    return whenSettled(allDone(Array.from(this.deletes)), () => (this.hasLostDelete ? {} : this.read(entry)));
  }

  /** The record may be of use to others. */
  release(): Done {
    return undefined;
  }

  evict(given: Dictionary, target: unknown): Done {
    return allDone([this.delete(this.onlyKeyFor(given, target) ?? REGULAR), this.delete(IRREGULAR)]);
  }

  private read(entry: Entry): Lookup | Promise<Lookup> {
    const { ttl } = this.cached;
    const [leaseKey, stampKey] = [this.prefix + entry.keys[0], this.prefix + entry.keys[2]];
    const answers = [leaseKey, stampKey, this.recordKeyOf(entry)].map((key) => this.store.get(key));
    return whenAll(answers, ([foundLease, foundStamp, record]) => {
      const [lease, stamp] = [foundLease?.lease, foundStamp?.stamp];
      if (lease && stamp && isGood(record, `${stamp} ${lease}`)) return { record };
      // A lease has to outlast the record that is about to be made.
      const lasts = lease && (ttl === Infinity || !(foundLease.expires < Date.now() + ttl));
      const stamps = [
        stamp ?? this.issue(stampKey, 'stamp', Infinity),
        lasts ? lease : this.issue(leaseKey, 'lease', 2 * ttl),
      ];
      return whenAll(stamps, (both) => (both.every(Boolean) ? { stamp: both.join(' ') } : {}));
    }) as Lookup | Promise<Lookup>;
  }

  /** Gives a new stamp once it is in the store, or nothing if that failed. */
  private issue(key: string, field: string, ttl: number): unknown {
    const { newStamps } = this;
    if (newStamps.has(key)) return newStamps.get(key);
    const id = uniqueId();
    const value = ttl === Infinity ? { [field]: id } : { [field]: id, expires: Date.now() + ttl };
    const issued = whenSettled(this.store.set(key, value, ttl), (isSaved) => {
      newStamps.delete(key);
      return isSaved ? id : undefined;
    });
    if (isPending(issued)) newStamps.set(key, issued);
    return issued;
  }

  private delete(key: string): Done {
    const deleting = this.store.delete(this.prefix + key, () => (this.hasLostDelete = true));
    if (deleting) this.deletes.add(deleting);
    return deleting?.then(() => this.deletes.delete(deleting));
  }

  /** The one key that `given` stands for, if it has every parameter. */
  private onlyKeyFor(given: Dictionary, target: unknown): string | undefined {
    const names = this.cached.member.parameterNames;
    const hasAll = names.length > 0 && names.every((name) => Object.keys(given).includes(name));
    if (!hasAll || this.identity.isOnSubclass(target)) return undefined;
    const parameters = Object.fromEntries(names.map((name) => [name, given[name]]));
    return this.cached.keysIfCalled(parameters, target)?.[0] as string | undefined;
  }
}
