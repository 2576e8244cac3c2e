// Results that live in a store. The entries in memory hold no value: they share a pending call, and say which keys
// to delete. A store may lose a delete, or apply it before an earlier set, so a record counts only if it bears the
// stamp that is expected.
import { type Call, isLazy, warnOnce, whenSettled } from '../../runtime/index.js';
import { isObject } from '../common/inspect.js';
import { labelOf, promisesResult } from '../common/members.js';
import { isPending } from '../common/pending.js';
import type { Entry } from './entry.js';
import { type CacheSettings, type Done, Results } from './results.js';
import { toStoreKey, uniqueId } from './store-key.js';
import { SafeStore, type Store } from './store.js';

interface StoredRecord {
  value: unknown;
  stamp: string;
  /** Whether the member returned a promise of the value. */
  promised: boolean;
  expires?: number;
}

const storeKeyOf = (entry: Entry): string => entry.keys[0] as string;

const isGood = (record: StoredRecord | undefined, stamp: string): record is StoredRecord =>
  isObject(record) && record.stamp === stamp && Date.now() < (record.expires ?? Infinity);

export class StoredResults extends Results {
  protected readonly store: SafeStore;
  protected readonly prefix: string;
  private readonly stamps = new WeakMap<Entry, string>();
  /** Entries for which the member has returned a promise, and so can wait for the store whatever it is declared as. */
  private readonly promised = new WeakSet<Entry>();

  constructor(settings: CacheSettings, store: Store, scope: string) {
    super(settings);
    const { member } = settings;
    this.store = new SafeStore(store, member);
    this.prefix = `${JSON.stringify(scope)}:${member.static ? 'static ' : ''}${JSON.stringify(labelOf(member))}:`;
  }

  protected override keysOf(call: Call): unknown[] | undefined {
    const key = toStoreKey(this.settings.keysOf(call));
    if (key !== undefined) return [this.prefix + key];
    warnOnce(
      call.member,
      'Memoize without a store key',
      "an argument is not plain data, so it has no key in Memoize's store, and the result is not kept. " +
        'Give Memoize a "key" that returns strings or numbers.',
    );
    return undefined;
  }

  protected override produce(entry: Entry, proceed: () => unknown): unknown {
    const isDeclared = promisesResult(this.member);
    const found = this.read(entry);
    const stamp = this.stampFor(entry);
    const isSlow = isPending(found) || isPending(stamp);
    if (isSlow && !isDeclared && !this.promised.has(entry)) return this.runBody(entry, proceed, stamp, true);

    return whenSettled(found, (record: StoredRecord | undefined) =>
      whenSettled(stamp, (expected: string) => {
        if (!isGood(record, expected)) return this.runBody(entry, proceed, expected, false);
        return record.promised ? Promise.resolve(record.value) : record.value;
      }),
    );
  }

  protected override keep(entry: Entry): void {
    entry.result = undefined;
    entry.hasResult = false;
  }

  protected override drop(entry: Entry): Done {
    super.drop(entry);
    return this.release(entry);
  }

  /** Nobody else can reach the record of an entry that is gone. */
  protected release(entry: Entry): Done {
    return this.store.delete(storeKeyOf(entry));
  }

  /** The record, or a promise of it. */
  protected read(entry: Entry): unknown {
    return this.store.get(storeKeyOf(entry));
  }

  /** The stamp, or a promise of it. */
  protected stampFor(entry: Entry): unknown {
    if (!this.stamps.has(entry)) this.stamps.set(entry, uniqueId());
    return this.stamps.get(entry);
  }

  private runBody(entry: Entry, proceed: () => unknown, stamp: unknown, skippedStore: boolean): unknown {
    const result = proceed();
    if (isLazy(result)) return result;
    let isPromised = false;
    const answer = whenSettled(result, (value) => {
      if (isPromised) {
        this.promised.add(entry);
        const saved = whenSettled(stamp, (known: string) => this.save(entry, value, known, true));
        return whenSettled(saved, () => value);
      }
      if (skippedStore) this.warnOfSlowStore();
      else this.save(entry, value, stamp as string, false);
      return value;
    });
    isPromised = true;
    return answer;
  }

  protected save(entry: Entry, value: unknown, stamp: string, promised: boolean): Done {
    const { ttl } = this.settings;
    if (entry.isDropped || !ttl) return undefined;
    const record: StoredRecord = { value, stamp, promised };
    if (ttl !== Infinity) record.expires = Date.now() + ttl;
    const key = storeKeyOf(entry);
    // If it is evicted meanwhile, that delete may get there first.
    return whenSettled(this.store.set(key, record, ttl), () => (entry.isDropped ? this.store.delete(key) : undefined));
  }

  private warnOfSlowStore(): void {
    warnOnce(
      this.settings.member,
      'Memoize with a slow store',
      "Memoize's store answers with a promise, which this member cannot wait for, so nothing is kept. " +
        'Make the member async.',
    );
  }
}
