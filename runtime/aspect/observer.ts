import type { Call, Dictionary, Member } from '../types.js';
import { isThenable } from '../values.js';
import { warnOnce } from '../warn.js';
import type { Advice } from './advice.js';

function warnOfFailure({ name, source }: Advice, member: Member, error: unknown): void {
  let reason = '';
  try {
    reason = String(error);
  } catch {
    // Not everything that can be thrown can be printed.
  }
  warnOnce(
    member,
    source,
    `onSettled of ${name} failed, and the call went on. Handle the error in the hook. ${reason}`,
  );
}

function warnOfRejection(advice: Advice, member: Member, answer: unknown): void {
  if (isThenable(answer)) answer.then(undefined, (error) => warnOfFailure(advice, member, error));
}

/** An `onSettled` hook, made so that nothing that it assigns, returns or throws reaches the caller or the next hook. */
export function observerOf(advice: Advice, member: Member): (call: Call) => true {
  const hook = advice.hooks.onSettled!.bind(advice.hooks);
  return (call: Dictionary) => {
    const { result, error, failed } = call;
    try {
      const answer = hook(call as Call);
      // The call's own result may be a query that is not meant to start.
      if (answer !== undefined && answer !== result) warnOfRejection(advice, member, answer);
    } catch (thrown) {
      warnOfFailure(advice, member, thrown);
    }
    call.result = result;
    call.error = error;
    call.failed = failed;
    return true;
  };
}
