import { type Aspect, defineAspect, type Member, type MemberHooks, warnOnce } from '../../runtime/index.js';
import { checkOptions, misuse, ORDER, type OrderOptions } from '../common/options.js';
import { deliver, type Executor, type Outcome, Passage } from './passage.js';
import { hasMethods, isObservable } from '../common/shapes.js';
import { cannotServe, isPending, labelOf, promisesResult } from '../common/support.js';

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
export function Policy(policy: Executor, options: OrderOptions = {}): Aspect {
  if (!hasMethods(policy, 'execute')) {
    throw misuse('Policy needs an object with an execute method: @Policy(timeout(1000, TimeoutStrategy.Aggressive)).');
  }
  checkOptions('Policy', options, { order: ORDER });
  return defineAspect({
    name: 'Policy',
    group: Policy,
    order: options.order,
    forMember: (member, from) =>
      member.generator ? cannotServe(member, from, 'Policy', 'generator') : hooksFor(member, policy),
  });
}
