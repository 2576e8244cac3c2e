import type { Call } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';
import {
  checkOptions,
  COMMON_RULES,
  type CommonOptions,
  COUNT,
  either,
  FUNCTION,
  hasMethods,
  misuse,
  NOT_NEGATIVE,
  TEXT,
} from '../common/options.js';
import type { Store } from './store/safe-store.js';

/**
 * The options of `Memoize`.
 *
 * @example
 * const shared: MemoizeOptions = { store: new Keyv(), namespace: 'rates-v1', ttl: 60_000 };
 */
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
  /** Under a `namespace`, says whose results these are where the class's name does not, as after minifying. */
  owner?: string | ((call: Call<Parameters>) => string);
}

export function checkMemoizeOptions(options: MemoizeOptions): void {
  checkOptions('Memoize', options, {
    max: COUNT,
    ttl: NOT_NEGATIVE,
    key: FUNCTION,
    ...COMMON_RULES,
    store: ['an object with get, set and delete methods', (value) => hasMethods(value, 'get', 'set', 'delete')],
    namespace: TEXT,
    owner: either(TEXT, FUNCTION),
  });
  const { store, namespace, owner } = options;
  if (namespace && !store) throw misuse('"namespace" of Memoize needs a "store" to share the results in.');
  if (owner && !namespace) throw misuse('"owner" of Memoize needs a "namespace". Without one, no results are shared.');
}
