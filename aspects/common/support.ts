import { type Call, type Member, warnOnce, whenSettled } from '../../runtime/index.js';
import { misuse } from './options.js';
import { isObservable } from './shapes.js';

export type Dictionary = Call['parameters'];

export const labelOf = ({ className, name }: Member): string =>
  (className && `${className}.`) + (String(name) || 'anonymous');

export const promisesResult = ({ async, returnType = '' }: Member): boolean =>
  async || (/^Promise(Like)?\s*</.test(returnType) && !returnType.endsWith('[]'));

/** `forMember`'s answer for a member that an aspect cannot serve: an error only if the aspect stands on it. */
export function cannotServe(member: Member, from: string, aspect: string, kind: string): false {
  if (from !== 'member') return false;
  throw misuse(`${aspect} cannot advise the ${kind} ${labelOf(member)}. Remove it from that member.`);
}

export const ignore = (): void => {};

/** Whether an answer has still to be waited for. Its rejection then counts as handled. */
export function isPending(answer: unknown): boolean {
  let hasArrived = false;
  whenSettled(answer, () => (hasArrived = true), ignore);
  return !hasArrived;
}

/** For a failure of code that only serves a call, such as a logger or a store. The call goes on without it. */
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

/** An Observable does its work when it is subscribed to, and by then the call is over. */
export function warnIfObservable(member: Member, aspect: string, result: unknown, cure: string): void {
  if (!isObservable(result)) return;
  const message = `it returns an Observable, whose values and errors ${aspect} never sees. ${cure}`;
  warnOnce(member, `${aspect} on an Observable`, message);
}

/** Knows when advice is running, so that advice which calls an advised member does not advise itself without end. */
export class Reentry {
  active = false;

  run<Result>(advice: () => Result): Result {
    const outer = this.active;
    this.active = true;
    try {
      return advice();
    } finally {
      this.active = outer;
    }
  }
}

/** For an aspect whose `forMember` gives no `around`. A runtime of the first release then lets it advise generators. */
export const NO_AROUND = { onEntry: ignore };
