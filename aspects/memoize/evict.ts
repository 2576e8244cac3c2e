import { type Aspect, type Call, defineAspect, isControlFlow, isLazy, warnOnce } from '../../runtime/index.js';
import { type Owners, OWNERS } from './owners.js';
import type { MemoizeAspect } from './index.js';
import { checkOptions, misuse, COMMON_RULES, type CommonOptions, commonSettings } from '../common/options.js';

/** A server action writes and then redirects, which Next does by throwing. */
const mayHaveWritten = (call: Call): boolean => !call.failed || (!call.stopped && isControlFlow(call.error));

/**
 * After its member succeeds, deletes the entries of `cache` whose parameters of the same names are equal, or all of
 * the instance's if they share no name.
 */
export function Evict(cache: MemoizeAspect, options: CommonOptions = {}): Aspect {
  const owners: Owners | undefined = Object(cache)[OWNERS];
  if (!owners)
    throw misuse('Evict needs the aspect that Memoize returned: const cache = Memoize(), then @Evict(cache).');
  checkOptions('Evict', options, COMMON_RULES);
  /** Calls that have returned a query, which writes nothing until it is awaited. */
  const unfinished = new WeakSet<Call>();

  return defineAspect({
    name: 'Evict',
    group: Evict,
    ...commonSettings(options),
    timed: false,
    // An exit hook runs after every `around`, and so after a transaction's commit. The caller waits for a slow store.
    onExit(call) {
      if (!mayHaveWritten(call)) return undefined;
      if (!isLazy(call.returnValue)) return owners.evictAfter(call);
      unfinished.add(call);
      return undefined;
    },
    onSettled(call) {
      if (unfinished.has(call) && mayHaveWritten(call)) owners.evictAfter(call);
      if (!isLazy(call.returnValue)) return;
      const reason = 'its result was used without being awaited, so Evict has run ahead of the write.';
      warnOnce(call.member, 'Evict on a lazy result', `${reason} Make the member async.`);
    },
  });
}
