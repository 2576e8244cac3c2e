import {
  type Aspect,
  type Call,
  defineAspect,
  type Member,
  type MemberHooks,
  warnOnce,
  whenSettled,
} from '../../runtime/index.js';
import { keysFor, reentry } from './keys.js';
import { Owners, OWNERS } from './owners.js';
import { type CacheSettings, Results } from './results.js';
import { SharedResults } from './shared-results.js';
import { uniqueId } from './store-key.js';
import type { Store } from './store.js';
import { StoredResults } from './stored-results.js';
import { isObject, isPlainObject } from '../common/inspect.js';
import { cannotServe, type Dictionary, labelOf } from '../common/members.js';
import {
  checkOptions,
  COUNT,
  FUNCTION,
  hasMethods,
  misuse,
  NOT_NEGATIVE,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  type Rule,
  TEXT,
} from '../common/options.js';
import { ignore } from '../common/pending.js';

export interface MemoizeOptions<Parameters = Dictionary> extends CommonOptions {
  /** How many results to keep for each member of each instance. Default 100, or 10,000 with a `store`. */
  max?: number;
  /** Milliseconds for which a result is good, from when it arrives. Default: for ever. */
  ttl?: number;
  /** One value, or an array of values, to stand for the arguments. It gets them all in one object. */
  key?: (parameters: Parameters, call: Call<Parameters>) => unknown;
  /** Where to keep the results, in place of memory. */
  store?: Store;
  /** Shares the results in `store` among all instances and processes that give this name. */
  namespace?: string;
}

/** Both methods return a promise if the store does. */
export interface MemoizeAspect extends Aspect {
  /** Forgets the results of one instance, or all. */
  clear(target?: object): Promise<void> | undefined;
  /** Forgets the results of an instance whose parameters of these names are equal: `delete(users, { id: 7 })`. */
  delete(target: object | undefined, parameters: object): Promise<void> | undefined;
}

const RULES: Record<string, Rule> = {
  max: COUNT,
  ttl: NOT_NEGATIVE,
  key: FUNCTION,
  ...COMMON_RULES,
  store: ['an object with get, set and delete methods', (value) => hasMethods(value, 'get', 'set', 'delete')],
  namespace: TEXT,
};

function createResults(settings: CacheSettings, { store, namespace }: MemoizeOptions): Results {
  if (!store) return new Results(settings);
  return namespace ? new SharedResults(settings, store, namespace) : new StoredResults(settings, store, uniqueId());
}

function hooksFor(member: Member, isWrapped: boolean, options: MemoizeOptions, owners: Owners): MemberHooks | false {
  // Also after a failure, which may have come halfway.
  if (member.kind === 'setter') return { timed: false, onSettled: (call) => owners.evictGetter(call) };

  const { store, max = store ? 10_000 : 100, ttl = Infinity, key, namespace } = options;
  if (namespace && (!member.name || typeof member.name === 'symbol')) {
    throw misuse(`"namespace" of Memoize tells members apart by name, and ${labelOf(member)} has none. Name it.`);
  }
  // Each wrapped instance of a class has members of its own, and those are meant to share.
  const isOfWrappedClass =
    isWrapped && !['', 'Object', 'Function'].includes(member.className) && member.kind !== 'function';
  if (namespace && !key && !isOfWrappedClass && !owners.claimName(member)) {
    const reason = 'another member of this name has the same "namespace" of Memoize, so nothing is kept for this one.';
    warnOnce(member, 'namespace of Memoize', `${reason} Give each a namespace, or a "key" that tells them apart.`);
    return false;
  }
  // A store compares objects by their data.
  const mayHaveEqual = (value: unknown): boolean => !!key || (!!store && isObject(value));
  const isByParameters = !key && !store && member.restParameter === undefined;
  const settings = { member, keysOf: keysFor(member, key, isWrapped), isByParameters, mayHaveEqual, max, ttl };
  const resultsOf = owners.add(member, isWrapped, () => createResults(settings, options));
  return { around: (call, proceed) => (reentry.active ? proceed() : resultsOf(call.target).serve(call, proceed)) };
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

/** Remembers results for each instance, by arguments. Overlapping calls share one promise, and failures are not kept. */
export function Memoize<Parameters = Dictionary>(options?: MemoizeOptions<Parameters>): MemoizeAspect;
export function Memoize(given: MemoizeOptions = {}): MemoizeAspect {
  checkOptions('Memoize', given, RULES);
  const options = { ...given };
  const { store, namespace } = options;
  if (namespace && !store) throw misuse('"namespace" of Memoize needs a "store" to share the results in.');
  const owners = new Owners(namespace ? 'namespace' : store ? 'store' : 'memory');
  const aspect = defineAspect({
    name: 'Memoize',
    group: Memoize,
    ...commonSettings(options),
    forMember: (member, from) =>
      member.generator
        ? cannotServe(member, from, 'Memoize', 'generator')
        : hooksFor(member, from === 'wrap', options, owners),
  });
  return Object.assign(Object.defineProperty(aspect, OWNERS, { value: owners }), methodsFor(owners));
}
