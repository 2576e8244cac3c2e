import { type Aspect, defineAspect, type Member, type MemberHooks, warnOnce } from '../../runtime/index.js';
import { asyncCure, cannotServe, labelOf, promisesResult } from '../common/members.js';
import { isObservable } from '../common/observables.js';
import {
  BOOLEAN,
  checkOptions,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  hasMethods,
  misuse,
} from '../common/options.js';
import { isPending } from '../common/pending.js';
import { deliver, Execution, type Executor, type Outcome, type PolicySettings } from './execution.js';
import { startKeepingLazy } from './lazy-results.js';

/**
 * The options of {@link Policy}.
 *
 * @example
 * Policy({ execute: (run) => queue.add(run) }, { keepContext: true });
 */
export interface PolicyOptions extends CommonOptions {
  /**
   * Whether the body runs in its caller's async context, wherever the policy starts it. By default it does under a
   * policy of cockatiel's, and not under any other, since some exist to set a context.
   */
  keepContext?: boolean;
}

const PLAIN_TYPE = /^(void|string|number|bigint|boolean)$|\[\]$/;

/** What a caller that cannot wait gets in place of the policy's promise. */
function plainOutcome(member: Member, immediate: Outcome | undefined, cure: string): Outcome {
  const problem = 'the policy of Policy returned a promise';
  if (!immediate) return { error: misuse(`${problem}, which ${labelOf(member)} cannot wait for. ${cure}`) };
  // An Observable has had a warning of its own.
  if (!('value' in immediate && isObservable(immediate.value))) {
    const message = `${problem}, but the body gave none, so the caller gets what the body gave. ${cure}`;
    warnOnce(member, 'Policy on a plain result', message);
  }
  return immediate;
}

function hooksFor(member: Member, settings: PolicySettings): MemberHooks {
  if (member.async) return { around: (call, proceed) => new Execution(settings, call, proceed).start() };
  if (settings.promisesResult) {
    return { around: (call, proceed) => startKeepingLazy(new Execution(settings, call, proceed)) };
  }

  // A caller that expects `false` would take a promise of it for a yes, so a plain answer has to stay plain.
  let isPlain = member.kind === 'setter' || PLAIN_TYPE.test(member.returnType ?? '');
  return {
    around(call, proceed) {
      const execution = new Execution(settings, call, proceed);
      const answer = execution.start();
      const { final, hasRun, immediate } = execution;
      if (final) return answer;
      // An error that is thrown says nothing of what the member returns.
      if (hasRun && !(immediate && 'error' in immediate)) isPlain = !!immediate;
      if (!isPlain || !isPending(answer)) return answer;
      execution.final = plainOutcome(member, immediate, settings.cure);
      return deliver(execution.final);
    },
  };
}

/**
 * Runs the body through anything that has `execute(fn)`, such as cockatiel's timeout, breaker and bulkhead.
 *
 * @example
 * const Quick = Policy(timeout(1000, TimeoutStrategy.Aggressive)); // Then put `@Quick` on an async method.
 */
export function Policy(policy: Executor, options: PolicyOptions = {}): Aspect {
  if (!hasMethods(policy, 'execute')) {
    throw misuse('Policy needs an object with an execute method: @Policy(timeout(1000, TimeoutStrategy.Aggressive)).');
  }
  checkOptions('Policy', options, { ...COMMON_RULES, keepContext: BOOLEAN });
  // With `execute`, these make up cockatiel's interface `IPolicy`.
  const isCockatiel = hasMethods(policy, 'onSuccess', 'onFailure');
  const { keepContext = isCockatiel } = options;
  return defineAspect({
    name: 'Policy',
    group: Policy,
    ...commonSettings(options),
    forMember(member, from) {
      if (member.generator) return cannotServe(member, from, 'Policy', 'generator');
      const cure = asyncCure(member, from);
      return hooksFor(member, { policy, isCockatiel, keepContext, promisesResult: promisesResult(member), cure });
    },
  });
}
