import { Observable, type Subscriber, type Subscription } from 'rxjs';
import { type Member, warnOnce } from '../../runtime/index.js';
import { type Dictionary, labelOf } from '../common/members.js';
import { isObservable } from '../common/observables.js';
import { misuse } from '../common/options.js';
import { policySignalOf, setPolicySignal, type Signal, UNSUBSCRIBED } from '../common/signals.js';

declare const AbortController: new () => { signal: Signal; abort(reason: unknown): void };

/** What `proceed()` gives, and hooks see as the call's result. */
type End = 'completed' | 'unsubscribed';

/** One subscription. It passes the body's values on as they come, and the end once the aspects have had their say. */
export class Relay {
  readonly parameters: Dictionary;
  private current: Subscription | undefined;
  private outcome: 'completed' | { error: unknown } | undefined;

  constructor(
    private readonly member: Member,
    private readonly subscriber: Subscriber<unknown>,
    given: Dictionary,
  ) {
    // What a hook assigns for one subscription must not reach the next.
    this.parameters = Object.setPrototypeOf({ ...given }, Object.getPrototypeOf(given));
    if (member.restParameter) this.parameters[member.restParameter] = [...given[member.restParameter]];
    // This is the signal that ends a Retry's delay.
    const controller = new AbortController();
    setPolicySignal(this.parameters, controller.signal);
    subscriber.add(() => controller.abort(UNSUBSCRIBED));
  }

  /** Runs the body, and subscribes to its Observable in place of that of any earlier attempt. */
  async attempt(body: () => unknown): Promise<End> {
    this.current?.unsubscribe();
    this.outcome = undefined;
    if (this.subscriber.closed) return 'unsubscribed';
    const signal = policySignalOf(this.parameters)!;
    if (signal.aborted) throw signal.reason;
    const source = body();
    if (isObservable(source)) return this.follow(source as Observable<unknown>, signal);
    throw misuse(`${labelOf(this.member)} must return an Observable, because it has eachSubscription.`);
  }

  private follow(source: Observable<unknown>, signal: Signal): Promise<End> {
    const { subscriber } = this;
    return new Promise((resolve, reject) => {
      // `subscribe` returns too late to stop a source that emits at once, so the subscription is taken from inside.
      const stoppable = new Observable((inner) => {
        // A Policy has timed out.
        const onAbort = (): void => (subscriber.closed ? undefined : inner.error(signal.reason));
        signal.addEventListener('abort', onAbort);
        inner.add(() => {
          signal.removeEventListener('abort', onAbort);
          resolve('unsubscribed');
        });
        subscriber.add((this.current = inner));
        return inner.closed ? undefined : source.subscribe(inner);
      });
      stoppable.subscribe({
        next: (value) => subscriber.next(value),
        error: (error) => reject((this.outcome = { error }).error),
        complete: () => resolve((this.outcome = 'completed')),
      });
    });
  }

  /** `result` is the body's end, or what an aspect has given in its place: for a refusal, or for a swallowed error. */
  finish(result: unknown): void {
    const { member, subscriber } = this;
    if (subscriber.closed) return;
    const isEnd = result === 'completed' || result === 'unsubscribed';
    if (this.outcome === 'completed') {
      if (!isEnd && result !== undefined) {
        const problem = 'an aspect in eachSubscription replaced the result, but the values had been passed on already';
        warnOnce(member, 'replaced values', `${problem}. To change them, use pipe(map(...)) in the member.`);
      }
    } else if (isEnd) {
      const problem = `An aspect answered ${labelOf(member)} with the end of another subscription, which has no values`;
      subscriber.error(misuse(`${problem}. Take the cache out of eachSubscription, and use shareReplay.`));
    } else if (isObservable(result)) {
      subscriber.add((result as Observable<unknown>).subscribe(subscriber));
      return;
    } else if (result !== undefined) subscriber.next(result);
    subscriber.complete();
  }

  fail(error: unknown): void {
    if (!this.subscriber.closed) this.subscriber.error(error);
    // RxJS drops a source's error once nobody is listening, but a commit that has failed must not pass in silence.
    else if (Object(this.outcome).error !== error) {
      const problem = 'an aspect in eachSubscription failed after the subscriber had left, so nobody got the error';
      warnOnce(this.member, 'late error', `${problem}. Stay subscribed until the end, as lastValueFrom does.`);
    }
  }
}
