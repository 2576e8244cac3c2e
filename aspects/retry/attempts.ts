import { type Call, warnOnce } from '../../runtime/index.js';
import { contain } from '../common/failures.js';
import { labelOf } from '../common/members.js';
import { misuse } from '../common/options.js';
import { isPending } from '../common/pending.js';
import { Reentry } from '../common/reentry.js';
import { isFailure } from '../common/redirects.js';
import { isAborted, isSignal, type Signal, signalsIn, unlessAborted, UNSUBSCRIBED } from '../common/signals.js';
import { pause } from './pause.js';
import { mayHaveSpentArgument } from './spent-arguments.js';

type Callback<Answer> = (error: unknown, attempt: number, call: Call) => Answer;

export interface RetrySettings {
  attempts: number;
  delay: number | Callback<number | undefined>;
  factor: number;
  maxDelay: number;
  /** The share of a delay that may be taken off at random. */
  jitter: number;
  when?: Callback<unknown>;
  onRetry?: Callback<unknown>;
}

export const USUAL_DELAY = 100;

export const reentry = /* @__PURE__ */ new Reentry();

/** The attempts of one call, from its first failure on. */
export class Attempts {
  private failures = 0;
  private error: unknown;
  private readonly signals: Signal[];

  constructor(
    private readonly settings: RetrySettings,
    private readonly call: Call,
    signals: unknown[],
  ) {
    this.signals = signals.filter(isSignal).concat(signalsIn(call));
  }

  /** After an error that was thrown, when there can be no waiting. Returns only if there is to be another attempt. */
  allowAtOnce(error: unknown, cure: string): void {
    const verdict = this.judge(error);
    if (isPending(verdict)) {
      const member = labelOf(this.call.member);
      const message = `"when" of Retry returned a promise, which ${member} cannot wait for. ${cure}`;
      throw Object.assign(misuse(message), { cause: error });
    }
    if (!verdict) throw error;
    this.ask('onRetry', this.settings.onRetry);
    this.stopIfAborted();
  }

  /** After a rejection. Makes the remaining attempts. */
  async resume(error: unknown, proceed: () => unknown): Promise<unknown> {
    for (;;) {
      try {
        await this.allowAfterDelay(error);
        this.stopIfAborted();
      } catch (reason) {
        if (reason === UNSUBSCRIBED) return 'unsubscribed';
        throw reason;
      }
      try {
        return await proceed();
      } catch (next) {
        error = next;
      }
    }
  }

  private async allowAfterDelay(error: unknown): Promise<void> {
    const verdict = await this.waitFor(this.judge(error));
    if (!verdict) throw error;
    await this.waitFor(this.ask('onRetry', this.settings.onRetry));
    await pause(this.delay(), this.signals);
  }

  /** Counts a failure, and says whether it is worth another attempt. */
  private judge(error: unknown): unknown {
    const { attempts, when } = this.settings;
    this.error = error;
    if (++this.failures >= attempts || !isFailure(error)) return false;
    this.stopIfAborted();
    if (when) return this.ask('when', when);
    if (!mayHaveSpentArgument(this.call)) return true;
    warnOnce(
      this.call.member,
      'Retry with a stream',
      'Retry made no second attempt, because the first may have used up a stream or an iterator among the parameters. ' +
        'Open it inside the member, or give Retry a "when" that decides.',
    );
    return false;
  }

  private delay(): number {
    const { delay, factor, maxDelay, jitter } = this.settings;
    const first = typeof delay === 'number' ? delay : USUAL_DELAY;
    const asked = typeof delay === 'function' ? this.askForDelay(delay) : undefined;
    // Zero times a factor that has grown to Infinity is not a number.
    const full = asked ?? (first && first * factor ** (this.failures - 1));
    const capped = Math.min(full, maxDelay, Number.MAX_VALUE);
    // Next fails a prerender that asks for a random number or the time.
    return jitter ? capped * (1 - jitter * Math.random()) : capped;
  }

  private askForDelay(delay: Callback<unknown>): number | undefined {
    const answer = this.ask('delay', delay);
    if (answer === undefined || (typeof answer === 'number' && answer >= 0)) return answer;
    const message = '"delay" of Retry must return milliseconds, or undefined. The usual delay was used.';
    warnOnce(this.call.member, 'delay of Retry', message);
    return undefined;
  }

  /** What a callback throws must not take the place of the real error. */
  private ask(option: string, callback: Callback<unknown> | undefined): unknown {
    const { call, error, failures } = this;
    return contain(call.member, `"${option}" of Retry`, () => reentry.run(() => callback?.(error, failures, call)));
  }

  private async waitFor(answer: unknown): Promise<unknown> {
    if (!isPending(answer)) return answer;
    const arrived = await unlessAborted(answer, this.signals);
    this.stopIfAborted();
    return arrived;
  }

  private stopIfAborted(): void {
    const signal = this.signals.find(isAborted);
    if (signal) throw signal.reason === undefined ? this.error : signal.reason;
  }
}
