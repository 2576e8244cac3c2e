import { type Aspect, type Call, defineAspect, isLazy, type MemberHooks, warnOnce } from '../../runtime/index.js';
import { asyncCure, NO_AROUND } from '../common/members.js';
import { checkOptions, COMMON_RULES, type CommonOptions, commonSettings, misuse } from '../common/options.js';
import { isFailure } from '../common/redirects.js';
import type { MemoizeAspect } from './index.js';
import { type Owners, OWNERS } from './owners.js';

/** An action writes and then redirects, which frameworks do by throwing. */
const mayHaveWritten = (call: Call): boolean => !call.stopped && !(call.failed && isFailure(call.error));

function hooksFor(owners: Owners, cure: string): MemberHooks {
  /** For each call that is running, what tells the cache that it has ended. */
  const running = new WeakMap<Call, (() => void) | undefined>();
  /** Calls that have returned a query, which writes nothing until it is awaited. */
  const unfinished = new WeakSet<Call>();
  return {
    // A cache that was made by version 0.1 has no `beginWrite`.
    onEntry: (call) => void running.set(call, owners.beginWrite?.(call)),
    // An exit hook runs after every `around`, and so after a transaction's commit. The caller waits for a slow store.
    onExit(call) {
      running.get(call)?.();
      if (!mayHaveWritten(call)) return undefined;
      if (!isLazy(call.returnValue)) return owners.evictAfter(call);
      unfinished.add(call);
      return undefined;
    },
    onSettled(call) {
      if (unfinished.has(call) && mayHaveWritten(call)) owners.evictAfter(call);
      if (!isLazy(call.returnValue)) return;
      const reason = 'its result was used without being awaited, so Evict has run ahead of the write.';
      warnOnce(call.member, 'Evict on a lazy result', `${reason} ${cure}`);
    },
  };
}

/**
 * After its member succeeds, deletes the entries of `cache` whose parameters of the same names are equal, or all of
 * the instance's if they share no name. While the member runs, those entries are neither read nor kept.
 *
 * @example
 * const cache = Memoize(); // Put `@cache` on `find(id)`,
 * const Writes = Evict(cache); // and `@Writes` on `rename(id, name)`.
 */
export function Evict(cache: MemoizeAspect, options: CommonOptions = {}): Aspect {
  const owners: Owners | undefined = Object(cache)[OWNERS];
  if (!owners) {
    throw misuse('Evict needs the aspect that Memoize returned: const cache = Memoize(), then @Evict(cache).');
  }
  checkOptions('Evict', options, COMMON_RULES);
  return defineAspect({
    ...NO_AROUND,
    name: 'Evict',
    group: Evict,
    ...commonSettings(options),
    timed: false,
    forMember: (member, from) => hooksFor(owners, asyncCure(member, from)),
  });
}
