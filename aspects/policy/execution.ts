import { type Call, isLazy, warnOnce, whenSettled } from '../../runtime/index.js';
import { labelOf } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import { misuse } from '../common/options.js';
import { ignore } from '../common/pending.js';
import { isFailure } from '../common/redirects.js';
import { captureContext, type InContext } from './async-context.js';
import { LentSignal } from './lent-signal.js';

/**
 * What `Policy` takes: anything that runs a function in its own way, as cockatiel's policies do.
 *
 * @example
 * const limit = pLimit(2);
 * const twoAtOnce: Executor = { execute: (run) => limit(run) };
 */
export interface Executor {
  execute(run: (context?: unknown) => unknown, signal?: never): unknown;
}

export interface PolicySettings {
  policy: Executor;
  isCockatiel: boolean;
  keepContext: boolean;
  /** Whether the caller expects no more than a promise. */
  promisesResult: boolean;
  /** How to make this member return a real promise. */
  cure: string;
}

export type Outcome = { value: unknown } | { error: unknown };

export function deliver(outcome: Outcome): unknown {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/** The policies whose bodies are on the stack. */
const entered: Executor[] = [];

/** One call's way through a policy. */
export class Execution {
  hasRun = false;
  /** What the body gave without a promise, the last time that it ran. */
  immediate: Outcome | undefined;
  /** What the caller gets whatever the policy says. Once there is one, the body does not run again. */
  final: Outcome | undefined;
  /** Stands between each result of the body and the policy. */
  intercept: ((result: unknown) => unknown) | undefined;
  private hasAnswered = false;
  private readonly signal: LentSignal;
  private readonly inContext: InContext | undefined;

  constructor(
    private readonly settings: PolicySettings,
    private readonly call: Call,
    private readonly proceed: () => unknown,
  ) {
    this.signal = new LentSignal(call.parameters, settings.isCockatiel);
    this.inContext = settings.keepContext ? captureContext() : undefined;
  }

  /** `resume` gives the first attempt's result, if the body has run already. */
  start(resume?: () => unknown): unknown {
    const { policy, promisesResult } = this.settings;
    const attempt = (context: unknown): unknown => {
      const resumed = resume;
      resume = undefined;
      return this.inContext ? this.inContext(() => this.runBody(context, resumed)) : this.runBody(context, resumed);
    };
    let answer: unknown;
    try {
      answer = policy.execute(attempt, this.signal.forPolicy as never);
    } catch (error) {
      return this.end({ error });
    }
    this.hasAnswered = true;
    if (!this.hasRun && entered.includes(policy)) this.warnOfNesting();
    if (this.final && !promisesResult) {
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

  private runBody(context: unknown, resume: (() => unknown) | undefined): unknown {
    if (this.final) return undefined;
    const detachSignal = this.signal.lend(Object(context).signal, !!resume);
    this.hasRun = true;
    this.immediate = undefined;
    let result: unknown;
    entered.push(this.settings.policy);
    try {
      result = resume ? resume() : this.proceed();
    } catch (error) {
      this.immediate = { error };
      return this.fail(error);
    } finally {
      entered.pop();
    }
    if (this.intercept) result = this.intercept(result);
    else if (!this.settings.promisesResult && isLazy(result)) {
      detachSignal();
      return this.keepFromPolicy(result);
    }

    let isImmediate = true;
    const onValue = (value: unknown): unknown => {
      if (isImmediate) this.immediate = { value };
      detachSignal();
      warnIfObservable(this.call.member, 'Policy', value);
      return value;
    };
    result = whenSettled(result, onValue, (error) => this.fail(error));
    isImmediate = false;
    return result;
  }

  /** A redirect is nothing for a breaker to count or for a retry to repeat, so the policy sees a success. */
  private fail(error: unknown): undefined {
    if (isFailure(error)) throw error;
    this.final = { error };
    return undefined;
  }

  /**
   * A policy awaits what it gets, which would run a query that its caller had not finished building. So would the
   * promise that the caller has by now, if the policy made the body wait.
   */
  private keepFromPolicy(result: unknown): undefined {
    const { member } = this.call;
    const { cure } = this.settings;
    const problem = 'returns a thenable that may start only when it is awaited';
    if (this.hasAnswered) {
      this.final = { error: misuse(`${labelOf(member)} ${problem}, which Policy must not do. ${cure}`) };
    } else {
      this.final = { value: result };
      warnOnce(member, 'Policy on a lazy result', `it ${problem}, and so runs outside Policy. ${cure}`);
    }
    return undefined;
  }

  /** No error, because the outer call may never wait for this one, and then all is well. */
  private warnOfNesting(): void {
    if (!this.settings.isCockatiel) return;
    const problem =
      'it was called by a member that has the same Policy, and has to wait for a place in its bulkhead. ' +
      'If the calls that hold all the places wait for calls like this one, they hang for ever.';
    const cure = 'Put the Policy on only one of the two members, or give each a bulkhead of its own.';
    warnOnce(this.call.member, 'Policy inside itself', `${problem} ${cure}`);
  }
}
