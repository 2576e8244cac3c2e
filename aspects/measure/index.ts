import {
  type Aspect,
  type Call,
  defineAspect,
  isControlFlow,
  isLazy,
  type Member,
  type MemberHooks,
  warnOnce,
} from '../../runtime/index.js';
import { contain } from '../common/failures.js';
import { descriptorOf } from '../common/inspect.js';
import { labelOf, NO_AROUND, promisesResult } from '../common/members.js';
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

/** The promise that the member declares was used without being awaited, so nothing shows that its work took effect. */
const isUnconfirmed = ({ member, failed, returnValue }: Call): boolean =>
  !failed && promisesResult(member) && isLazy(returnValue) && !descriptorOf(returnValue, 'then')?.get;

const UNCONFIRMED =
  'its promise was used without being awaited, as in a batch, so Measure cannot tell whether it succeeded and ' +
  'makes no report. Measure the function that runs the batch.';

function hooksFor(member: Member, report: Report): MemberHooks {
  const name = labelOf(member);
  return {
    onEntry(call) {
      if (reentry.active) unmeasured.add(call);
    },
    onSettled(call) {
      if (unmeasured.has(call)) return;
      if (isUnconfirmed(call)) return warnOnce(member, 'Measure on an unawaited promise', UNCONFIRMED);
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
