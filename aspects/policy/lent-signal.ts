import type { Call } from '../../runtime/index.js';
import { isSignal, policySignalOf, setPolicySignal, type Signal } from '../common/signals.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };

/** Puts a policy's signal in the parameter called `signal`, if there is one, for as long as the policy runs. */
export class LentSignal {
  /** The caller's own. */
  readonly own: Signal | undefined;
  private readonly given: unknown;
  private readonly isWanted: boolean;
  /** That of a policy further out. */
  private readonly outer: Signal | undefined;
  private readonly cleanUps: (() => void)[] = [];

  constructor(private readonly parameters: Call['parameters']) {
    this.given = parameters.signal;
    this.outer = policySignalOf(parameters);
    this.own = isSignal(this.given) ? this.given : undefined;
    // The `signal` of `kill(pid, 'SIGTERM')` is another thing.
    this.isWanted = 'signal' in parameters && (!!this.own || this.given === undefined || this.given === null);
  }

  lend(signal: unknown): void {
    if (!isSignal(signal)) return;
    const earlier = this.own ?? this.outer;
    const lent = earlier && earlier !== signal ? this.combine(earlier, signal) : signal;
    setPolicySignal(this.parameters, lent);
    if (this.isWanted) this.parameters.signal = lent;
  }

  /** An aspect that tries again must not find the signal that the policy has aborted. */
  takeBack(): void {
    if (this.isWanted) this.parameters.signal = this.given;
    setPolicySignal(this.parameters, this.outer);
    for (const cleanUp of this.cleanUps) cleanUp();
  }

  /** The body has to stop for its caller, and with the caller's reason, whatever the policy makes of that signal. */
  private combine(own: Signal, lent: Signal): Signal {
    const controller = new AbortController();
    const abort = (): void => controller.abort(own.aborted ? own.reason : lent.reason);
    if (own.aborted || lent.aborted) abort();
    for (const signal of [own, lent]) signal.addEventListener('abort', abort);
    this.cleanUps.push(() => [own, lent].forEach((signal) => signal.removeEventListener('abort', abort)));
    return controller.signal;
  }
}
