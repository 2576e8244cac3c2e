// Code that only serves a call, such as a logger or a store, may fail. The call then goes on without it.
import { type Member, warnOnce, whenSettled } from '../../runtime/index.js';

export function warnOfFailure(member: Member, culprit: string, error: unknown): undefined {
  const { message } = Object(error);
  const reason = typeof message === 'string' ? `: ${JSON.stringify(message.slice(0, 200))}` : '';
  warnOnce(member, culprit, `${culprit} failed${reason}. The call went on without it. Fix it, or catch its errors.`);
  return undefined;
}

/** Runs `action`, and turns what it throws or rejects with into a warning and an answer of `undefined`. */
export function contain(member: Member, culprit: string, action: () => unknown): unknown {
  const warn = (error: unknown): undefined => warnOfFailure(member, culprit, error);
  try {
    return whenSettled(action(), (answer) => answer, warn);
  } catch (error) {
    return warn(error);
  }
}
