import {
  type Aspect,
  type Call,
  defineAspect,
  isControlFlow,
  type Member,
  type MemberHooks,
} from '../../runtime/index.js';
import { contain } from '../common/failures.js';
import { labelOf, NO_AROUND } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import { checkOptions, COMMON_RULES, type CommonOptions, commonSettings, misuse } from '../common/options.js';
import { Reentry } from '../common/reentry.js';

/**
 * What `Measure` reports for one call.
 *
 * @example
 * const report = ({ name, duration, outcome }: Measurement) => histogram.record(duration, { name, outcome });
 */
export interface Measurement {
  member: Member;
  /** `'Bank.transfer'`, ready for a metric's label. */
  name: string;
  /** Milliseconds. */
  duration: number;
  /** `'error'` if the caller gets one. */
  outcome: 'success' | 'error';
  /** What the caller got, if `outcome` is `'error'`. */
  error: unknown;
  /** Whether an entry hook refused the call, so that the body never ran. */
  stopped: boolean;
}

type Report = (measurement: Measurement) => void;

const reentry = /* @__PURE__ */ new Reentry();
/** Calls that a report has made. One may settle long after the report has returned. */
const unmeasured = /* @__PURE__ */ new WeakSet<Call>();

function hooksFor(member: Member, report: Report): MemberHooks {
  const name = labelOf(member);
  return {
    onEntry(call) {
      if (reentry.active) unmeasured.add(call);
    },
    onSettled(call) {
      if (unmeasured.has(call)) return;
      warnIfObservable(member, 'Measure', call.returnValue);
      const { duration, stopped } = call;
      const hasFailed = call.failed && !isControlFlow(call.error);
      const outcome = hasFailed ? 'error' : 'success';
      const error = hasFailed ? call.error : undefined;
      contain(member, 'the report of Measure', () =>
        reentry.run(() => report({ member, name, duration, outcome, error, stopped })),
      );
    },
  };
}

/**
 * Reports how long each call took and how it ended.
 *
 * @example
 * const Timed = Measure(({ name, duration }) => console.log(name, duration), { inherited: true });
 */
export function Measure(report: Report, options: CommonOptions = {}): Aspect {
  if (typeof report !== 'function') {
    throw misuse('Measure needs a function to report to: @Measure((measurement) => ...).');
  }
  checkOptions('Measure', options, COMMON_RULES);
  return defineAspect({
    ...NO_AROUND,
    name: 'Measure',
    group: Measure,
    ...commonSettings(options),
    forMember: (member) => hooksFor(member, report),
  });
}
