import { type Call, isLazy, type Member, warnOnce, whenSettled } from '../../runtime/index.js';
import { isStream, showsMethods } from '../common/inspect.js';
import type { Dictionary } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import { Cache } from './cache.js';
import { Entry } from './entry.js';
import type { KeysOf } from './keys.js';

export interface CacheSettings {
  member: Member;
  keysOf: KeysOf;
  /** The keys are the parameters' values as they stand, so that a hit need not make a list of them. */
  isByParameters: boolean;
  /** Whether a value that is not the very same may still lead to the same keys. */
  mayHaveEqual: (value: unknown) => boolean;
  max: number;
  ttl: number;
}

/** A promise, if a store is still at work. It never rejects. */
export type Done = Promise<unknown> | undefined;

export function allDone(work: Done[]): Done {
  const pending = work.filter(Boolean);
  return pending.length ? Promise.all(pending) : undefined;
}

/** Next fails a prerender that asks for the time, so a cache that has no use for it does not. */
const expiryAfter = (ttl: number): number => (ttl === Infinity ? ttl : Date.now() + ttl);

const areSameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** The results of one member of one instance, in memory. */
export class Results {
  private readonly cache: Cache<Entry>;
  /** Entries whose body has not returned yet, and so are not in the cache. It may evict them itself. */
  private readonly running: Entry[] = [];
  private nextSweep = 0;

  constructor(protected readonly settings: CacheSettings) {
    this.cache = new Cache(settings.max);
  }

  get member(): Member {
    return this.settings.member;
  }

  serve(call: Call, proceed: () => unknown): unknown {
    if (this.settings.isByParameters && !call.arguments) {
      const known = this.cache.getByValues(call.parameters);
      if (this.canAnswer(known)) return known!.result;
    }
    return this.serveByKeys(call, proceed);
  }

  /** Drops the entries that agree with `given` in each parameter that both have. `target` is for a `key` to read. */
  evict(given: Dictionary, target: unknown): Done {
    const entries = this.cache.values().concat(this.running);
    return allDone(entries.filter((entry) => this.matches(entry, given, target)).map((entry) => this.drop(entry)));
  }

  /** Nothing, if the call cannot be kept. */
  protected keysOf(call: Call): unknown[] | undefined {
    return this.settings.keysOf(call);
  }

  /** The keys of a call that was never made. Nothing, if there is no telling. */
  protected keysIfCalled(parameters: Dictionary, target: unknown): unknown[] | undefined {
    try {
      return this.keysOf({ member: this.settings.member, target, parameters, state: {} } as Call);
    } catch {
      return undefined;
    }
  }

  protected produce(_entry: Entry, proceed: () => unknown): unknown {
    return proceed();
  }

  protected keep(entry: Entry, result: unknown): void {
    entry.result = result;
    entry.hasResult = true;
  }

  /** Called when an entry goes for any reason. */
  protected drop(entry: Entry): Done {
    entry.isDropped = true;
    this.cache.delete(entry.keys, entry);
    return undefined;
  }

  private serveByKeys(call: Call, proceed: () => unknown): unknown {
    const keys = this.keysOf(call);
    if (!keys) return proceed();
    const known = this.cache.get(keys);
    if (this.canAnswer(known)) return known!.result;
    return this.fill(known && !known.isDropped ? known : new Entry(keys, call), proceed);
  }

  private canAnswer(known: Entry | undefined): boolean {
    const isFresh = this.settings.ttl === Infinity || this.checkTime(known);
    return isFresh && known !== undefined && known.hasResult;
  }

  /** Says whether `known` is still good, and frees what has expired: once in a `ttl`, which makes it cheap. */
  private checkTime(known: Entry | undefined): boolean {
    // The wall clock, because a monotonic one may stand still while a device sleeps.
    const now = Date.now();
    if (now >= this.nextSweep) {
      this.nextSweep = now + Math.max(this.settings.ttl, 1);
      for (const entry of this.cache.values()) if (!entry.isPending && now >= entry.expires) this.drop(entry);
    }
    return !!known && now < known.expires;
  }

  private fill(entry: Entry, proceed: () => unknown): unknown {
    const { member, ttl } = this.settings;
    const isOverdue = entry.isPending;
    const produced = this.whileRunning(entry, proceed);
    if (isLazy(produced)) {
      const reason = 'it returns a thenable that may run each time it is awaited, which Memoize does not keep.';
      warnOnce(member, 'Memoize on a lazy result', `${reason} Make the member async.`);
      return produced;
    }
    if (showsMethods(produced, 'then') && isStream(produced)) {
      const reason = 'it returns a promise that is also an iterator, which one caller would use up for the rest.';
      warnOnce(member, 'Memoize on an iterator', `${reason} Memoize does not keep it. Make the member async.`);
      return produced;
    }

    const run = ++entry.lastStarted;
    let result: unknown = undefined;
    let isPromised = false;
    const onValue = (value: unknown): unknown => {
      warnIfObservable(member, 'Memoize', value, 'Each subscriber starts its work again. Return a promise instead.');
      // An overdue result must not replace a later one.
      if (run < entry.lastArrived) return value;
      entry.lastArrived = run;
      entry.expires = expiryAfter(ttl);
      entry.announce(value);
      this.keep(entry, isPromised ? result : value);
      return value;
    };
    const onError = (error: unknown): never => {
      if (run === entry.lastStarted) this.drop(entry);
      throw error;
    };
    result = whenSettled(produced, onValue, onError);
    isPromised = true;

    if (entry.isPending) {
      // The run before may only be slow. An async member's promise is a plain one, so a race can stand in for it.
      entry.result = isOverdue && member.async ? Promise.race([result, entry.nextValue()]) : result;
      entry.hasResult = true;
      // A promise may hang, so it is shared only for so long. With a `ttl` of 0, sharing is all that is asked for.
      entry.expires = ttl ? expiryAfter(ttl) : Infinity;
    }
    if (!entry.isDropped) {
      const displaced = this.cache.set(entry.keys, entry);
      if (displaced) this.drop(displaced);
    }
    return entry.isPending ? entry.result : result;
  }

  private whileRunning(entry: Entry, proceed: () => unknown): unknown {
    this.running.push(entry);
    try {
      return this.produce(entry, proceed);
    } finally {
      this.running.pop();
    }
  }

  private matches(entry: Entry, given: Dictionary, target: unknown): boolean {
    const { parameters, finalParameters } = entry;
    if (this.agrees(entry, parameters, given, target)) return true;
    const wereChanged = !areSameItems(Object.values(parameters), Object.values(finalParameters));
    return wereChanged && this.agrees(entry, finalParameters, given, target);
  }

  private agrees(entry: Entry, parameters: Dictionary, given: Dictionary, target: unknown): boolean {
    const differs = (name: string): boolean =>
      name === this.settings.member.restParameter && Array.isArray(given[name])
        ? !areSameItems(parameters[name], given[name])
        : !Object.is(parameters[name], given[name]);
    const different = Object.keys(parameters).filter((name) => Object.keys(given).includes(name) && differs(name));
    if (!different.length) return true;
    if (!different.every((name) => this.settings.mayHaveEqual(given[name]))) return false;

    const changed = { ...parameters };
    for (const name of different) changed[name] = given[name];
    const [before, after] = [parameters, changed].map((each) => this.keysIfCalled(each, target));
    // An argument may have been changed since the call, so the keys that it had then count too.
    if (after && areSameItems(entry.keys, after)) return true;
    // In doubt it goes: a miss costs less than a stale result.
    return !before || !after || areSameItems(before, after);
  }
}
