// An app may hold a copy of the runtime that knows only the four hooks of the first release, and no `attach`. It would
// skip the rest without a word, so it is given four hooks that do the attaching, at a member's first call.
import type { AspectDefinition, Call, Hooks, Member } from '../types.js';
import type { Advice, Seat } from './advice.js';
import { needsNewerRuntime } from './decorator.js';
import { hasHook } from './hooks.js';
import { observerOf } from './observer.js';

export function withAttach(advice: Advice, attach: (seat: Seat) => Advice | undefined): Advice {
  const own: AspectDefinition = advice.hooks;
  // That runtime refuses an `around` on a generator before it says which member it has, so one is given only at need.
  const mayGoAround = !!own.around || !hasHook(own);
  const attached = new WeakMap<Member, Advice>();

  function adviceOf({ member }: Call): Advice {
    if (!attached.has(member)) {
      const found = attach({ member, description: {}, from: 'class', takes: () => true });
      // An error hook always votes, so there cannot be one that stands ready in case it is wanted.
      const isUnforeseen = (found?.hooks.onError && !own.onError) || (found?.hooks.around && !mayGoAround);
      if (isUnforeseen) throw needsNewerRuntime(advice.name);
      attached.set(member, found ?? { ...advice, hooks: {} });
    }
    return attached.get(member)!;
  }

  const hooks: Hooks = {
    onEntry: (call) => adviceOf(call).hooks.onEntry?.(call),
    onError: own.onError && ((call) => adviceOf(call).hooks.onError?.(call)),
    onExit(call) {
      const found = adviceOf(call);
      const answer = found.hooks.onExit?.(call);
      const { returnValue } = call;
      if (found.hooks.onSettled) observerOf(found, call.member)(call);
      call.returnValue = returnValue;
      return answer;
    },
  };
  if (mayGoAround) {
    hooks.around = (call, proceed) => {
      const found = adviceOf(call).hooks;
      return found.around ? found.around(call, proceed) : proceed();
    };
  }
  return { ...advice, hooks, attach };
}
