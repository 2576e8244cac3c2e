import { type Aspect, type Call, defineAspect, whenSettled } from '../runtime/index.js';
import { checkOptions, COUNT, FUNCTION, NOT_NEGATIVE, misuse, type OrderOptions } from './options.js';
import { labelOf, Reentry } from './support.js';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;

export interface RetryOptions extends OrderOptions {
  /** How many in all, the first included. Default 3. */
  attempts?: number;
  /** Milliseconds before the second attempt, where the member returns a promise. Default 100. */
  delay?: number;
  /** What each further delay is multiplied by. Default 2. */
  factor?: number;
  /** Whether an error is worth another attempt. By default, all are. */
  when?: (error: unknown, attempt: number, call: Call) => boolean | PromiseLike<boolean>;
}

/** Timers fire at once when given more. */
const LONGEST_DELAY = 2 ** 31 - 1;

const reentry = /* @__PURE__ */ new Reentry();

/** Runs the body again when it fails. The last error is the one that error hooks and the caller see. */
export function Retry(options: RetryOptions = {}): Aspect {
  checkOptions('Retry', options, { attempts: COUNT, delay: NOT_NEGATIVE, factor: NOT_NEGATIVE, when: FUNCTION });
  const { attempts = 3, delay = 100, factor = 2, when = () => true, order } = options;

  const pauseAfter = (attempt: number): Promise<void> =>
    new Promise((resume) => void setTimeout(resume, Math.min(delay * factor ** (attempt - 1), LONGEST_DELAY)));

  return defineAspect({
    name: 'Retry',
    order,
    around(call, proceed) {
      if (reentry.active) return proceed();
      const isWorthRetrying = (error: unknown, attempt: number): unknown =>
        attempt < attempts && reentry.run(() => when(error, attempt, call));

      const retryLater = async (error: unknown, failed: number): Promise<unknown> => {
        for (let attempt = failed; await isWorthRetrying(error, attempt); attempt++) {
          await pauseAfter(attempt);
          try {
            return await proceed();
          } catch (next) {
            error = next;
          }
        }
        throw error;
      };

      for (let attempt = 1; ; attempt++) {
        try {
          return whenSettled(
            proceed(),
            (value) => value,
            (error) => retryLater(error, attempt),
          );
        } catch (error) {
          // A member that throws cannot wait, and a promise from `when` is no yes.
          const verdict = isWorthRetrying(error, attempt);
          if (
            whenSettled(
              verdict,
              (value) => value,
              () => {},
            ) !== verdict &&
            verdict
          )
            throw Object.assign(
              misuse(
                `"when" of Retry returned a promise, which ${labelOf(call.member)} cannot wait for. Make the member async.`,
              ),
              { cause: error },
            );
          if (!verdict) throw error;
        }
      }
    },
  });
}
