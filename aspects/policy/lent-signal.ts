import type { Call } from '../../runtime/index.js';
import { ignore } from '../common/pending.js';
import { isAborted, isSignal, policySignalOf, setPolicySignal, type Signal } from '../common/signals.js';

type Controller = { signal: Signal; abort(reason: unknown): void };

declare const AbortController: new () => Controller;

/** Puts a signal that follows the policy's in the parameter called `signal`, if there is one, while the policy runs. */
export class LentSignal {
  /** What the policy is given: the caller's own, if there is one. */
  readonly forPolicy: Signal | undefined;
  private readonly given: unknown;
  private readonly isWanted: boolean;
  /** That of a policy further out. */
  private readonly outer: Signal | undefined;
  private readonly cleanUps: (() => void)[] = [];
  private controller: Controller | undefined;

  constructor(
    private readonly parameters: Call['parameters'],
    isCockatiel: boolean,
  ) {
    const given = (this.given = parameters.signal);
    this.outer = policySignalOf(parameters);
    // The `signal` of `kill(pid, 'SIGTERM')` is another thing.
    this.isWanted = 'signal' in parameters && (given === undefined || given === null || isSignal(given));
    if (isSignal(given)) this.forPolicy = given;
    // Given none, cockatiel hands every call the same signal, and Node warns of its eleventh listener.
    else if (isCockatiel && (this.isWanted || this.outer)) this.forPolicy = new AbortController().signal;
  }

  /**
   * Returns what to call when the attempt has succeeded. cockatiel's timeout aborts its signal even then, which would
   * cut off a response's body. `isResumed` says that the body has already been given the signal of this attempt.
   */
  lend(signal: unknown, isResumed: boolean): () => void {
    if (!isSignal(signal)) return ignore;
    // The body has to stop for its caller, and with the caller's reason, whatever the policy makes of that signal.
    const sources = Array.from(new Set([this.given, this.outer, signal])).filter(isSignal);
    if (sources.length === 1 && (signal === this.given || !this.isWanted)) {
      this.put(signal);
      return ignore;
    }
    const controller = (this.controller = (isResumed && this.controller) || new AbortController());
    const abort = (): void => controller.abort(sources.find(isAborted)?.reason);
    const detach = (): void => sources.forEach((source) => source.removeEventListener('abort', abort));
    if (sources.some(isAborted)) abort();
    for (const source of sources) source.addEventListener('abort', abort);
    this.cleanUps.push(detach);
    this.put(controller.signal);
    return detach;
  }

  /** An aspect that tries again must not find the signal that the policy has aborted. */
  takeBack(): void {
    if (this.isWanted) this.parameters.signal = this.given;
    setPolicySignal(this.parameters, this.outer);
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp();
  }

  private put(signal: Signal): void {
    setPolicySignal(this.parameters, signal);
    if (this.isWanted) this.parameters.signal = signal;
  }
}
