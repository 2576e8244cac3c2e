// Results that live in a store. A store may lose a delete, or apply it before an earlier set, so a record counts only
// if it bears the stamp that is expected.
import { type Call, keepLazy, whenSettled } from '../../../runtime/index.js';
import { type Dictionary, promisesResult } from '../../common/members.js';
import { isPending } from '../../common/pending.js';
import type { CachedMember } from '../cached-member.js';
import type { Entry } from '../entry.js';
import type { Done, SafeStore } from './safe-store.js';

export interface StoredRecord {
  value: unknown;
  stamp: string;
  /** Whether the member returned a promise of the value. */
  promised: boolean;
  expires?: number;
}

/** A record that is good, or else the stamp for a new one. With neither, the store is not to be used for this call. */
export interface Lookup {
  record?: StoredRecord;
  stamp?: string;
}

/** Where in a store one member's records are, and which of them count. */
export interface Records {
  readonly store: SafeStore;
  /** Adds to the keys of a call's arguments whatever else tells entries apart. Nothing, if the call is not kept. */
  keysOf(ofArguments: unknown[], call: Call): unknown[] | undefined;
  recordKeyOf(entry: Entry): string;
  lookUp(entry: Entry): Lookup | Promise<Lookup>;
  /** Called when an entry leaves memory, for any reason. */
  release(entry: Entry): Done;
  /** Called for each eviction, after the entries that it matches have left. */
  evict(given: Dictionary, target: unknown): Done;
}

export function isGood(found: unknown, stamp: string): found is StoredRecord {
  const { stamp: borne, expires } = Object(found);
  return borne === stamp && (expires === undefined || Date.now() < expires);
}

/** Answers from the store, or else runs the body and saves its value. */
export function readThrough(
  records: Records,
  cached: CachedMember,
  entry: Entry,
  proceed: () => unknown,
  mayKeep: (value: unknown) => boolean,
): unknown {
  const { member, ttl } = cached;
  if (!ttl) return proceed();
  const lookup = records.lookUp(entry);

  function save(value: unknown, stamp: string | undefined, promised: boolean): Done {
    if (!stamp || entry.isDropped || !mayKeep(value)) return undefined;
    const record: StoredRecord = { value, stamp, promised };
    if (ttl !== Infinity) record.expires = Date.now() + ttl;
    const saved = records.store.set(records.recordKeyOf(entry), record, ttl);
    // If it is evicted meanwhile, that delete may get there first.
    return whenSettled(saved, () => (entry.isDropped ? records.release(entry) : undefined));
  }

  function runBody(known: Lookup | undefined): unknown {
    let result: unknown;
    entry.isInBody = true;
    try {
      result = proceed();
    } finally {
      entry.isInBody = false;
    }
    if (cached.refusesPromise(result)) return result;
    let isPromised = false;
    const answer = whenSettled(result, (value) => {
      if (isPromised) {
        entry.gavePromise = true;
        const saved = whenSettled(lookup, ({ stamp }: Lookup) => save(value, stamp, true));
        return whenSettled(saved, () => value);
      }
      const problem = "Memoize's store answers with a promise, which this member cannot wait for, so nothing is kept.";
      if (known) save(value, known.stamp, false);
      else cached.warn('Memoize with a slow store', problem);
      return value;
    });
    isPromised = true;
    return answer;
  }

  function answerFrom(known: Lookup): unknown {
    const { record } = known;
    if (!record) return runBody(known);
    return record.promised ? Promise.resolve(record.value) : record.value;
  }

  if (member.async || !isPending(lookup)) return whenSettled(lookup, answerFrom);
  if (!promisesResult(member) && !entry.gavePromise) return runBody(undefined);
  return keepLazy(async (hold) => hold(answerFrom(await lookup)));
}
