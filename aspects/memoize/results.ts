import { type Call, whenSettled } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';
import type { CachedMember } from './cached-member.js';
import { Entry, matches } from './entry.js';
import { KeyTree } from './key-tree.js';
import { Run } from './run.js';
import { readThrough, type Records } from './store/records.js';
import { allDone, type Done } from './store/safe-store.js';

/** The calls of members with Evict that are under way. */
export interface Writes {
  /** Kept by hand, because every hit reads it. */
  writeCount: number;
  /** The parameters of those whose eviction will reach what `member` has for `target`. */
  writesTo(member: CachedMember, target: unknown): Dictionary[];
}

/** Next fails a prerender that asks for the time, so a cache that has no use for it does not. */
const expiryAfter = (ttl: number): number => (ttl === Infinity ? ttl : Date.now() + ttl);

/**
 * The results of one member for one instance, or under a namespace for all. With `records`, the values are in a store,
 * and the entries here only share pending calls and say what to evict.
 */
export class Results {
  private readonly entries: KeyTree<Entry>;
  /** Entries whose body has not returned yet, and so are not in the tree. It may evict them itself. */
  private readonly starting: Entry[] = [];
  private nextSweep = 0;

  constructor(
    readonly cached: CachedMember,
    private readonly writes: Writes,
    private readonly records?: Records,
  ) {
    this.entries = new KeyTree(cached.max);
  }

  serve(call: Call, proceed: () => unknown): unknown {
    if (this.cached.isByParameters && call.arguments === undefined && this.writes.writeCount === 0) {
      const known = this.entries.getByValues(call.parameters);
      if (known !== undefined && known.hasResult && this.isFresh(known)) return known.result;
    }
    return this.serveByKeys(call, proceed);
  }

  /** Drops the entries that agree with `given` in each parameter that both have. */
  evict(given: Dictionary, target: unknown): Done {
    const entries = this.entries.values().concat(this.starting);
    const matching = entries.filter((entry) => matches(entry, given, target, this.cached));
    return allDone([...matching.map((entry) => this.drop(entry)), this.records?.evict(given, target)]);
  }

  private serveByKeys(call: Call, proceed: () => unknown): unknown {
    const ofArguments = this.cached.keysOf(call);
    const keys = ofArguments && this.records ? this.records.keysOf(ofArguments, call) : ofArguments;
    if (!keys) return proceed();
    const known = this.entries.get(keys);
    if (known?.pending?.isAborted) this.drop(known);
    const isFresh = this.isFresh(known);
    const entry = known && !known.isDropped ? known : new Entry(keys, call);
    // A body that calls itself with the same key would otherwise wait for its own result.
    if (entry.isInBody || this.isBeingWritten(entry, call)) return proceed();
    if (isFresh && entry.hasResult) return entry.result;
    if (!isFresh || !entry.pending) return this.fill(entry, call, proceed);
    const { pending } = entry;
    const startOver = (): unknown => (pending.isReadOnce ? proceed() : this.serve(call, proceed));
    return pending.share(call, this.cached.mayBeReadOnce, startOver);
  }

  /** Also frees what has expired: once in a `ttl`, which makes it cheap. */
  private isFresh(known: Entry | undefined): boolean {
    const { ttl } = this.cached;
    if (ttl === Infinity) return true;
    // The wall clock, because a monotonic one may stand still while a device sleeps.
    const now = Date.now();
    if (now >= this.nextSweep) {
      this.nextSweep = now + Math.max(ttl, 1);
      for (const entry of this.entries.values()) if (!entry.pending && now >= entry.expires) this.drop(entry);
    }
    return !!known && now < known.expires;
  }

  private isBeingWritten(entry: Entry, { target }: Call): boolean {
    const writes = this.writes.writeCount ? this.writes.writesTo(this.cached, target) : [];
    return writes.some((given) => matches(entry, given, target, this.cached));
  }

  private fill(entry: Entry, call: Call, proceed: () => unknown): unknown {
    const { cached, records } = this;
    const run = new Run(call);
    const isOverdue = !!entry.pending;
    let isPromised = false;
    const mayKeep = (value: unknown): boolean => {
      run.isReadOnce = cached.refusesValue(value);
      return !run.isReadOnce && !(isPromised && run.isAborted) && !this.isBeingWritten(entry, call);
    };

    let produced: unknown;
    this.starting.push(entry);
    try {
      produced = records ? readThrough(records, cached, entry, proceed, mayKeep) : proceed();
    } finally {
      this.starting.pop();
    }
    if (cached.refusesPromise(produced)) return produced;

    const number = ++entry.lastStarted;
    entry.pending = run;
    entry.hasResult = false;
    const giveUp = (): void => void (entry.pending === run && this.drop(entry));
    const onValue = (value: unknown): unknown => {
      if (!mayKeep(value)) giveUp();
      // An overdue result must not replace a later one.
      else if (number > entry.lastArrived) {
        entry.lastArrived = number;
        entry.expires = expiryAfter(cached.ttl);
        entry.result = records ? undefined : isPromised ? result : value;
        entry.hasResult = !records;
        entry.announce(value);
      }
      if (entry.pending === run) entry.pending = undefined;
      return value;
    };
    const result: unknown = whenSettled(produced, onValue, (error) => {
      giveUp();
      throw error;
    });
    isPromised = true;

    // The run before may only be slow. An async member's promise is a plain one, so a race can take its place.
    run.result = isOverdue && cached.member.async ? Promise.race([result, entry.nextValue()]) : result;
    // A promise may hang, so it is shared only for so long. With a `ttl` of 0, sharing is all that is asked for.
    if (entry.pending) entry.expires = cached.ttl ? expiryAfter(cached.ttl) : Infinity;
    const displaced = entry.isDropped ? undefined : this.entries.set(entry.keys, entry);
    if (displaced) this.drop(displaced);
    return run.result;
  }

  private drop(entry: Entry): Done {
    entry.isDropped = true;
    this.entries.delete(entry.keys, entry);
    return this.records?.release(entry);
  }
}
