import { type Aspect, defineAspect, type MemberHooks, whenSettled } from '../../runtime/index.js';
import { isPlainObject } from '../common/inspect.js';
import { cannotServe, type Dictionary, labelOf } from '../common/members.js';
import { commonSettings, misuse } from '../common/options.js';
import { ignore } from '../common/pending.js';
import { CachedMember } from './cached-member.js';
import { reentry } from './keys.js';
import { checkMemoizeOptions, type MemoizeOptions } from './options.js';
import { Owners, OWNERS } from './owners.js';
import { Results } from './results.js';
import { Identity, Names } from './store/identity.js';
import { PrivateRecords } from './store/private-records.js';
import type { Records } from './store/records.js';
import { SafeStore } from './store/safe-store.js';
import { SharedRecords } from './store/shared-records.js';

/**
 * What {@link Memoize} returns. With an async store, `clear` and `delete` return a promise.
 *
 * @example
 * const cache: MemoizeAspect = Memoize();
 * await cache.delete(users, { id: 7 });
 */
export interface MemoizeAspect extends Aspect {
  /** Forgets the results of one instance, or all. */
  clear(target?: object): Promise<void> | undefined;
  /** Forgets the results of an instance whose parameters of these names are equal: `delete(users, { id: 7 })`. */
  delete(target: object | undefined, parameters: object): Promise<void> | undefined;
}

function recordsFor(cached: CachedMember, options: MemoizeOptions, names: Names): Records | undefined {
  const { member, from } = cached;
  const { namespace } = options;
  if (!options.store) return undefined;
  const store = new SafeStore(options.store, member);
  if (!namespace) return new PrivateRecords(store, member);
  if (!member.name || typeof member.name === 'symbol') {
    throw misuse(`"namespace" of Memoize tells members apart by name, and ${labelOf(member)} has none. Name it.`);
  }
  return new SharedRecords(store, cached, namespace, new Identity(member, from === 'wrap', options, names));
}

function methodsFor(owners: Owners): Pick<MemoizeAspect, 'clear' | 'delete'> {
  return {
    clear: (target) =>
      whenSettled(target === undefined ? owners.evictEverywhere({}) : owners.evictFrom(target, {}), ignore),
    delete(target, parameters) {
      if (!isPlainObject(parameters)) {
        throw misuse('"delete" of Memoize takes an instance, and then parameters by name: delete(users, { id: 7 }).');
      }
      return whenSettled(owners.evictFrom(target, parameters), ignore);
    },
  };
}

/**
 * Remembers results for each instance, by arguments. Overlapping calls share one run, and failures are not kept.
 *
 * @example
 * const cache = Memoize({ ttl: 60_000 }); // Then put `@cache` on a method or a class.
 */
export function Memoize<Parameters = Dictionary>(options?: MemoizeOptions<Parameters>): MemoizeAspect;
export function Memoize(given: MemoizeOptions = {}): MemoizeAspect {
  checkMemoizeOptions(given);
  const options = { ...given };
  const owners = new Owners(options.namespace ? 'namespace' : options.store ? 'store' : 'memory');
  const names = new Names();

  function hooksFor(cached: CachedMember): MemberHooks {
    const resultsOf = owners.add(cached, () => new Results(cached, owners, recordsFor(cached, options, names)));
    return { around: (call, proceed) => (reentry.active ? proceed() : resultsOf(call.target).serve(call, proceed)) };
  }

  const aspect = defineAspect({
    name: 'Memoize',
    group: Memoize,
    ...commonSettings(options),
    forMember(member, from) {
      if (member.generator) return cannotServe(member, from, 'Memoize', 'generator');
      if (member.fingerprint?.endsWith('**')) {
        const problem = `A pointcut cannot put Memoize on ${labelOf(member)}, because its closures would share their results.`;
        throw misuse(`${problem} Leave it out of the pointcut, and write weave([Memoize()], ...) around it.`);
      }
      // Also after a failure, which may have come halfway.
      if (member.kind === 'setter') return { timed: false, onSettled: (call) => owners.evictGetter(call) };
      return hooksFor(new CachedMember(member, from, options));
    },
  });
  return Object.assign(Object.defineProperty(aspect, OWNERS, { value: owners }), methodsFor(owners));
}
