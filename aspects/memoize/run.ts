import { type Call, whenSettled } from '../../runtime/index.js';
import { isAborted, policySignalOf, type Signal, signalsIn, unlessAborted } from '../common/signals.js';

/**
 * One run of a body, which overlapping calls share. The body has the arguments of the call that started it, signals
 * included, so its outcome is no answer for the others once one of those signals is aborted.
 */
export class Run {
  result: unknown = undefined;
  /** Its value can be read only once, so it is for the first caller alone. */
  isReadOnce = false;
  private readonly policySignal: Signal | undefined;
  private readonly given: Parameters<typeof signalsIn>[0];

  constructor(call: Call) {
    this.policySignal = policySignalOf(call.parameters);
    this.given = { member: call.member, parameters: { ...call.parameters }, arguments: call.arguments };
  }

  /** A body that is told to stop may well return what it has so far. */
  get isAborted(): boolean {
    return signalsIn(this.given).some(isAborted);
  }

  /**
   * What a later call gets. `startOver` answers it if this run turns out to be of no use to it. Unless `mayBeReadOnce`,
   * and where no signal can part the two callers, that is the very same promise, as React's `use` needs.
   */
  share(call: Call, mayBeReadOnce: boolean, startOver: () => unknown): unknown {
    const [ofRun, ofCall] = [signalsIn(this.given), signalsIn(call)];
    const foreign = ofRun.filter((signal) => !ofCall.includes(signal));
    const own = ofCall.filter((signal) => !ofRun.includes(signal));
    if (!mayBeReadOnce && !foreign.length && !own.length && !this.policySignal) return this.result;

    const again = (): unknown => (own.some(isAborted) ? undefined : startOver());
    const answer = whenSettled(
      this.result,
      (value) => (this.isReadOnce || foreign.some(isAborted) ? again() : value),
      (error) => (foreign.some(isAborted) || this.policySignal?.aborted ? again() : Promise.reject(error)),
    );
    if (!own.length) return answer;
    return unlessAborted(answer, own).then((value) => {
      const signal = own.find(isAborted);
      if (!signal) return value;
      throw signal.reason ?? Object.assign(new Error('The operation was aborted.'), { name: 'AbortError' });
    });
  }
}
