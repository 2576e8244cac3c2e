import { type Aspect, defineAspect, type Member, type MemberHooks, warnOnce } from '../../runtime/index.js';
import { cannotServe, labelOf, promisesResult } from '../common/members.js';
import { isObservable } from '../common/observables.js';
import {
  checkOptions,
  hasMethods,
  misuse,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
} from '../common/options.js';
import { isPending } from '../common/pending.js';
import { deliver, type Executor, type Outcome, Passage } from './passage.js';

const PLAIN_TYPE = /^(void|string|number|bigint|boolean)$|\[\]$/;

/** What a caller that cannot wait gets in place of the policy's promise. */
function plainOutcome(member: Member, immediate: Outcome | undefined): Outcome {
  const problem = 'the policy of Policy returned a promise';
  if (!immediate) {
    return { error: misuse(`${problem}, which ${labelOf(member)} cannot wait for. Make the member async.`) };
  }
  // An Observable has had a warning of its own.
  if (!('value' in immediate && isObservable(immediate.value))) {
    const message = `${problem}, but the body gave none, so the caller gets what it did give. Make the member async.`;
    warnOnce(member, 'Policy on a plain result', message);
  }
  return immediate;
}

function hooksFor(member: Member, policy: Executor): MemberHooks {
  if (promisesResult(member)) return { around: (call, proceed) => new Passage(call, proceed, true).through(policy) };

  // A caller that expects `false` would take a promise of it for a yes, so a plain answer has to stay plain.
  let isPlain = member.kind === 'setter' || PLAIN_TYPE.test(member.returnType ?? '');
  return {
    around(call, proceed) {
      const passage = new Passage(call, proceed, false);
      const answer = passage.through(policy);
      const { final, hasRun, immediate } = passage;
      if (final) return answer;
      // An error that is thrown says nothing of what the member returns.
      if (hasRun && !(immediate && 'error' in immediate)) isPlain = !!immediate;
      if (!isPlain || !isPending(answer)) return answer;
      passage.final = plainOutcome(member, immediate);
      return deliver(passage.final);
    },
  };
}

/** Runs the body through anything that has `execute(fn)`, such as cockatiel's timeout, breaker and bulkhead. */
export function Policy(policy: Executor, options: CommonOptions = {}): Aspect {
  if (!hasMethods(policy, 'execute')) {
    throw misuse('Policy needs an object with an execute method: @Policy(timeout(1000, TimeoutStrategy.Aggressive)).');
  }
  checkOptions('Policy', options, COMMON_RULES);
  return defineAspect({
    name: 'Policy',
    group: Policy,
    ...commonSettings(options),
    forMember: (member, from) =>
      member.generator ? cannotServe(member, from, 'Policy', 'generator') : hooksFor(member, policy),
  });
}
