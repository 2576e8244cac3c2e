import { type Member, whenSettled } from '../../../runtime/index.js';
import type { Entry } from '../entry.js';
import { isGood, type Lookup, type Records } from './records.js';
import type { Done, SafeStore } from './safe-store.js';
import { prefixFor, uniqueId } from './text-keys.js';

/** The records of one instance, which nobody else can reach. Their stamps are in memory, and go with their entries. */
export class PrivateRecords implements Records {
  private readonly prefix: string;
  private readonly stamps = new WeakMap<Entry, string>();

  constructor(
    readonly store: SafeStore,
    member: Member,
  ) {
    this.prefix = prefixFor(uniqueId(), member);
  }

  keysOf(ofArguments: unknown[]): unknown[] {
    return ofArguments;
  }

  recordKeyOf({ keys }: Entry): string {
    return this.prefix + keys[0];
  }

  lookUp(entry: Entry): Lookup | Promise<Lookup> {
    const stamp = this.stamps.get(entry) ?? uniqueId();
    this.stamps.set(entry, stamp);
    return whenSettled(this.store.get(this.recordKeyOf(entry)), (record) =>
      isGood(record, stamp) ? { record } : { stamp },
    );
  }

  release(entry: Entry): Done {
    return this.store.delete(this.recordKeyOf(entry));
  }

  evict(): Done {
    return undefined;
  }
}
