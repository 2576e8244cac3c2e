import { type Member, whenSettled } from '../../runtime/index.js';
import { warnOfFailure } from '../common/failures.js';
import { ignore, isPending } from '../common/pending.js';
import { reentry } from './keys.js';
import type { Done } from './results.js';

/** A `Map`, an lru-cache, a Keyv or the like. Each method may return a promise. */
export interface Store {
  get(key: string): unknown;
  /** The values are objects. With a `ttl`, the milliseconds come as a third argument. */
  set(key: string, value: never): unknown;
  delete(key: string): unknown;
}

/** A store whose failures are misses. Each answer is a plain value, or a plain promise that never rejects. */
export class SafeStore {
  constructor(
    private readonly store: Store,
    private readonly member: Member,
  ) {}

  get(key: string): unknown {
    return this.ask('get', [key]);
  }

  set(key: string, value: object, ttl: number): Done {
    return this.tell('set', ttl === Infinity ? [key, value] : [key, value, Math.ceil(ttl)]);
  }

  delete(key: string): Done {
    return this.tell('delete', [key]);
  }

  private tell(method: keyof Store, args: unknown[]): Done {
    return whenSettled(this.ask(method, args), ignore);
  }

  private ask(method: keyof Store, args: unknown[]): unknown {
    const warn = (error: unknown): undefined => warnOfFailure(this.member, `"${method}" of Memoize's store`, error);
    try {
      const answer = reentry.run(() => Reflect.apply(this.store[method], this.store, args));
      // A lazy answer has to be started, since nobody may be waiting for it.
      return isPending(answer) ? Promise.resolve(answer).catch(warn) : answer;
    } catch (error) {
      return warn(error);
    }
  }
}
