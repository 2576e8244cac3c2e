import { type Call, isLazy, type Member, warnOnce } from '../../runtime/index.js';
import { isObject, isPlainObject, isStream, showsMethods } from '../common/inspect.js';
import { asyncCure, type Dictionary } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import { fieldsOf, isReadOnce, isResponse } from '../common/streams.js';
import type { Matching } from './entry.js';
import { keysFor, type KeysOf } from './keys.js';
import type { MemoizeOptions } from './options.js';
import { toStoreKey } from './store/text-keys.js';

const isUsedUpByReading = (value: unknown): boolean => isReadOnce(value) || isResponse(value);

/** How one member is cached: its keys, its limits, and the results that can't be kept. */
export class CachedMember implements Matching {
  readonly max: number;
  readonly ttl: number;
  /** The keys are the parameters' values as they stand, so that a hit need not make a list of them. */
  readonly isByParameters: boolean;
  /** Whether each caller needs a promise of its own. Those of an async member have one in any case. */
  mayBeReadOnce: boolean;
  private readonly valuesOf: KeysOf;

  constructor(
    readonly member: Member,
    readonly from: string,
    private readonly options: MemoizeOptions,
  ) {
    const { store, max = store ? 10_000 : 100, ttl = Infinity, key } = options;
    this.max = max;
    this.ttl = ttl;
    this.isByParameters = !key && !store && member.restParameter === undefined;
    this.mayBeReadOnce = member.async || /\b(Response|Readable|ReadableStream)\b/.test(member.returnType ?? '');
    this.valuesOf = keysFor(member, key, from === 'wrap');
  }

  /** What stands for a call's arguments. For a store that is one string, or nothing if they have none. */
  keysOf(call: Call): unknown[] | undefined {
    const values = this.valuesOf(call);
    if (!this.options.store) return values;
    const text = toStoreKey(values);
    if (text !== undefined) return [text];
    const problem = "an argument is not plain data, so it has no key in Memoize's store, and the result is not kept.";
    const cure = 'Give Memoize a "key" that returns strings or numbers.';
    warnOnce(this.member, 'Memoize without a store key', `${problem} ${cure}`);
    return undefined;
  }

  keysIfCalled(parameters: Dictionary, target: unknown): unknown[] | undefined {
    try {
      return this.keysOf({ member: this.member, target, parameters, state: {} } as Call);
    } catch {
      return undefined;
    }
  }

  /** A store compares objects by their data. */
  mayHaveEqual(value: unknown): boolean {
    return !!this.options.key || (!!this.options.store && isObject(value));
  }

  /** Whether the body has returned a thenable that callers can't share. */
  refusesPromise(result: unknown): boolean {
    let problem: string;
    if (isLazy(result)) problem = 'it returns a thenable that may run each time it is awaited';
    else if (showsMethods(result, 'then') && isStream(result))
      problem = 'it returns a promise that is also an iterator';
    else return false;
    this.warn('Memoize on a lazy result', `${problem}, which Memoize does not keep.`);
    return true;
  }

  /** Whether the first caller would use a value up, or one of its fields, such as the `Body` that S3 gives. */
  refusesValue(value: unknown): boolean {
    if (!isObject(value)) return false;
    warnIfObservable(this.member, 'Memoize', value, 'Each subscriber starts its work again. Return a promise instead.');
    if (!isUsedUpByReading(value) && !(isPlainObject(value) && fieldsOf(value).some(isUsedUpByReading))) return false;
    this.mayBeReadOnce = true;
    const problem = 'it returns an iterator, a stream, a cursor or a Response, which can be read only once.';
    const cure = 'Memoize does not keep it. Put Memoize on a function that reads it and returns the data.';
    warnOnce(this.member, 'Memoize on a stream', `${problem} ${cure}`);
    return true;
  }

  /** For a problem that goes away when the member returns a real promise. */
  warn(cause: string, problem: string): void {
    warnOnce(this.member, cause, `${problem} ${asyncCure(this.member, this.from)}`);
  }
}
