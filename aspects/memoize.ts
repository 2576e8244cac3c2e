import { type Aspect, type Call, defineAspect, isLazy, type Member, whenSettled } from '../runtime/index.js';
import { Cache } from './cache.js';
import { checkOptions, COUNT, FUNCTION, NOT_NEGATIVE, type OrderOptions } from './options.js';
import { Reentry } from './support.js';

export interface MemoizeOptions extends OrderOptions {
  /** How many results to keep for each member of each instance. Default 100. */
  max?: number;
  /** Milliseconds for which a result is good, from when it arrives. Default: for ever. */
  ttl?: number;
  /** One value, compared by identity, to stand for the arguments. */
  key?: (parameters: Call['parameters'], call: Call) => unknown;
}

interface Entry {
  result: unknown;
  expires: number;
}

function argumentsOf({ member, parameters, arguments: read }: Call): unknown[] {
  const keys: unknown[] = [];
  for (const name of Object.keys(parameters)) {
    // The array of a rest parameter is new on every call.
    if (name === member.restParameter) keys.push(parameters[name].length, ...parameters[name]);
    else keys.push(parameters[name]);
  }
  return read ? keys.concat(Array.from(read)) : keys;
}

const reentry = /* @__PURE__ */ new Reentry();

/** Remembers results for each instance, by arguments. Overlapping calls share one promise, and failures are not kept. */
export function Memoize(options: MemoizeOptions = {}): Aspect {
  checkOptions('Memoize', options, { max: COUNT, ttl: NOT_NEGATIVE, key: FUNCTION });
  const { max = 100, ttl = Infinity, key, order } = options;
  const caches = new WeakMap<Member, WeakMap<object, Cache<Entry>>>();

  function cacheFor({ member, target }: Call): Cache<Entry> {
    const owner: object = Object(target) === target ? target : member;
    if (!caches.has(member)) caches.set(member, new WeakMap());
    const byOwner = caches.get(member)!;
    if (!byOwner.has(owner)) byOwner.set(owner, new Cache(max));
    return byOwner.get(owner)!;
  }

  // The wall clock, because a monotonic one may stand still while a device sleeps.
  const expiry = (): number => (ttl === Infinity ? ttl : Date.now() + ttl);

  return defineAspect({
    name: 'Memoize',
    order,
    around(call, proceed) {
      if (call.member.kind === 'setter' || reentry.active) return proceed();
      const cache = cacheFor(call);
      const keys = key ? [reentry.run(() => key(call.parameters, call))] : argumentsOf(call);
      const known = cache.get(keys);
      if (known && (known.expires === Infinity || Date.now() < known.expires)) return known.result;

      const entry: Entry = { result: proceed(), expires: Infinity };
      if (isLazy(entry.result)) return entry.result;
      entry.result = whenSettled(
        entry.result,
        (value) => {
          entry.expires = expiry();
          return value;
        },
        (error) => {
          cache.delete(keys, entry);
          throw error;
        },
      );
      cache.set(keys, entry);
      return entry.result;
    },
  });
}
