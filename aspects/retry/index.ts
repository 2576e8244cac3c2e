import {
  type Aspect,
  type Call,
  defineAspect,
  isLazy,
  type Member,
  type MemberHooks,
  warnOnce,
  whenSettled,
} from '../../runtime/index.js';
import { contain } from '../common/failures.js';
import { asyncCure, cannotServe, type Dictionary } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import {
  checkOptions,
  COUNT,
  either,
  FUNCTION,
  NOT_NEGATIVE,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  type Rule,
} from '../common/options.js';
import { Attempts, reentry, type RetrySettings, USUAL_DELAY } from './attempts.js';
import { policySignalOf, type Signal } from '../common/signals.js';

/**
 * The options of {@link Retry}.
 *
 * @example
 * const patient: RetryOptions = { attempts: 5, delay: 200, jitter: true };
 */
export interface RetryOptions<Parameters = Dictionary> extends CommonOptions {
  /** How many in all, the first included. Default 3. */
  attempts?: number;
  /**
   * Milliseconds before the second attempt, where the member returns a promise. Default 100. A function gives each
   * delay, or `undefined` for the usual one.
   */
  delay?: number | ((error: unknown, attempt: number, call: Call<Parameters>) => number | undefined);
  /** What each further delay is multiplied by. Default 2. */
  factor?: number;
  /** The longest that a delay may be. */
  maxDelay?: number;
  /** The share of each delay, from 0 to 1, that may be taken off at random. `true` is 1. Default 0. */
  jitter?: boolean | number;
  /** Whether an error is worth another attempt. By default all are, unless a parameter is a stream or an iterator. */
  when?: (error: unknown, attempt: number, call: Call<Parameters>) => boolean | PromiseLike<boolean>;
  /** Hears of each failure that is to be followed by another attempt. */
  onRetry?: (error: unknown, attempt: number, call: Call<Parameters>) => unknown;
  /** An `AbortSignal` that ends the attempts, besides those among the parameters. */
  signal?: (call: Call<Parameters>) => Signal | null | undefined;
}

const RULES: Record<string, Rule> = {
  attempts: COUNT,
  delay: either(NOT_NEGATIVE, FUNCTION),
  factor: NOT_NEGATIVE,
  when: FUNCTION,
  ...COMMON_RULES,
  maxDelay: NOT_NEGATIVE,
  jitter: [
    'true, false or a number from 0 to 1',
    (value) => typeof value === 'boolean' || (typeof value === 'number' && value >= 0 && value <= 1),
  ],
  onRetry: FUNCTION,
  signal: FUNCTION,
};

function hooksFor(
  member: Member,
  from: string,
  settings: RetrySettings,
  chooseSignal: RetryOptions['signal'],
): MemberHooks {
  const chosenFor =
    chooseSignal &&
    ((call: Call): unknown => contain(member, '"signal" of Retry', () => reentry.run(() => chooseSignal(call))));

  function onValue(value: unknown): unknown {
    warnIfObservable(member, 'Retry', value);
    // A lazy result arrives as it is when its caller uses it without awaiting it.
    if (isLazy(value)) warnOfTakenResult('can make no second attempt');
    return value;
  }

  function warnOfTakenResult(consequence: string): void {
    const reason = 'its caller took the outcome through a method of the result, as in get().json()';
    const cure =
      from === 'wrap'
        ? 'Make that whole call in an async function of your own, and put Retry there.'
        : 'Call that method inside the member.';
    warnOnce(member, 'Retry of a taken result', `Retry ${consequence}, because ${reason}. ${cure}`);
  }

  /** Another attempt could charge a card after the caller was told that it had failed. */
  function giveUp(error: unknown): never {
    warnOfTakenResult('made no second attempt');
    throw error;
  }

  return {
    // It calls `proceed` itself, which keeps an error's stack short enough to show the caller.
    around(call, proceed) {
      if (reentry.active) return proceed();
      // Read now, because they may be others by the time of a failure: a Policy lends its signal only for a while.
      const lent = policySignalOf(call.parameters);
      const chosen = chosenFor?.(call);
      let attempts: Attempts | undefined;
      const onRejected = (error: unknown, isTaken?: boolean): unknown =>
        isTaken ? giveUp(error) : (attempts ??= new Attempts(settings, call, [lent, chosen])).resume(error, proceed);
      for (;;) {
        try {
          const result = proceed();
          // An async member awaits its result in any case, so there is nothing in it to keep or to leave unstarted.
          if (member.async) return Promise.resolve(result).then(onValue, onRejected);
          return whenSettled(result, onValue, onRejected);
        } catch (error) {
          (attempts ??= new Attempts(settings, call, [lent, chosen])).allowAtOnce(error, asyncCure(member, from));
        }
      }
    },
  };
}

/**
 * Runs the body again when it fails. The last error is the one that error hooks and the caller see.
 *
 * @example
 * const Patient = Retry({ attempts: 5, delay: 200 }); // Then put `@Patient` on a method.
 */
export function Retry<Parameters = Dictionary>(options?: RetryOptions<Parameters>): Aspect;
export function Retry(options: RetryOptions = {}): Aspect {
  checkOptions('Retry', options, RULES);
  const { attempts = 3, delay = USUAL_DELAY, factor = 2, maxDelay = Infinity, jitter = 0, when, onRetry } = options;
  const settings = { attempts, delay, factor, maxDelay, jitter: Number(jitter), when, onRetry };
  const { signal } = options;
  return defineAspect({
    name: 'Retry',
    group: Retry,
    ...commonSettings(options),
    forMember: (member, from) =>
      member.generator ? cannotServe(member, from, 'Retry', 'generator') : hooksFor(member, from, settings, signal),
  });
}
