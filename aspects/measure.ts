import { type Aspect, defineAspect, type Member } from '../runtime/index.js';
import { checkOptions, misuse, type OrderOptions } from './options.js';
import { labelOf, Reentry } from './support.js';

export interface Measurement {
  member: Member;
  /** `'Bank.transfer'`, ready for a metric's label. */
  name: string;
  /** Milliseconds. */
  duration: number;
  /** `'error'` if the caller gets one. */
  outcome: 'success' | 'error';
  error: unknown;
}

const reentry = /* @__PURE__ */ new Reentry();

/** Reports how long each call took and how it ended. */
export function Measure(report: (measurement: Measurement) => void, options: OrderOptions = {}): Aspect {
  if (typeof report !== 'function')
    throw misuse('Measure needs a function to report to: @Measure((measurement) => ...).');
  checkOptions('Measure', options, {});
  return defineAspect({
    name: 'Measure',
    order: options.order,
    // Only an aspect that has been entered is told of a call that a later guard refuses.
    onEntry() {},
    onExit({ member, duration, failed, error }) {
      if (reentry.active) return;
      const outcome = failed ? 'error' : 'success';
      reentry.run(() =>
        report({ member, name: labelOf(member), duration, outcome, error: failed ? error : undefined }),
      );
    },
  });
}
