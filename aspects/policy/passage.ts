import { type Call, isControlFlow, isLazy, warnOnce, whenSettled } from '../../runtime/index.js';
import { labelOf } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import { misuse } from '../common/options.js';
import { ignore } from '../common/pending.js';
import { LentSignal } from './lent-signal.js';

/** Runs a function in its own way, as cockatiel's policies do. */
export interface Executor {
  execute(run: (context?: unknown) => unknown, signal?: never): unknown;
}

export type Outcome = { value: unknown } | { error: unknown };

export function deliver(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/** One call's way through a policy. */
export class Passage {
  hasRun = false;
  /** What the body gave without a promise, the last time that it ran. */
  immediate: Outcome | undefined;
  /** What the caller gets whatever the policy says. Once there is one, the body does not run again. */
  final: Outcome | undefined;
  private hasAnswered = false;
  private readonly signal: LentSignal;

  /** `promisesResult` says that the caller expects no more than a promise. */
  constructor(
    private readonly call: Call,
    private readonly proceed: () => unknown,
    private readonly promisesResult: boolean,
  ) {
    this.signal = new LentSignal(call.parameters);
  }

  through(policy: Executor): unknown {
    let answer: unknown;
    try {
      answer = policy.execute((context) => this.runBody(context), this.signal.own as never);
    } catch (error) {
      return this.end({ error });
    }
    this.hasAnswered = true;
    if (this.final && !this.promisesResult) {
      whenSettled(answer, ignore, ignore);
      return this.end(this.final);
    }
    return whenSettled(
      answer,
      (value) => this.end({ value }),
      (error) => this.end({ error }),
    );
  }

  private end(outcome: Outcome): unknown {
    this.signal.takeBack();
    return deliver(this.final ?? outcome);
  }

  private runBody(context: unknown): unknown {
    if (this.final) return undefined;
    this.signal.lend(Object(context).signal);
    this.hasRun = true;
    this.immediate = undefined;
    let result: unknown;
    try {
      result = this.proceed();
    } catch (error) {
      this.immediate = { error };
      return this.fail(error);
    }
    if (!this.promisesResult && isLazy(result)) return this.keepFromPolicy(result);

    let isImmediate = true;
    const onValue = (value: unknown): unknown => {
      if (isImmediate) this.immediate = { value };
      warnIfObservable(this.call.member, 'Policy', value);
      return value;
    };
    result = whenSettled(result, onValue, (error) => this.fail(error));
    isImmediate = false;
    return result;
  }

  /** A redirect is nothing for a breaker to count or for a retry to repeat, so the policy sees a success. */
  private fail(error: unknown): undefined {
    if (!isControlFlow(error)) throw error;
    this.final = { error };
    return undefined;
  }

  /**
   * A policy awaits what it gets, which would run a query that its caller had not finished building. So would the
   * promise that the caller has by now, if the policy made the body wait.
   */
  private keepFromPolicy(result: unknown): undefined {
    const { member } = this.call;
    const problem = 'returns a thenable that may start only when it is awaited';
    if (this.hasAnswered) {
      this.final = { error: misuse(`${labelOf(member)} ${problem}, which Policy must not do. Make the member async.`) };
    } else {
      this.final = { value: result };
      warnOnce(member, 'Policy on a lazy result', `it ${problem}, and so runs outside Policy. Make the member async.`);
    }
    return undefined;
  }
}
