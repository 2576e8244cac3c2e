import { type Member, whenSettled } from '../../../runtime/index.js';
import { warnOfFailure } from '../../common/failures.js';
import { showsMethods } from '../../common/inspect.js';
import { isPending } from '../../common/pending.js';
import { reentry } from '../keys.js';

/**
 * Where `Memoize` can keep its results: a `Map`, an lru-cache, a Keyv or the like. Each method may return a promise.
 *
 * @example
 * const store: Store = new LRUCache({ max: 1000 });
 */
export interface Store {
  get(key: string): unknown;
  /** The values are objects. With a `ttl`, the milliseconds come as a third argument: `{ ttl }` for an lru-cache. */
  set(key: string, value: never): unknown;
  delete(key: string): unknown;
}

/** A promise, if a store is still at work. It never rejects. */
export type Done = Promise<unknown> | undefined;

export function allDone(work: Done[]): Done {
  const pending = work.filter(Boolean);
  return pending.length ? Promise.all(pending) : undefined;
}

const FAILED = {};

/** A store whose failures are warnings. Each answer is a plain value, or a plain promise that never rejects. */
export class SafeStore {
  constructor(
    private readonly store: Store,
    private readonly member: Member,
  ) {}

  /** A failure gives an empty object. */
  get(key: string): unknown {
    return this.ask('get', [key]);
  }

  /** Answers whether it went well. */
  set(key: string, value: object, ttl: number): boolean | Promise<boolean> {
    const lifetime = showsMethods(this.store, 'getRemainingTTL') ? { ttl: Math.ceil(ttl) } : Math.ceil(ttl);
    const args = ttl === Infinity ? [key, value] : [key, value, lifetime];
    return whenSettled(this.ask('set', args), (answer) => answer !== FAILED);
  }

  delete(key: string, onFailure?: () => void): Done {
    return whenSettled(this.ask('delete', [key]), (answer) => void (answer === FAILED && onFailure?.()));
  }

  private ask(method: keyof Store, args: unknown[]): unknown {
    const warn = (error: unknown): object =>
      warnOfFailure(this.member, `"${method}" of Memoize's store`, error) ?? FAILED;
    try {
      const answer = reentry.run(() => Reflect.apply(this.store[method], this.store, args));
      // A lazy answer has to be started, since nobody may be waiting for it.
      return isPending(answer) ? Promise.resolve(answer).catch(warn) : answer;
    } catch (error) {
      return warn(error);
    }
  }
}
